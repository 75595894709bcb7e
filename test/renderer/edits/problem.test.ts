import fc from 'fast-check'
import { expect, test } from 'vitest'
import { problemIssues } from '../../../src/model/parse'
import { OBJECTIVES, type PackObject } from '../../../src/model/problem'
import { blankProblem } from '../../../src/renderer/edits/blank'
import { dependsOnNorm, withNorm } from '../../../src/renderer/edits/covers'
import { setDimension } from '../../../src/renderer/edits/dimension'
import { setContainerKind, setObjective } from '../../../src/renderer/edits/objective'
import { currentProblem, loadDocument, undo } from '../../../src/renderer/state/document'
import { PAIR, SEEDED } from '../samples'

test('any series of goals, containers and dimensions leaves a problem that can be solved, and undo restores it', () => {
  const step = fc.oneof(
    fc.constantFrom(...OBJECTIVES).map((objective) => () => setObjective(objective)),
    fc
      .constantFrom('ball', 'box', 'strip', 'cylinder')
      .map(
        (kind) => () => (kind !== 'cylinder' || currentProblem().dimension === 3) && setContainerKind(kind),
      ),
    fc.constantFrom(2, 3, 5).map((dimension) => () => setDimension(dimension)),
  )
  const problem = {
    ...blankProblem(2),
    norm: 'hexagon',
    objective: 'max-count',
    container: { shape: 'box', size: [30, 20] },
    clearance: { between: 1 },
    zones: [{ center: [5, 5], radius: 1 }],
    objects: [
      { ...PAIR, quantity: 'unlimited', value: 2, wallClearance: 1, pinned: [{ translation: [1, 1] }] },
    ],
  } satisfies ReturnType<typeof blankProblem>
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      loadDocument({ problem })
      for (const take of steps) {
        take()
        expect(problemIssues(currentProblem())).toEqual([])
      }
      steps.forEach(undo)
      expect(currentProblem()).toEqual(problem)
    }),
    SEEDED,
  )
})

test('a cover of spheres never outlives the norm that it was made in', () => {
  const plate: PackObject = {
    id: 'plate',
    spheres: [{ radius: 2 }],
    outline: {
      outer: [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    },
  }
  const problem = { ...blankProblem(2), objects: [plate, PAIR] }
  expect(withNorm(problem, 'circle').objects).toBe(problem.objects)
  expect(withNorm(problem, 1).objects.map(({ spheres }) => spheres)).toEqual([undefined, PAIR.spheres])
  expect([plate, PAIR, { ...plate, packBy: 'spheres' as const }].map(dependsOnNorm)).toEqual([
    false,
    false,
    true,
  ])
})
