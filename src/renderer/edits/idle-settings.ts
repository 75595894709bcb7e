import { current } from 'immer'
import type { Problem } from '../../model/problem'
import { jobKindOf } from '../../model/shape'

/** Clears the settings that had a meaning only for parts, or a remnant, that the draft no longer has. */
export function clearIdleSettings(draft: Problem): void {
  if ((draft.partsInHoles ?? draft.interlocks ?? draft.onFloor) === undefined) return
  const kind = jobKindOf(current(draft))
  if (kind !== 'outline') delete draft.partsInHoles
  // The printer stays for the parts that are to come.
  if (kind === 'mesh' || draft.objects.length === 0) return
  delete draft.interlocks
  delete draft.onFloor
}
