import { describe, expect, it } from 'vitest'
import { Random } from '../../../src/geometry/math/random'
import { layoutOf } from '../../../src/model/arrangement'
import { verifyLayout } from '../../../src/model/verify'
import { arrangementOf } from '../../../src/solver/outlines/exchange'
import { Job } from '../../../src/solver/outlines/job'
import { unglued } from '../../../src/solver/outlines/shapes/pairs'
import { Entrants } from '../../../src/solver/outlines/shrinking/entrants'
import { Melter } from '../../../src/solver/outlines/shrinking/melt'
import { trimmed } from '../../../src/solver/outlines/shrinking/packing'
import { endsOf } from '../../../src/solver/outlines/shrinking/stretches'
import { demandBeyond } from '../../../src/solver/outlines/starts/builder'
import { buildByDropping } from '../../../src/solver/outlines/starts/drop'
import { COARSE } from '../../../src/solver/outlines/tuning'
import { WorkBudget } from '../../../src/solver/work-budget'
import { job, polar } from '../../outline-jobs'

const STRIP = { shape: 'box', size: [null, 20] }

function pebbles(
  seed: number,
  container: object,
  more = {},
  motion = { kind: 'rigid', angles: [0, 90, 180, 270] },
) {
  const random = new Random(seed)
  const objects = Array.from({ length: 12 }, (_, k) => ({
    id: `pebble ${k}`,
    quantity: 1 + (k % 4),
    motion,
    outline: { outer: polar(8, () => (1 + k / 8) * random.between(0.7, 1)) },
  }))
  const problem = job({
    objective: 'min-container',
    container,
    objects,
    clearance: { between: 0.1, wall: 0.2 },
    ...more,
  })
  const compiled = new Job(problem, [], COARSE)
  const endless = { isOver: () => false, spent: () => 0, countIterations() {} }
  const stage = { job: compiled, random, effort: new WorkBudget(endless, compiled.collider, 15_000) }
  const dropped = () => {
    const site = { job: compiled, wall: compiled.wall.resized(12), sheet: 0, random }
    return trimmed(compiled, buildByDropping(site, demandBeyond(compiled, [])))
  }
  const faultsOf = ({ size, spots }) =>
    verifyLayout(layoutOf(problem, arrangementOf(compiled, size * compiled.unit, spots))).faults
  return { stage, dropped, faultsOf }
}

describe('a melt', () => {
  it.each([
    ['a strip', STRIP, {}],
    ['a strip with a zone', STRIP, { zones: [{ center: [0, 3], radius: 2 }] }],
    ['a square', { shape: 'box', size: [null, null] }, {}],
    ['a round blank', { shape: 'ball' }, {}],
  ])('shrinks %s by more than a twentieth, and leaves a valid layout', (_, container, more) => {
    const { stage, dropped, faultsOf } = pebbles(1, container, more)
    const start = dropped()
    const melted = new Melter(stage, stage.job.wall, 0, 0).melt(start, 0, start.size)!
    expect(faultsOf(melted)).toEqual([])
    expect(melted.size).toBeLessThan(0.95 * start.size)
  })

  it('gives nothing where it cannot beat the size asked for', () => {
    const { stage, dropped } = pebbles(2, STRIP)
    const start = dropped()
    expect(new Melter(stage, stage.job.wall, 0, 0).melt(start, 0, start.size / 2)).toBeUndefined()
  })
})

it.each([
  ['that may turn', undefined],
  ['that may not', { kind: 'translate' }],
])('a layout bred from the ends of two others is whole and valid, with parts %s', (_, motion) => {
  const { stage, dropped, faultsOf } = pebbles(3, STRIP, {}, motion)
  const parents = [dropped(), dropped()]
  const entrants = new Entrants(stage)
  const kept = Array.from({ length: 20 }, () => {
    const ends = endsOf(stage.job, parents, stage.random)
    const { spots, pairs } = entrants.next(parents[0].size, [], ends)!
    const child = trimmed(stage.job, unglued(spots, pairs))
    expect(child.spots).toHaveLength(30)
    expect(faultsOf(child)).toEqual([])
    return [ends.left.length, ends.right.length]
  })
  expect(kept.filter(([left, right]) => left > 0 && right > 0).length).toBeGreaterThan(4)
})
