import { expect, test } from 'vitest'
import { problemIssues } from '../../../src/model/parse'
import type { Motion, PackObject, Problem } from '../../../src/model/problem'
import { meshOf } from '../../../src/parts/design/solids'
import { blankProblem } from '../../../src/renderer/edits/blank'
import { whyNot, whyNotMotion } from '../../../src/renderer/edits/conflicts'
import { removeParts } from '../../../src/renderer/edits/parts'
import { currentProblem, loadDocument } from '../../../src/renderer/state/document'
import { selectParts } from '../../../src/renderer/state/editor'

const ball: PackObject = { id: 'ball', spheres: [{ radius: 1 }] }
// prettier-ignore
const plate: PackObject = { ...ball, id: 'plate', outline: { outer: [[0, 0], [0.5, 0], [0, 0.5]] } }
const mesh = meshOf({ kind: 'box', length: 1, width: 1, height: 1 })
const block: PackObject = { ...ball, id: 'block', mesh, packBy: 'mesh' }

const MOTIONS: Motion[] = [
  { kind: 'rigid' },
  { kind: 'free' },
  { kind: 'linked' },
  { kind: 'rigid', angles: [30] },
]

const withPart = ({ objects }: Problem, index: number, changed: Partial<PackObject>) => ({
  objects: objects.with(index, { ...objects[index], ...changed }),
})

const choicesIn = (problem: Problem): Partial<Problem>[] => [
  ...(['max-scale', 'min-sheets'] as const).map((objective) => ({ objective })),
  ...[2, 4].map((norm) => ({ norm })),
  ...[{}, undefined].map((balance) => ({ balance })),
  ...MOTIONS.map((motion) => withPart(problem, 0, { motion })),
  ...MOTIONS.slice(0, 3).map((motion) => withPart(problem, 1, { motion })),
  withPart(problem, 0, { spheres: [{ radius: 1, norm: 1 }] }),
  withPart(problem, 1, { packBy: 'spheres' }),
  withPart(problem, 1, {
    packBy: problem.objects[1].mesh ? 'mesh' : problem.objects[1].outline && 'outline',
  }),
]

test.each<[number, PackObject]>([
  [2, plate],
  [3, block],
  [4, { ...ball, id: 'other' }],
])('in %iD, a choice is off exactly if the job would then be refused', (dimension, other) => {
  const start: Problem = {
    ...blankProblem(dimension),
    objective: 'min-sheets',
    container: { shape: 'ball', radius: 9 },
    objects: [ball, other],
  }
  const reasons = new Set<string | undefined>()
  let jobs = [start]
  for (let step = 0; step < 3; step++) {
    const next = new Map<string, Problem>()
    for (const job of jobs)
      for (const changed of choicesIn(job)) {
        const after = { ...job, ...changed }
        const reason = whyNot(job, changed)
        expect(reason !== undefined, JSON.stringify(after)).toBe(problemIssues(after).length > 0)
        reasons.add(reason)
        if (!reason) next.set(JSON.stringify(after), after)
      }
    jobs = [...next.values()]
  }
  expect([...reasons].filter(Boolean).length).toBeGreaterThan(1)
  expect([...reasons].join(' ')).not.toMatch(/packBy|objects\[|undefined/)
})

test('a job that is in conflict already can be led out of it', () => {
  const linked = { ...ball, motion: { kind: 'linked' } } as const
  const problem = { ...blankProblem(2), objects: [linked, { ...linked, id: 'second' }, plate] }
  expect(whyNotMotion(problem, [0], () => ({ kind: 'rigid' }))).toBeUndefined()
})

test.each<[Partial<Problem>, PackObject]>([
  [{ partsInHoles: false }, plate],
  [
    { dimension: 3, onFloor: true, interlocks: 'allow', container: { shape: 'box', size: [9, 9, null] } },
    block,
  ],
])('%j goes with the last part that it was for', (settings, part) => {
  loadDocument({ problem: { ...blankProblem(2), ...settings, objects: [ball, part] } })
  expect(problemIssues(currentProblem())).toEqual([])
  selectParts([part.id])
  removeParts()
  expect([currentProblem().objects, problemIssues(currentProblem())]).toEqual([[ball], []])
})
