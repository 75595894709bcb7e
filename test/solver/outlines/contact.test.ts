import { describe, expect, it, vi } from 'vitest'
import { Random } from '../../../src/geometry/math/random'
import { leftness, type Point2 } from '../../../src/geometry/plane'
import { toPlacements } from '../../../src/model/arrangement'
import { makeLayout } from '../../../src/model/layout'
import { verifyLayout } from '../../../src/model/verify'
import { arrangementOf } from '../../../src/solver/outlines/exchange'
import { Job } from '../../../src/solver/outlines/job'
import { Nest } from '../../../src/solver/outlines/search/nest'
import { Probe } from '../../../src/solver/outlines/search/probe'
import { Separator } from '../../../src/solver/outlines/search/separator'
import { convexCover } from '../../../src/solver/outlines/shapes/decompose'
import { coarsenHull } from '../../../src/solver/outlines/shapes/hull'
import { signedArea } from '../../../src/geometry/rings/outline'
import { spotAt } from '../../../src/solver/outlines/shapes/kind'
import { randomForm } from '../../../src/solver/outlines/shapes/turns'
import { COARSE, FINE } from '../../../src/solver/outlines/tuning'
import { packProblem, unpackProblem } from '../../../src/solver/pool/transfer'
import { WorkBudget } from '../../../src/solver/work-budget'
import { frame, job, polar } from '../../outline-jobs'

describe('a convex cover', () => {
  const holds = (hull: Point2[], point: Point2) =>
    hull.every((from, k) => leftness(from, hull[(k + 1) % hull.length], point) >= -1e-12)

  it('holds the whole part at any number of pieces, and wastes nothing given enough', () => {
    const random = new Random(2)
    for (let trial = 0; trial < 30; trial++) {
      const outer = polar(8 + random.below(40), () => random.between(4, 9))
      const hole = polar(9, () => random.between(1, 3))
      const coarse = convexCover(outer, [hole], 1 + random.below(12), 0).map((hull) => coarsenHull(hull, 0.3))
      expect([...outer, ...hole].filter((point) => !coarse.some((hull) => holds(hull, point)))).toEqual([])
      const area = convexCover(outer, [hole], 200, 1e-9).reduce((sum, hull) => sum + signedArea(hull), 0)
      expect(area).toBeCloseTo(signedArea(outer) - signedArea(hole), 8)
    }
  })
})

describe('the contacts of two parts', () => {
  it.each([0, 0.5])("match the verifier's verdict at a gap of %s, by pieces and by table", (between) => {
    const random = new Random(3)
    const objects = [
      { id: 'frame', outline: frame },
      {
        id: 'star',
        outline: { outer: polar(11, () => random.between(1, 3)) },
        motion: { kind: 'rigid', mirror: true },
      },
    ]
    const problem = job({ objects, clearance: { between } })
    const compiled = new Job(problem, [], FINE)
    const { collider } = compiled
    const other = compiled.kinds.get(0)!.stock[0]
    const moving = compiled.kinds.get(1)!.stock.at(-1)!
    const isValid = () => {
      const arrangement = arrangementOf(compiled, 2, [
        spotAt(other, 0, 0, 0),
        spotAt(moving, collider.x, collider.y, 0),
      ])
      return verifyLayout(makeLayout(problem, 2, toPlacements(problem, arrangement))).valid
    }
    const makeTable = vi.spyOn(collider, 'makeTable')
    while (makeTable.mock.calls.length === 0) collider.collide(moving, other)
    let overlaps = 0
    for (let trial = 0; trial < 1500; trial++) {
      collider.x = random.between(-1.5, 1.5)
      collider.y = random.between(-1.5, 1.5)
      const wasValid = isValid()
      expect(collider.collidePieces(moving, other, false) === 0).toBe(wasValid)
      if (collider.collide(moving, other) === 0) {
        expect(wasValid).toBe(true)
        continue
      }
      // The table's way out leads out, and no shorter step does.
      const [depth, normalX, normalY] = collider.contacts.data
      const step = (share: number) => {
        collider.x += share * depth * normalX
        collider.y += share * depth * normalY
        return isValid()
      }
      if (depth > 0.01) expect([step(0.9), step(0.1)]).toEqual([false, true])
      overlaps++
    }
    expect(overlaps).toBeGreaterThan(500)
  })
})

it('one table serves every pair that lies alike, turned, mirrored or with its roles swapped', () => {
  const random = new Random(4)
  const objects = [7, 9].map((corners) => ({
    id: `${corners}`,
    outline: { outer: polar(corners, () => random.between(1, 3)) },
    motion: { kind: 'rigid', mirror: true, angles: [0, 90, 180, 270] },
  }))
  const { collider, kinds } = new Job(job({ objects }), [], FINE)
  const forms = [...kinds.values()].flatMap(({ stock }) => stock)
  const makeTable = vi.spyOn(collider, 'makeTable')
  for (let trial = 0; trial < 2000; trial++)
    for (const a of forms) for (const b of forms) collider.collide(a, b)
  // Eight turns of one part against the other, and of each against itself all but a quarter turn's inverse.
  expect([forms.length, makeTable.mock.calls.length]).toEqual([16, 8 + 2 * 7])
  let overlaps = 0
  for (let trial = 0; trial < 3000; trial++) {
    const moving = random.pick(forms)
    const other = random.pick(forms)
    Object.assign(collider, { x: random.between(-1.2, 1.2), y: random.between(-1.2, 1.2) })
    const isOverlap = collider.collidePieces(moving, other, false) > 0
    expect(collider.collide(moving, other) > 0).toBe(isOverlap)
    if (!isOverlap) continue
    const [depth, normalX, normalY] = collider.contacts.data
    collider.x += (depth + 1e-9) * normalX
    collider.y += (depth + 1e-9) * normalY
    expect(collider.collidePieces(moving, other, false)).toBe(0)
    overlaps++
  }
  expect(overlaps).toBeGreaterThan(1000)
})

