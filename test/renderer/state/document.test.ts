import { beforeEach, expect, test } from 'vitest'
import { blankProblem } from '../../../src/renderer/edits/blank'
import {
  cancelGesture,
  commit,
  currentProblem,
  edit,
  loadDocument,
  preview,
  redo,
  undo,
  useDocument,
  type Change,
} from '../../../src/renderer/state/document'

const addZone = (radius: number): Change => ({
  label: 'Add zone',
  problem: (draft) => void (draft.zones ??= []).push({ center: [0, 0], radius }),
})
const radii = () => currentProblem().zones?.map(({ radius }) => radius)

beforeEach(() => loadDocument({ problem: blankProblem(2) }))

test('a gesture is one step however long it lasts, and a cancelled one is none', () => {
  for (const radius of [1, 2, 3]) preview(addZone(radius))
  commit()
  preview(addZone(4))
  cancelGesture()
  expect(radii()).toEqual([3])
  undo()
  expect(currentProblem()).toEqual(blankProblem(2))
  redo()
  expect(radii()).toEqual([3])
})

test('an edit that arrives during a gesture goes in under it', () => {
  preview(addZone(1))
  edit({ label: 'Rename', problem: (draft) => void (draft.name = 'Late') })
  preview(addZone(2))
  commit()
  expect([radii(), currentProblem().name]).toEqual([[2], 'Late'])
  undo()
  expect([radii(), currentProblem().name]).toEqual([undefined, 'Late'])
})

test('an edit that changes nothing makes no step, and keeps what can be redone', () => {
  edit(addZone(1))
  undo()
  edit({ label: 'Same', problem: (draft) => void (draft.norm = 2) })
  expect(useDocument.getState()).toMatchObject({ past: [], future: [{ label: 'Add zone' }] })
})
