import type { RunSummary } from '../../ipc/types'
import { valueConverter } from '../../model/convert-units'
import { relativeGap, type Bound, type LeftOut } from '../../model/layout'
import type { Unit } from '../../model/problem'
import { workingLayout } from '../edits/copies'
import { useChecks, validity } from '../state/checks'
import { derive } from '../state/derive'
import { shownDocument, useDocument } from '../state/document'
import { shownMissing } from '../state/missing'
import { useRuns } from '../state/run'
import { shownLayout } from '../state/shown'

export interface Figures {
  value?: number
  density?: number
  seconds?: number
  bound?: Bound
  /** Only for a valid and complete layout: another may pass any bound. */
  gap?: number
  isOptimal: boolean
  /** Why a claim that was stored with the layout no longer stands. */
  withdrawn?: string
  leftOut: (Omit<LeftOut, 'count'> & { count?: number })[]
  history: RunSummary['history']
}

/** With room for the verifier's tolerance. The list of faults is cut short, and may not name an overlap. */
const FULL = 1.0001
const NO_HISTORY: Figures['history'] = []

/** A run keeps the unit that it was made in. */
function historyIn(run: RunSummary, units: Unit | undefined): Figures['history'] {
  if (run.units === units) return run.history
  const convert = valueConverter(run, units)
  return run.history.map((point) => ({ ...point, value: convert(point.value) }))
}

/** The figures of the run in progress, or else of the layout on the screen. */
export const shownFigures = derive(
  [shownLayout, useRuns, useChecks, useDocument],
  () => [shownLayout.get(), useRuns.getState(), useChecks.getState().inspection, shownDocument().result],
  (shown, { live, history }, inspection, result): Figures => {
    const gapOf = (value: number | undefined, bound: Bound | undefined): number | undefined =>
      value !== undefined && bound && Number.isFinite(bound.value)
        ? relativeGap(value, bound.value)
        : undefined
    const missing = shownMissing.get()
    const isComplete = missing.length === 0
    if (live) {
      const { best, seconds, bound, misfits } = live
      const value = live.best?.arrangement.value
      return {
        value,
        density: best?.density,
        seconds,
        bound,
        gap: isComplete ? gapOf(value, bound) : undefined,
        isOptimal: false,
        leftOut: isComplete ? misfits : missing,
        history: live.history,
      }
    }
    const layout = workingLayout()
    if (!layout) return { isOptimal: false, leftOut: [], history: NO_HISTORY }
    const run = history.find(({ id }) => id === result?.runId)
    const bound =
      layout.bound === undefined ? undefined : { value: layout.bound, reason: layout.boundReason ?? '' }
    const isValid = validity.get() === 'valid' || (validity.get() === 'checking' && run !== undefined)
    // Parts that overlap or stick out add up to any share of the container, even to more than all of it.
    const isContained = inspection?.faults.every(({ kind }) => kind !== 'overlap' && kind !== 'outside')
    const density = isContained && inspection && inspection.density <= FULL ? inspection.density : undefined
    return {
      value: shown.arrangement.value,
      density: run && !shown.isStale ? run.density : density,
      seconds: run?.kind === 'added' ? undefined : run?.seconds,
      bound,
      gap: isValid && isComplete ? gapOf(shown.arrangement.value, bound) : undefined,
      isOptimal: isValid && isComplete && layout.status === 'optimal',
      withdrawn: layout.withdrawn,
      leftOut: isComplete ? (layout.leftOut ?? []) : missing,
      // The job may since have taken a goal that is measured in something else.
      history: run && !shown.isStale ? historyIn(run, result?.problem.units) : NO_HISTORY,
    }
  },
)
