import { describe, expect, it } from 'vitest'
import { Random } from '../../../src/geometry/math/random'
import { layoutOf } from '../../../src/model/arrangement'
import { verifyLayout } from '../../../src/model/verify'
import { arrangementOf } from '../../../src/solver/outlines/exchange'
import { Job } from '../../../src/solver/outlines/job'
import { tightestPair, unglued } from '../../../src/solver/outlines/shapes/pairs'
import { trimmed } from '../../../src/solver/outlines/shrinking/packing'
import { buildBands } from '../../../src/solver/outlines/starts/bands'
import { COARSE } from '../../../src/solver/outlines/tuning'
import { job, polar, rectangle, ring } from '../../outline-jobs'
import { nest } from '../search-here'

const strip = (height: number, objects: object[], more = {}) =>
  job({ objective: 'min-container', container: { shape: 'box', size: [null, height] }, objects, ...more })
const part = (id: string, outer: number[][], quantity: number, more = {}) => ({
  id,
  quantity,
  outline: { outer },
  ...more,
})
const pairOf = (compiled: Job, index = 0) => tightestPair(compiled, compiled.kinds.get(index)!, () => false)
const hook = ring(0, 0, 5, 0, 5, 3, 2, 3, 2, 2, 4, 2, 4, 1, 0, 1)
const quarterTurns = { motion: { kind: 'rigid', angles: [0, 90, 180, 270] } }

describe('the tightest pair', () => {
  it('of an L fills its hull, and that of a rectangle is none', () => {
    const ell = ring(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 0, 2)
    const objects = [part('ell', ell, 2, quarterTurns), part('plate', rectangle(2, 1), 2, quarterTurns)]
    const compiled = new Job(strip(10, objects), [], COARSE)
    expect(pairOf(compiled)?.fill).toBeCloseTo(1, 9)
    expect(pairOf(compiled, 1)).toBeUndefined()
  })

  it('is none where it would not fit the strip', () => {
    const upright = { motion: { kind: 'translate' } }
    const chevron = ring(0, 0, 2, 2, 4, 0, 4, 1, 2, 3, 0, 1)
    const pairIn = (height: number) =>
      pairOf(new Job(strip(height, [part('v', chevron, 2, upright)]), [], COARSE))
    expect([pairIn(4)?.members.length, pairIn(3.5)]).toEqual([2, undefined])
  })

  it.each([1, 2, 3, 4, 5, 6])('is laid in bands, and comes apart into a valid layout (seed %i)', (seed) => {
    const random = new Random(seed)
    const motion = random.pick([
      { kind: 'rigid', mirror: true },
      { kind: 'rigid', angles: [0, 180] },
      quarterTurns.motion,
    ])
    const star = polar(9, () => random.between(1, 3))
    const objects = [part('hook', hook, 12, { motion }), part('star', star, 9, { motion })]
    const problem = strip(20, objects, { clearance: { between: random.pick([0, 0.1]), wall: 0.2 } })
    const compiled = new Job(problem, [], COARSE)
    const pair = pairOf(compiled)!
    const demand = new Map([
      [pair.kind, 6],
      [compiled.kinds.get(1)!, 9],
    ])
    const spots = buildBands({ job: compiled, wall: compiled.wall.resized(40), sheet: 0, random }, demand)
    const { size, spots: apart } = trimmed(compiled, unglued(spots, [pair]))
    expect(apart).toHaveLength(21)
    expect(
      verifyLayout(layoutOf(problem, arrangementOf(compiled, size * compiled.unit, apart))).faults,
    ).toEqual([])
  })
})

describe('teeth mesh as by hand', { timeout: 120_000 }, () => {
  it('in racks that keep a gap', () => {
    const tooth = ring(0, 12, 2, 12, 5, 21, 7.5, 21, 10.5, 12)
    const teeth = Array.from({ length: 16 }, (_, k) => tooth.map(([x, y]) => [x + 12.5 * k, y])).flat()
    const rack = [...ring(0, 0, 200, 0, 200, 12), ...teeth.reverse()]
    // Two racks face to face take 21 + 12 and a gap, where their boxes take 42 and a gap.
    const byHand = 4 * 33.5 + 3 * 0.5
    const problem = strip(210, [part('rack', rack, 8)], { clearance: { between: 0.5 } })
    expect(nest(problem, { iterations: 3000, enough: byHand + 0.01 }).value).toBeLessThan(byHand + 0.01)
  })

  it('in panels with finger joints', () => {
    const panel = (fingers: number) => {
      const edge = (y: number, way: number) =>
        Array.from({ length: fingers }, (_, k) =>
          [k, k + 1].map((step) => [12.5 * step, y + (k % 2 ? 0 : 4 * way)]),
        ).flat()
      return [...edge(0, 1), ...edge(80, -1).reverse()]
    }
    const byHand = 6 * 76 + 4
    const problem = strip(201, [part('long', panel(16), 3), part('short', panel(8), 6)])
    expect(nest(problem, { iterations: 3000, enough: byHand + 0.05 }).value).toBeLessThan(byHand + 0.05)
  })
})

it('shrinks a strip of more forms than get numbers for their tables and maps', () => {
  const random = new Random(7)
  const objects = Array.from({ length: 300 }, (_, k) =>
    part(
      `${k}`,
      polar(3, () => random.between(1, 2)),
      1,
      quarterTurns,
    ),
  )
  const problem = strip(30, objects)
  const [first, later] = [1, 600].map((iterations) => nest(problem, { iterations }).value)
  expect(later).toBeLessThan(0.97 * first)
})
