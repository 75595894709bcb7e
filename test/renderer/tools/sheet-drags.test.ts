import { expect, test } from 'vitest'
import { identity, turnMatrix } from '../../../src/geometry/math/matrix'
import { add, type Vector } from '../../../src/geometry/math/vector'
import { flatLayoutOf, layoutOf } from '../../../src/model/arrangement'
import { makeLayout, type Layout } from '../../../src/model/layout'
import { placeByPose } from '../../../src/model/placement'
import type { Problem } from '../../../src/model/problem'
import { verifyLayout } from '../../../src/model/verify'
import { homeCamera, Lens } from '../../../src/renderer/canvas/camera'
import { placementAt } from '../../../src/renderer/canvas/copies'
import { removeCopies, togglePins, workingLayout } from '../../../src/renderer/edits/copies'
import {
  cancelGesture,
  commit,
  currentProblem,
  edit,
  loadDocument,
  undo,
  useDocument,
} from '../../../src/renderer/state/document'
import { useEditor } from '../../../src/renderer/state/editor'
import { shownLayout, shownPicture } from '../../../src/renderer/state/shown'
import { flippedSelection } from '../../../src/renderer/tools/keyboard'
import { selectItems, selectTool } from '../../../src/renderer/tools/select'
import { currentSubject } from '../../../src/renderer/tools/subject'
import type { Drag, Pointer } from '../../../src/renderer/tools/tool'
import { plate, sheetJob } from '../samples'

const lens = new Lens(homeCamera(2), { width: 800, height: 600 })
const pointerAt = (origin: Vector): Pointer => ({
  lens,
  screen: lens.project(origin),
  ray: { origin, direction: [0, 0, -1] },
  shift: false,
  alt: true,
})
const on = (sheet: number, x = 0, y = 0) => add(shownPicture.get().sheets[sheet].offset, [x, y, 0])
const sheetsOfCopies = () => [...shownLayout.get().arrangement.sheets]
const offsets = () => shownPicture.get().sheets.map(({ offset }) => offset)

function faults() {
  const { problem, arrangement, leftOut } = workingLayout()!
  return verifyLayout({ ...layoutOf(problem, arrangement), leftOut }).faults
}

/** The first copy of each part lies in the middle of a sheet of its own. */
function open(problem: Problem, value: number, sheets?: Layout['sheets']) {
  const placements = problem.objects.map((object, sheet) => ({
    ...placeByPose(object, identity(2), [0, 0]),
    sheet,
  }))
  loadDocument({ problem, result: flatLayoutOf(makeLayout(problem, value, placements, { sheets })) })
  useEditor.setState({ ...useEditor.getInitialState(), mode: 'layout' })
}

function hold(from: Vector, to: Vector): Drag {
  const drag = selectTool.press(pointerAt(from))!
  drag.move!(pointerAt(to))
  return drag
}

function drop(drag: Drag) {
  drag.drop?.()
  commit()
  drag.release?.()
}

const THREE = sheetJob({ objects: ['a', 'b', 'c'].map((id) => plate(id, 20, 10)) })

test.each([0, 1, 2])(
  'sheet %i stays while its last copy is dragged off, and goes in the same step',
  (emptied) => {
    open(THREE, 3)
    const before = offsets()
    const target = (emptied + 1) % 3
    const drag = hold(on(emptied), on(target, 5))
    expect(offsets()).toEqual(before)
    expect(faults().map(({ kind }) => kind)).toEqual(['overlap'])
    drag.move!(pointerAt(on(target, 30, 20)))
    drop(drag)
    expect(faults()).toEqual([])
    expect(offsets()).toHaveLength(2)
    expect(shownLayout.get().arrangement.value).toBe(2)
    expect(sheetsOfCopies()[emptied]).toBe(sheetsOfCopies()[target])
    expect(placementAt(shownLayout.get(), emptied).translation).toEqual([
      expect.closeTo(30),
      expect.closeTo(20),
    ])
    expect(useDocument.getState().past).toHaveLength(1)
    undo()
    expect(sheetsOfCopies()).toEqual([0, 1, 2])
  },
)

test('a cancelled drag leaves all as it was', () => {
  open(THREE, 3)
  hold(on(2), on(0, 30)).cancel!()
  cancelGesture()
  expect(sheetsOfCopies()).toEqual([0, 1, 2])
  expect(useDocument.getState().past).toEqual([])
})

