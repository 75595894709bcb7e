import { expect, it } from 'vitest'
import { apply, turnMatrix } from '../../../src/geometry/math/matrix'
import { Random } from '../../../src/geometry/math/random'
import { catalogueOf } from '../../../src/solver/outlines/boxes/catalogue'
import { Pattern } from '../../../src/solver/outlines/boxes/guillotine'
import type { Lay } from '../../../src/solver/outlines/boxes/lay'
import { RuinAndRecreate } from '../../../src/solver/outlines/boxes/ruin-recreate'
import { Job } from '../../../src/solver/outlines/job'
import { FINE } from '../../../src/solver/outlines/tuning'
import { board, order, panel } from '../../orders'
import { job, rectangle, ring } from '../../outline-jobs'
import { nest } from '../search-here'

/** Cuts a rectangle into this many, by cuts from edge to edge. */
function cutUp(random: Random, size: number[], count: number): number[][] {
  if (count === 1) return [size]
  const axis = size[0] > size[1] ? 0 : 1
  const cut = Math.round(size[axis] * random.between(0.3, 0.7))
  return [
    ...cutUp(random, size.with(axis, cut), count >> 1),
    ...cutUp(random, size.with(axis, size[axis] - cut), count - (count >> 1)),
  ]
}

it.each([1, 2, 3, 4, 5])('loses no box, and keeps them apart and on their sheets (seed %d)', (seed) => {
  const random = new Random(seed)
  const sizes = Array.from({ length: 40 }, () => [random.between(5, 60), random.between(5, 40)])
  const boxes = sizes.map(([x, y], box) => ({
    area: x * y,
    worth: x * y,
    lays: [
      [x, y],
      [y, x],
    ]
      .slice(0, 1 + (box % 2))
      .map((size) => ({ box, size }) as Lay),
  }))
  const patterns = [
    [120, 80],
    [100, 100],
    [70, 50],
  ].map((size) => new Pattern<Lay>(size as [number, number], 5))
  const search = new RuinAndRecreate(boxes, { patterns, waiting: [...boxes.keys()] }, 1e-12, random, {
    work: 0,
  })
  const first = search.leastLoss
  for (let step = 0; step < 1500; step++) search.step()
  expect(search.leastLoss).toBeLessThan(first)
  const placed = search.best.patterns.flatMap((pattern) => pattern.corners().map(({ lay }) => lay.box))
  expect([...placed, ...search.best.waiting].sort((a, b) => a - b)).toEqual([...boxes.keys()])
  for (const pattern of search.best.patterns) {
    const corners = pattern.corners()
    const end = ({ lay, corner }, axis: number) => corner[axis] + lay.size[axis] - 1e-9
    corners.forEach((one, k) => {
      expect([0, 1].every((axis) => one.corner[axis] >= 0 && end(one, axis) <= pattern.size[axis])).toBe(true)
      for (const other of corners.slice(0, k))
        expect(
          [0, 1].some((axis) => end(one, axis) <= other.corner[axis] || end(other, axis) <= one.corner[axis]),
        ).toBe(true)
    })
  }
})

it('pairs two gussets into the box that holds them a gap apart', () => {
  const objects = [{ id: 'gusset', quantity: 2, outline: { outer: ring(0, 0, 40, 0, 0, 30) } }]
  const shop = new Job(
    job({
      objective: 'min-sheets',
      container: { shape: 'box', size: [200, 200] },
      clearance: { between: 3 },
      objects,
    }),
    [],
    FINE,
  )
  const [pair] = catalogueOf(shop).groups
  // Sliding 3.75 along the short leg opens the hypotenuses by 3. Each box has one more gap.
  expect(pair.lays[0].size.map((side) => side * shop.unit).sort()).toEqual([
    expect.closeTo(36.75, 6),
    expect.closeTo(43, 6),
  ])
})

it('finds the sheets again that an order of panels was cut from', () => {
  const random = new Random(7)
  const sizes = [
    [300, 200],
    [300, 200],
    [200, 150],
  ]
  const panels = sizes
    .flatMap((size) => cutUp(random, size, 8))
    .map(([x, y], k) => panel(`p${k}`, x - 4, y - 4))
  const stock = [board('large', sizes[0], 60), board('small', sizes[2], 35)]
  expect(
    nest(order(stock, panels, { clearance: { between: 2, wall: 1 } }), { iterations: 600, enough: 155 })
      .value,
  ).toBe(155)
})

it('packs panels that were cut from a strip back into it', () => {
  const objects = cutUp(new Random(5), [300, 100], 20).map(([x, y], k) => panel(`p${k}`, x, y))
  const strip = job({ objective: 'min-container', container: { shape: 'box', size: [null, 100] }, objects })
  expect(nest(strip, { iterations: 500, enough: 303 }).value).toBeLessThanOrEqual(303)
})

it.each([17, 45, -62])('lays rows along a remnant that is drawn at %d degrees', (degrees) => {
  const outer = rectangle(61, 31).map((corner) => apply(turnMatrix(2, degrees), corner))
  const remnant = job({
    objective: 'max-count',
    container: { shape: 'outline', outline: { outer } },
    objects: [panel('a', 10, 6, 'unlimited')],
  })
  expect(nest(remnant, { iterations: 5 }).value).toBe(30)
})
