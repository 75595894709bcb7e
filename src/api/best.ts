import { isDeepStrictEqual } from 'node:util'
import { InputError } from '../model/input-error'
import { OPTIMAL_TOLERANCE, relativeGap, type Layout } from '../model/layout'
import { isBetter } from '../model/problem'
import { verifyLayout } from '../model/verify'
import { loadLayout } from './files'

export interface Selection {
  /** Absent if no layout is valid. */
  best?: { path: string; layout: Layout }
  valid: number
  /** Each names its file and says why it was passed over. */
  rejected: string[]
}

/** One run may have proven more than the run that found the best layout. */
function withBoundOf(layout: Layout, { bound, boundReason }: Partial<Layout>): Layout {
  const { problem, value } = layout
  if (bound === undefined || isBetter(problem.objective, value, bound)) return layout
  const status = relativeGap(value, bound) <= OPTIMAL_TOLERANCE ? 'optimal' : layout.status
  return { ...layout, status, bound, boundReason }
}

/**
 * Verifies layouts of one problem, one at a time, and keeps the first of the best. A missing or damaged
 * file is passed over, since one job of many may well have died.
 */
export async function bestOf(paths: string[]): Promise<Selection> {
  const selection: Selection = { valid: 0, rejected: [] }
  let tightest: Pick<Layout, 'bound' | 'boundReason'> = {}
  for (const path of paths) {
    const layout = await loadLayout(path).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error
      selection.rejected.push(error.message.split('\n')[0])
    })
    if (!layout) continue
    const [fault] = verifyLayout(layout, 1).faults
    if (fault) {
      selection.rejected.push(`${path} is not valid: ${fault.message}`)
      continue
    }
    const { problem, value, bound, boundReason } = layout
    const { best } = selection
    if (best && !isDeepStrictEqual(problem, best.layout.problem))
      throw InputError.at(path, `solves another problem than ${best.path}, so the two cannot be compared`)
    selection.valid++
    if (!best || isBetter(problem.objective, value, best.layout.value)) selection.best = { path, layout }
    if (
      bound !== undefined &&
      (tightest.bound === undefined || isBetter(problem.objective, tightest.bound, bound))
    )
      tightest = { bound, boundReason }
  }
  if (selection.best) selection.best.layout = withBoundOf(selection.best.layout, tightest)
  return selection
}
