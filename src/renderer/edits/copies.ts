import type { FlatLayout } from '../../ipc/types'
import { toArrangement, toPlacements, type Arrangement } from '../../model/arrangement'
import type { Placement } from '../../model/layout'
import { pinOf } from '../../model/placement'
import { FORMAT_VERSION, quantityOf, type Problem } from '../../model/problem'
import { keepsPins, valueUnder } from '../canvas/carry-over'
import { placementAt, withPlacements } from '../canvas/copies'
import { standing } from '../canvas/standing'
import { edit, shownDocument, type Change } from '../state/document'
import { select, useEditor } from '../state/editor'
import { shownLayout, shownPins } from '../state/shown'
import { closingUpSheets } from './sheets'

/** The layout on the screen, for today's problem. It keeps its proof only if that still holds. */
export function workingLayout(): FlatLayout | undefined {
  const { problem, arrangement, source, isStale } = shownLayout.get()
  const { result } = shownDocument()
  if (source === 'none') return undefined
  const plain: FlatLayout = {
    format: 'normnest-layout',
    version: FORMAT_VERSION,
    problem,
    arrangement,
    status: 'best-found',
  }
  if (source === 'live' || isStale || !result) return plain
  const { status, bound, boundReason, leftOut, withdrawn } = result
  return {
    ...plain,
    leftOut,
    withdrawn,
    ...(keepsPins(result.problem, problem) && { status, bound, boundReason }),
  }
}

export function adjusted(layout: FlatLayout, arrangement: Arrangement): FlatLayout {
  return {
    ...layout,
    arrangement,
    ...(arrangement.value !== layout.arrangement.value && { status: 'best-found' }),
  }
}

export const selectedCopies = (): number[] =>
  useEditor.getState().copies.filter((copy) => copy < shownLayout.get().arrangement.objects.length)

/** Prepares to replace these copies, each by a function of where it is now. A pinned copy takes its pin along. */
export function copyChanger(
  layout: FlatLayout,
  copies: number[],
): (label: string, change: (placement: Placement, copy: number) => Placement) => Change {
  const pins = shownPins.get()
  return (label, change) => {
    const moved = new Map(
      copies.map((copy) => [copy, standing(layout, copy, change(placementAt(layout, copy), copy))]),
    )
    const arrangement = withPlacements(layout, moved)
    arrangement.value = valueUnder(layout.problem, layout, arrangement)
    const problem = (draft: Problem): void => {
      for (const [copy, placement] of moved) {
        const pin = pins.get(copy)
        if (pin !== undefined)
          draft.objects[arrangement.objects[copy]].pinned?.splice(
            pin,
            1,
            pinOf(layout.problem, arrangement.value, placement),
          )
      }
    }
    return { label, problem, result: adjusted(layout, arrangement) }
  }
}

export const areAllPinned = (): boolean =>
  selectedCopies().length > 0 && selectedCopies().every((copy) => shownPins.get().has(copy))

function unpinSelected(draft: Problem): void {
  const { objects } = shownLayout.get().arrangement
  const pins = shownPins.get()
  const pinOfCopy = (copy: number): number => pins.get(copy) ?? 0
  for (const copy of selectedCopies()
    .filter((one) => pins.has(one))
    .sort((a, b) => pinOfCopy(b) - pinOfCopy(a))) {
    const object = draft.objects[objects[copy]]
    object.pinned?.splice(pinOfCopy(copy), 1)
    if (object.pinned?.length === 0) delete object.pinned
  }
}

/** Takes the copies out of the layout, and out of their parts' quantities. */
export function removeCopies(): void {
  const layout = workingLayout()
  const gone = new Set(selectedCopies())
  if (!layout) return
  const { problem, arrangement } = layout
  const kept = toArrangement(
    problem,
    arrangement.value,
    toPlacements(problem, arrangement).filter((_, copy) => !gone.has(copy)),
  )
  if (arrangement.stock) kept.stock = arrangement.stock
  kept.value = valueUnder(problem, layout, kept)
  const lessen = (draft: Problem): void => {
    unpinSelected(draft)
    for (const copy of gone) {
      const object = draft.objects[arrangement.objects[copy]]
      if (object.quantity !== 'unlimited') object.quantity = quantityOf(object) - 1
    }
  }
  edit(closingUpSheets({ label: 'Delete copies', problem: lessen, result: adjusted(layout, kept) }), () =>
    select({}),
  )
}

export function togglePins(): void {
  const shown = shownLayout.get()
  const pins = shownPins.get()
  const copies = selectedCopies()
  const { objects, value } = shown.arrangement
  const pin = (draft: Problem): void => {
    for (const copy of copies.filter((one) => !pins.has(one)))
      (draft.objects[objects[copy]].pinned ??= []).push(pinOf(shown.problem, value, placementAt(shown, copy)))
  }
  edit(areAllPinned() ? { label: 'Unpin', problem: unpinSelected } : { label: 'Pin', problem: pin })
}

export function unpinAll(): void {
  edit({ label: 'Unpin all', problem: (draft) => draft.objects.forEach((object) => delete object.pinned) })
}

export function moveToSheet(sheet: number): void {
  const layout = workingLayout()
  const copies = selectedCopies()
  if (!layout || copies.length === 0) return
  const { arrangement } = layout
  const { stock, sheets } = arrangement
  // A new sheet is of the stock that the copies come from.
  const widened =
    stock && sheet >= stock.length
      ? { ...arrangement, stock: [...stock, stock[sheets[copies[0]]]] }
      : arrangement
  const change = copyChanger({ ...layout, arrangement: widened }, copies)('Move to sheet', (placement) => ({
    ...placement,
    sheet,
  }))
  edit(closingUpSheets(change))
  useEditor.setState({ sheet: shownLayout.get().arrangement.sheets[copies[0]] })
}