test('a pin follows its sheet when an earlier one is dragged empty or deleted', () => {
  open(THREE, 3)
  selectItems([2])
  togglePins()
  drop(hold(on(0), on(1, 30)))
  expect(currentProblem().objects[2].pinned).toMatchObject([{ sheet: 1 }])
  expect(faults()).toEqual([])
  selectItems([0, 1])
  removeCopies()
  expect(currentProblem().objects[2].pinned).toMatchObject([{ sheet: 0 }])
  expect(faults()).toEqual([])
})

test('a copy on a later sheet turns where it lies', () => {
  open(THREE, 3)
  selectItems([2])
  edit(currentSubject()!.turned!(turnMatrix(2, 90)))
  expect(placementAt(shownLayout.get(), 2)).toMatchObject({
    sheet: 2,
    translation: [expect.closeTo(0), expect.closeTo(0)],
  })
})

test('an emptied sheet of stock is no longer paid for, and the wrong material is named', () => {
  const stock = ['steel', 'brass'].map((material, k) => ({
    id: material,
    name: `Sheet ${k}`,
    material,
    cost: 10 + k,
    container: THREE.container!,
  }))
  const objects = THREE.objects.map((object, k) => ({ ...object, material: k < 2 ? 'steel' : 'brass' }))
  open({ ...THREE, objective: 'min-cost', container: undefined, stock, objects }, 31, [
    'steel',
    'steel',
    'brass',
  ])
  drop(hold(on(0), on(1, 30)))
  expect(shownLayout.get().arrangement).toMatchObject({ value: 21, stock: ['steel', 'brass'] })
  expect(faults()).toEqual([])
  drop(hold(on(0), on(1, 30)))
  expect(faults()).toMatchObject([
    { placements: [1], message: '"b" is of "steel", but lies on "Sheet 1", of "brass"' },
  ])
})

test('a copy that an edit added waits beside the sheets, and is placed by one drag', () => {
  open(THREE, 3)
  edit({ label: 'More', problem: (draft) => void (draft.objects[1].quantity = 2) })
  const waiting = [...shownPicture.get().shapes[3].translation, 0]
  selectTool.press(pointerAt(waiting))!.click!(pointerAt(waiting))
  expect(useEditor.getState()).toMatchObject({ parts: ['b'], copies: [] })
  drop(hold(waiting, on(2, -30, 30)))
  expect(placementAt(shownLayout.get(), 3)).toMatchObject({
    object: 'b',
    sheet: 2,
    translation: [expect.closeTo(-30), expect.closeTo(30)],
  })
  expect(shownPicture.get().tray).toBeUndefined()
  expect(faults()).toEqual([])
  undo()
  expect(shownPicture.get().tray?.count).toBe(1)
})

test('a ball that is dragged into a taller container keeps its height over the floor', () => {
  const stock = [10, 30].map((height) => ({
    id: `${height}`,
    cost: 1,
    container: { shape: 'box' as const, size: [20, 20, height] },
  }))
  const objects = ['a', 'b'].map((id) => ({ id, spheres: [{ radius: 2 }] }))
  const problem = sheetJob({ dimension: 3, objective: 'min-cost', container: undefined, stock, objects })
  const placements = objects.map((object, sheet) => ({
    ...placeByPose(object, identity(3), [0, 0, 0]),
    sheet,
  }))
  loadDocument({
    problem,
    result: flatLayoutOf(makeLayout(problem, 2, placements, { sheets: ['10', '30'] })),
  })
  useEditor.setState({ mode: 'layout', copies: [0] })
  drop(hold(on(0), on(1, 5)))
  expect(placementAt(shownLayout.get(), 0).centers).toEqual([
    [5, 0, -10].map((value) => expect.closeTo(value)),
  ])
  expect(shownLayout.get().arrangement.stock).toEqual(['30'])
  expect(faults()).toEqual([])
})

test.each([false, true])('a copy is flipped only if its part may be mirrored: %s', (mirror) => {
  open(sheetJob({ objects: [{ ...plate('a', 20, 10), motion: { kind: 'rigid', mirror } }] }), 1)
  selectItems([0])
  const flip = flippedSelection.get()
  expect(flip !== undefined).toBe(mirror)
  if (flip) edit(flip)
  expect(faults()).toEqual([])
})