it.each([0, 0.3])(
  "the contacts of turned parts match the verifier's verdict a hair from a gap of %s",
  (between) => {
    const random = new Random(5)
    const objects = [5, 14, 36].map((corners) => ({
      id: `${corners}`,
      outline: { outer: polar(corners, () => (corners === 14 ? random.between(1, 3) : 2)) },
      motion: { kind: 'rigid', mirror: true },
    }))
    const problem = job({ objects, clearance: { between } })
    const compiled = new Job(problem, [], FINE)
    const { collider } = compiled
    for (let trial = 0; trial < 300; trial++) {
      const [moving, other] = random
        .shuffle([...compiled.kinds.values()])
        .map((kind) => randomForm(kind, random))
      const heading = random.between(0, 7)
      const overlapsAt = (distance: number) => {
        collider.x = distance * Math.cos(heading)
        collider.y = distance * Math.sin(heading)
        return collider.collidePieces(moving, other, false) > 0
      }
      let near = 0
      let far = 3
      while (far - near > 1e-10) {
        if (overlapsAt((near + far) / 2)) near = (near + far) / 2
        else far = (near + far) / 2
      }
      const verdicts = [near - 1e-7, far].map((distance) => {
        overlapsAt(distance)
        const spots = [spotAt(other, 0, 0, 0), spotAt(moving, collider.x, collider.y, 0)]
        return verifyLayout(makeLayout(problem, 2, toPlacements(problem, arrangementOf(compiled, 2, spots))))
          .valid
      })
      expect(verdicts).toEqual([false, true])
    }
  },
)

describe('a nest in the kernel', () => {
  const stars = (seed: number, side: number, detail = FINE) => {
    const random = new Random(seed)
    const objects = [7, 9].map((corners) => ({
      id: `${corners}`,
      quantity: 40,
      outline: { outer: polar(corners, () => random.between(1, 3)) },
    }))
    const container = { shape: 'box', size: [side, side] }
    const compiled = new Job(job({ objects, container, clearance: { between: 0.2 } }), [], detail)
    const anywhere = () => {
      const kind = random.pick([...compiled.kinds.values()])
      const form = random.next() < 0.5 ? random.pick(kind.stock) : randomForm(kind, random)
      const [x, y] = [0, 1].map((axis) => compiled.wall.clamp(form, axis, random.between(-0.2, 0.2) * side))
      return spotAt(form, x, y, random.below(2))
    }
    const nest = new Nest(compiled, compiled.wall, Array.from({ length: 70 }, anywhere), 0, [0, 1])
    const isClear = (spot, others) =>
      others.every((other) => {
        Object.assign(compiled.collider, { x: spot.x - other.x, y: spot.y - other.y })
        return (
          other.sheet !== spot.sheet || compiled.collider.collidePieces(spot.form, other.form, false) === 0
        )
      })
    return { random, compiled, nest, anywhere, isClear }
  }

  it('knows a free spot as a test of every part does, while parts move and another job takes turns', () => {
    const both = [stars(1, 60), stars(2, 45)]
    const verdicts = Array.from({ length: 1500 }, (_, step) => {
      const { random, nest, anywhere, isClear } = both[Math.floor(step / 40) % 2]
      nest.put(random.below(nest.count), anywhere())
      const spot = anywhere()
      const isFree = new Probe(nest).isFree(spot.form, spot.x, spot.y, spot.sheet)
      expect(isFree).toBe(isClear(spot, nest.spots))
      return isFree
    })
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(100)
    expect(verdicts.filter((isFree) => !isFree).length).toBeGreaterThan(100)
  })

  it.each([COARSE, FINE])(
    'is separated, and still knows its spots once another has taken its place',
    (detail) => {
      const { random, compiled, nest, isClear } = stars(3, 30, detail)
      const endless = { isOver: () => false, spent: () => 0, countIterations() {} }
      expect(new Separator(nest, random, new WorkBudget(endless, compiled.collider, 15_000)).run()).toBe(true)
      new Nest(compiled, compiled.wall, []).calls.survey()
      expect(nest.spots.filter((spot, item) => !isClear(spot, nest.spots.slice(0, item)))).toEqual([])
    },
  )
})

it('outlines cross threads unchanged', () => {
  const problem = job({
    objects: [
      { id: 'ball', spheres: [{ radius: 1 }] },
      { id: 'a', outline: { ...frame, tolerance: 0.1 } },
      { id: 'b', outline: { outer: polar(99, () => 1), holes: [] } },
    ],
  })
  expect(unpackProblem(structuredClone(packProblem(problem)))).toEqual(problem)
})
