import { containerOf, nameOf, type Objective, type PackObject, type Problem } from '../../model/problem'
import { stockOf, withoutStock } from '../../model/stock'
import { remnantOf } from '../../parts/import/remnant'
import { edit } from '../state/document'
import { selectParts, showMode, useEditor } from '../state/editor'
import { inform } from '../state/notices'
import { shownLayout } from '../state/shown'
import { takeStockFromList } from '../stock/goal'
import { stockOfSheet } from '../stock/sheets'
import { goalName } from '../text/words'
import { containerLengths, containerOfKind, roundUp, stripAxis, type ContainerKind } from './container'
import { clearIdleSettings } from './idle-settings'
import { dropParts } from './parts'

function resizeFor(draft: Problem, before: Problem, value: number): void {
  const lengths = containerLengths(before, value)
  if (draft.objective !== 'min-container') {
    for (const length of lengths) if (length.isFree) length.set(draft, roundUp(value))
  } else if (containerOf(before).shape === 'outline')
    draft.container = containerOfKind(before, value, 'strip')
  else if (containerOf(before).shape === 'cylinder') lengths[1].set(draft, null)
  else {
    const axis = containerOf(before).shape === 'box' ? stripAxis(before) : 0
    const areAlike = axis === 0 && lengths.every((length) => length.value === lengths[0].value)
    for (const length of areAlike ? lengths : [lengths[axis]]) length.set(draft, null)
  }
}

/** Removes what has no meaning under the draft's objective, and names it. */
function clearMeaningless(draft: Problem, before: Problem): string[] {
  const cleared = new Set<string>()
  const { between, wall, pairs } = before.clearance ?? {}
  if (draft.objective === 'max-clearance' && (between || wall || pairs?.length)) {
    cleared.add('the gap and the margin')
    delete draft.clearance
  }
  before.objects.forEach((object, index) => {
    const clear = (isSet: unknown, what: string, key: keyof PackObject): void => {
      if (!isSet) return
      cleared.add(what)
      Object.assign(draft.objects[index], { [key]: undefined })
    }
    clear(
      draft.objective === 'max-clearance' && object.wallClearance,
      'the gap and the margin',
      'wallClearance',
    )
    clear(!draft.stock && object.priority !== undefined, 'priorities', 'priority')
    clear(!draft.stock && object.filler !== undefined, 'fillers', 'filler')
    clear(draft.stock && object.pinned?.length, 'pins', 'pinned')
    clear(draft.objective !== 'max-count' && object.quantity === 'unlimited', '"as many as fit"', 'quantity')
    clear(draft.objective !== 'max-count' && object.value, 'the values of parts', 'value')
    clear(!draft.stock && object.pinned?.some(({ sheet }) => sheet), 'pins on later sheets', 'pinned')
    if (object.pinned) draft.objects[index].pinned?.forEach((pin) => delete pin.sheet)
  })
  return [...cleared]
}

/** The sheet on the screen becomes the one container. Returns the job as it would have been with that. */
function leaveStock(draft: Problem, before: Problem): Problem {
  const shown = stockOfSheet(before, shownLayout.get().arrangement, useEditor.getState().sheet)
  const { container, material } = shown ?? stockOf(before)[0]
  // The draft's container is edited in place, and must not be the stock item's own.
  draft.container = structuredClone(container)
  if (material !== undefined) draft.material = material
  delete draft.stock
  return withoutStock(before, 'min-sheets', container)
}

/** Changes the draft's objective, and all that depends on it. Returns what had to be cleared. */
export function adoptObjective(
  draft: Problem,
  before: Problem,
  value: number,
  objective: Objective,
): string[] {
  if (objective === before.objective) return []
  draft.objective = objective
  if (objective === 'min-cost') takeStockFromList(draft, before)
  else resizeFor(draft, before.stock ? leaveStock(draft, before) : before, value)
  return clearMeaningless(draft, before)
}

/** "As many as fit" becomes as many as did. */
function keepCounts(draft: Problem, before: Problem, copies: Int32Array): void {
  before.objects.forEach(({ quantity }, index) => {
    if (quantity !== 'unlimited' || draft.objects[index].quantity !== undefined) return
    const placed = copies.filter((object) => object === index).length
    if (placed > 0) draft.objects[index].quantity = placed
  })
}

export function editWithObjective(
  label: string,
  objective: Objective,
  also?: (draft: Problem) => void,
): void {
  const { problem: before, arrangement } = shownLayout.get()
  let cleared: string[] = []
  edit({
    label,
    problem(draft) {
      cleared = adoptObjective(draft, before, arrangement.value, objective)
      also?.(draft)
      if (objective !== 'max-count') keepCounts(draft, before, arrangement.objects)
      clearIdleSettings(draft)
    },
  })
  if (objective === 'min-cost' && !before.units)
    inform('The project had no unit, so its numbers are now millimetres.')
  if (cleared.length > 0)
    inform(`${goalName(before, objective)} has no use for ${cleared.join(' or ')}. Undo brings that back.`)
}

export const setObjective = (objective: Objective): void => editWithObjective('Change goal', objective)

export function setContainerKind(kind: Exclude<ContainerKind, 'outline'>): void {
  const { problem, arrangement } = shownLayout.get()
  const objective = problem.stock ? 'min-sheets' : problem.objective
  editWithObjective('Change container', kind === 'strip' ? 'min-container' : objective, (draft) => {
    draft.container = containerOfKind(problem, arrangement.value, kind)
  })
}

/** An imported outline stops being a part, and becomes the one sheet that the others are cut from. */
export function makeRemnant(part: PackObject): void {
  const container = remnantOf(part)
  editWithObjective('Use as sheet', 'max-count', (draft) => {
    draft.container = container
    dropParts(draft, [part])
  })
  selectParts([])
  showMode('layout')
  inform(`${nameOf(part)} is now the one sheet. Solve places what fits on it, and names the rest.`)
}
