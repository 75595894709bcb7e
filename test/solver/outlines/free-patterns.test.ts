import { expect, it } from 'vitest'
import { Random } from '../../../src/geometry/math/random'
import { BestFit } from '../../../src/solver/outlines/boxes/best-fit'
import { CoverProgram } from '../../../src/solver/outlines/boxes/cover-program'
import { Covering } from '../../../src/solver/outlines/boxes/covering'
import type { Box, Lay, PlacedLay } from '../../../src/solver/outlines/boxes/lay'
import { SheetPuzzle } from '../../../src/solver/outlines/boxes/sheet-puzzle'
import { Swaps, type SwapLayout } from '../../../src/solver/outlines/boxes/swaps'

type Size = [number, number]
const NOISE = 1e-12
const meter = { work: 0 }

/** The largest first. Each may be turned. */
const boxesOf = (sizes: Size[]): Box<Lay>[] =>
  sizes
    .toSorted((a, b) => b[0] * b[1] - a[0] * a[1])
    .map(([x, y], box) => ({
      area: x * y,
      worth: x * y,
      lays: [
        { box, size: [x, y] },
        { box, size: [y, x] },
      ],
    }))

/** Four boxes round a fifth. No cut from edge to edge parts them. */
function pinwheel(random: Random, [length, breadth]: Size): Size[] {
  const cut = (side: number, least: number): number => Math.round(side * random.between(least, least + 0.25))
  const left = cut(length, 0.2)
  const right = cut(length, 0.55)
  const low = cut(breadth, 0.2)
  const high = cut(breadth, 0.55)
  return [
    [right, low],
    [length - right, high],
    [length - left, breadth - high],
    [left, breadth - low],
    [right - left, high - low],
  ]
}

function expectApartWithin(corners: PlacedLay<Lay>[], size: number[]): void {
  const end = ({ lay, corner }: PlacedLay<Lay>, axis: number): number => corner[axis] + lay.size[axis] - 1e-9
  const isInside = (one: PlacedLay<Lay>): boolean =>
    [0, 1].every((axis) => one.corner[axis] > -1e-9 && end(one, axis) <= size[axis])
  const areApart = (one: PlacedLay<Lay>, other: PlacedLay<Lay>): boolean =>
    [0, 1].some((axis) => end(one, axis) <= other.corner[axis] || end(other, axis) <= one.corner[axis])
  expect(corners.every(isInside)).toBe(true)
  expect(corners.every((one, k) => corners.slice(0, k).every((other) => areApart(one, other)))).toBe(true)
}

function expectWhole({ sheets, waiting }: SwapLayout<Lay>, wanted: number[]): void {
  for (const { corners = [], puzzle } of sheets) expectApartWithin(corners, puzzle.size)
  const placed = sheets.flatMap(({ corners = [] }) => corners.map(({ lay }) => lay.box))
  expect([...placed, ...waiting].sort()).toEqual(wanted.toSorted())
}

it.each([1, 2, 3, 4, 5])('puts a pinwheel together, but not on a shorter sheet (seed %d)', (seed) => {
  const boxes = boxesOf(pinwheel(new Random(seed), [100, 70]))
  const all = [...boxes.keys()]
  const corners = new SheetPuzzle(boxes, [100, 70], NOISE, meter).solve(all)?.corners ?? []
  expect(corners).toHaveLength(5)
  expectApartWithin(corners, [100, 70])
  expect(new SheetPuzzle(boxes, [99.9, 70.1], NOISE, meter).solve(all)).toBeUndefined()
})

it.each([1, 2])('swaps boxes among unequal sheets, and loses none (seed %d)', (seed) => {
  const random = new Random(seed)
  const boxes = boxesOf(Array.from({ length: 15 }, () => [random.between(10, 60), random.between(10, 40)]))
  const waiting = [...boxes.keys(), ...boxes.keys()]
  const sizes: Size[] = [
    [120, 80],
    [70, 100],
  ]
  const sheets = sizes.map((size) => ({ puzzle: new SheetPuzzle(boxes, size, NOISE, meter), boxes: [] }))
  const search = new Swaps(boxes, { sheets, waiting }, random, meter)
  const total = search.leastLoss
  for (let step = 0; step < 60; step++) search.step()
  expectWhole(search.best, waiting)
  expect(total - search.leastLoss).toBeGreaterThan(0.88 * (120 * 80 + 70 * 100))
})

it('prices boxes by the patterns that hold them', () => {
  // Three boxes that fit only in twos take half a sheet each, and a fourth rides along for nothing.
  const columns = [[0, 1, 3], [1, 2, 3], [0, 2], [2]].map((boxes) => ({ boxes }))
  const program = new CoverProgram(Int32Array.of(3, 3, 3, 1), columns, new Random(1), meter)
  program.solve()
  expect(program.sheets).toBeCloseTo(4.5, 3)
  expect([...program.prices]).toEqual([0.5, 0.5, 0.5, 0].map((price) => expect.closeTo(price, 9)))
})

it.each([3, 4])('covers an order with as many sheets as it was cut from (seed %d)', (seed) => {
  const random = new Random(seed)
  const boxes = boxesOf(Array.from({ length: 4 }, () => pinwheel(random, [100, 70])).flat())
  const waiting = [...boxes.keys(), ...boxes.keys()]
  const puzzle = new SheetPuzzle(boxes, [102, 71], NOISE, meter)
  const sheets = Array.from({ length: 8 }, () => ({ puzzle, boxes: [] }))
  const search = new Covering(boxes, { sheets, waiting }, random, meter)
  for (let step = 0; step < 20_000 && search.leastLoss > 0; step++) search.step()
  expect(search.best.waiting).toEqual([])
  expect(search.best.sheets).toHaveLength(8)
  expectWhole(search.best, waiting)
})

it.each([1, 2, 3])('packs pinwheels of pinwheels by best fit, with little to spare (seed %d)', (seed) => {
  const random = new Random(seed)
  const boxes = boxesOf(pinwheel(random, [90, 60]).flatMap((size) => pinwheel(random, size)))
  const size = [93.6, 60]
  const search = new BestFit(boxes, [size], NOISE, random, meter)
  for (let step = 1; step < 20_000 && search.leastLoss > 0; step++)
    if (step % 200 === 0) search.restart()
    else search.step()
  const [corners] = search.corners()
  expect(corners.map(({ lay }) => lay.box).sort()).toEqual([...boxes.keys()].sort())
  expectApartWithin(corners, size)
})
