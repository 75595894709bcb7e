import fc from 'fast-check'
import { expect, test } from 'vitest'
import { toPlacements } from '../../../src/model/arrangement'
import { movePlacement } from '../../../src/model/placement'
import type { Container, Motion, Problem } from '../../../src/model/problem'
import { carryOver, isSameTask } from '../../../src/renderer/canvas/carry-over'
import { placementAt, withPlacements } from '../../../src/renderer/canvas/copies'
import { handTurns, nearestTurn, turnAbout } from '../../../src/renderer/canvas/turns'
import { anyNorm, between, faultsOf, loosePlaced, PAIR, SEEDED } from '../samples'

const earlier = loosePlaced()
const [, DISC] = earlier.problem.objects

test('names and colours leave a layout fresh', () => {
  const renamed = {
    ...earlier.problem,
    name: 'Other',
    objects: [{ ...PAIR, color: '#000000', name: 'Lug' }, DISC],
  }
  expect(carryOver(earlier, renamed)).toBe(earlier.arrangement)
})

test('a container of another kind starts at a size that holds the earlier one', () => {
  const under = (from: Container, to: Container) => {
    const before: Problem = { ...earlier.problem, objective: 'min-container', container: from }
    const arrangement = { ...earlier.arrangement, value: 10 }
    return carryOver({ problem: before, arrangement }, { ...before, container: to }).value
  }
  expect(under({ shape: 'ball', norm: 2 }, { shape: 'box', size: [null, null] })).toBe(20)
  expect(under({ shape: 'box', size: [null, 24] }, { shape: 'ball' })).toBe(13)
  expect(under({ shape: 'box', size: [null, 24] }, { shape: 'box', size: [null, 30] })).toBe(10)
})

test.each<[string, Partial<Problem>, number, string[]]>([
  ['reordered parts', { objects: [DISC, PAIR] }, 3, []],
  ['a lower quantity', { objects: [{ ...PAIR, quantity: 1 }, DISC] }, 2, []],
  ['a higher quantity', { objects: [{ ...PAIR, quantity: 3 }, DISC] }, 3, ['count']],
  [
    'another sphere',
    { objects: [{ ...PAIR, spheres: [...PAIR.spheres, { center: [4, 0], radius: 1 }] }, DISC] },
    3,
    [],
  ],
  ['a linked motion', { objects: [{ ...PAIR, motion: { kind: 'linked' } }, DISC] }, 3, []],
  ['a zone on a copy', { zones: [{ center: [0, 0], radius: 1 }] }, 3, ['zone']],
  ['another goal', { objective: 'max-count', container: { shape: 'ball', radius: 20 } }, 3, []],
])(
  'after %s the copies stay where they were, and the verifier judges them anew',
  (_, change, copies, faults) => {
    const problem = { ...earlier.problem, ...change }
    const arrangement = carryOver(earlier, problem)
    expect(isSameTask(earlier.problem, problem)).toBe(false)
    expect(toPlacements(problem, arrangement).map(({ centers }) => centers![0])).toEqual(
      [
        [0, -7],
        [0, 0],
        [0, 7],
      ].slice(0, copies),
    )
    expect(faultsOf({ problem, arrangement })).toEqual(faults)
  },
)

test('however a hand turns a copy, it takes a pose that its motion allows', () => {
  const motion = fc.constantFrom<Motion>(
    { kind: 'rigid' },
    { kind: 'rigid', angles: [0, 180] },
    { kind: 'translate' },
    { kind: 'linked' },
    { kind: 'linked', norm: 1 },
  )
  fc.assert(
    fc.property(anyNorm(2), motion, between(-360, 360), (norm, motion, degrees) => {
      const placed = loosePlaced({ norm, objects: [{ ...PAIR, motion }, DISC] })
      const { problem } = placed
      const turn = nearestTurn(
        handTurns(problem, problem.objects[0]),
        turnAbout(2, 2, 0),
        turnAbout(2, 2, degrees),
      )
      const arrangement = withPlacements(
        placed,
        new Map([[0, movePlacement(placementAt(placed, 0), turn, [0, 0])]]),
      )
      expect(faultsOf({ problem, arrangement })).not.toContain('shape')
    }),
    SEEDED,
  )
})
