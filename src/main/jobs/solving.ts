import type { FitAnswer, FitRequest, RunProgress, RunResult, SolveRequest, WireLayout } from '../../ipc/types'
import { fromJson } from '../../ipc/wire'
import type { Arrangement } from '../../model/arrangement'
import { makeLayout } from '../../model/layout'
import { parseProblem } from '../../model/parse'
import type { Problem } from '../../model/problem'
import type { Progress, SolveResult } from '../../solver/options'
import { prove, willItFit, type ProveResult } from '../../solver/prove'
import { solve } from '../../solver/solve'
import { expand, flatten } from '../flat-layout'

/** Copying a layout to the screen takes from the solver, so large ones are sent less often. */
const PREVIEW_BYTES_PER_MILLISECOND = 3000
const LONGEST_PREVIEW_WAIT = 1000

/** What a layout has besides its problem and its arrangement. */
export type LayoutHead = Omit<WireLayout, 'problem' | 'arrangement'>

export interface SolveNotice {
  progress: Omit<RunProgress, 'runId'>
  /** Comes with `progress.best`. */
  head?: LayoutHead
}

export type SolveOutcome = Omit<RunResult, 'runId' | 'run'>

function headOf(problem: Problem, { value, objects }: Arrangement, progress: Progress): LayoutHead {
  const copies = Array.from(objects, (index) => ({ object: problem.objects[index].id }))
  const { format, version, status, bound, boundReason, leftOut } = makeLayout(
    problem,
    value,
    copies,
    progress,
  )
  return { format, version, status, bound, boundReason, leftOut }
}

function forwardProgress(
  problem: Problem,
  tell: (notice: SolveNotice) => void,
): (progress: Progress) => void {
  let sent: Progress['best']
  let quietUntil = 0
  return (progress) => {
    const { seconds, iterations, bound, misfits, best } = progress
    const figures = { seconds, iterations, bound, misfits }
    if (!best || best === sent || performance.now() < quietUntil) return tell({ progress: figures })
    const bytes = best.arrangement.poses.byteLength + best.arrangement.centers.byteLength
    quietUntil = performance.now() + Math.min(LONGEST_PREVIEW_WAIT, bytes / PREVIEW_BYTES_PER_MILLISECOND)
    sent = best
    tell({ progress: { ...figures, best }, head: headOf(problem, best.arrangement, progress) })
  }
}

export async function runSolver(
  request: SolveRequest,
  signal: AbortSignal,
  tell: (notice: SolveNotice) => void,
): Promise<SolveOutcome> {
  const { time, threads, seed, iterations, settle } = request
  const problem = parseProblem(fromJson(request.problem))
  const warmStart = request.warmStart && expand(request.warmStart)
  const onProgress = forwardProgress(problem, tell)
  const options = { time, threads, seed, iterations, settle, warmStart, signal, onProgress }
  const result: SolveResult & Partial<ProveResult> = await (request.prove ? prove : solve)(problem, options)
  const { ending, seconds, history, warnings, best, failure, tolerance } = result
  return {
    ending,
    seconds,
    iterations: result.iterations,
    history,
    warnings,
    tolerance,
    density: best?.density,
    layout: result.layout && flatten(result.layout),
    failure: failure === undefined ? undefined : { kind: 'failed', message: failure, issues: [] },
  }
}

export async function askFit({ problem, ...options }: FitRequest, signal: AbortSignal): Promise<FitAnswer> {
  const { layout, ...answer } = await willItFit(parseProblem(fromJson(problem)), { ...options, signal })
  return { ...answer, layout: layout && flatten(layout) }
}
