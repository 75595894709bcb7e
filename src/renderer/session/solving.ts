import { call } from '../../ipc/client'
import type { RunProgress } from '../../ipc/types'
import { layoutInUnit } from '../../model/convert-units'
import type { Problem } from '../../model/problem'
import { workingLayout } from '../edits/copies'
import { coversMade } from '../sketch/covering'
import { useApp } from '../state/app'
import { issuesNow, useChecks } from '../state/checks'
import { commit, currentProblem, edit } from '../state/document'
import { select, showMode, showPart, stopViewing, useEditor } from '../state/editor'
import { attempt, complain, inform } from '../state/notices'
import { isRunning, useRuns, type LiveRun, type RunKind } from '../state/run'
import { lacksStock, withLatestStock } from '../stock/offer'
import { currentList } from '../stock/state'
import { describeProblemIssue, objectIndexOf } from '../text/faults'
import { sentence } from '../text/words'
import { keepVersion, saveNow } from './autosave'
import { addThumbnail } from './history'
import { hasOwnLayout } from './restore'
import { followRun, runSettings, type Finished } from './runner'

const LABELS: Record<RunKind, string> = { solve: 'Solve', settle: 'Settle', prove: 'Prove' }

/** Redrawing only the clock and the chart more often than this would take time from the solver. */
const CLOCK_SECONDS = 0.5

let running: Promise<void> = Promise.resolve()
let isStopWanted = false

function updateLive(change: (live: LiveRun) => Partial<LiveRun>): void {
  useRuns.setState(({ live }) => ({ live: live && { ...live, ...change(live) } }))
}

function showProgress({ best, ...figures }: RunProgress): void {
  if (!best && figures.seconds < (useRuns.getState().live?.seconds ?? 0) + CLOCK_SECONDS) return
  updateLive(({ history }) => ({
    ...figures,
    ...(best && { best, history: [...history, { seconds: figures.seconds, value: best.arrangement.value }] }),
  }))
}

function finish(kind: RunKind, problem: Problem, { layout, run, failure, warnings, ending }: Finished): void {
  warnings.forEach(complain)
  if (run)
    useRuns.setState(({ history }) => ({ history: [run, ...history.filter(({ id }) => id !== run.id)] }))
  if (!layout) {
    if (ending === 'stopped') return inform('Stopped before a layout was found.')
    const message = failure?.message ?? 'No layout was found.'
    // A job on stock goes back to that of its last layout, and the banner would not be shown for it.
    return problem.stock ? complain(sentence(message)) : useRuns.setState({ failure: { problem, message } })
  }
  // The problem that was sent is the same as the one that came back, and costs nothing to compare.
  const result = { ...layout, problem, runId: run?.id }
  // Undo may have changed the unit during the run.
  const { units } = currentProblem()
  edit({ label: LABELS[kind], result: units ? layoutInUnit(result, units) : result })
  // In a task of its own, since a large layout has already taken this one to show.
  if (run) setTimeout(() => attempt(() => addThumbnail(run.id, result)))
}

function watch(
  kind: RunKind,
  problem: Problem,
  time: number | undefined,
  start: () => Promise<string>,
): Promise<void> {
  isStopWanted = false
  showMode('layout')
  useEditor.setState({ sheet: 0, tool: 'select' })
  select({})
  useRuns.setState({
    failure: undefined,
    live: { kind, problem, time, seconds: 0, iterations: 0, misfits: [], history: [] },
  })
  const follow = async (): Promise<void> => {
    const runId = await start()
    const finished = followRun(runId, showProgress)
    updateLive(() => ({ runId }))
    if (isStopWanted) await stopRun()
    finish(kind, problem, await finished)
  }
  const watched = follow().finally(() => useRuns.setState({ live: undefined }))
  running = watched.catch(() => undefined)
  return watched
}

/** Takes the user to the first thing that is wrong with the problem. Returns whether there is one. */
export function showFirstIssue(): boolean {
  const problem = currentProblem()
  const [issue] = useChecks.getState().issues
  if (!issue) return false
  const object = problem.objects[objectIndexOf(issue) ?? -1]
  if (object) showPart(object.id)
  else useEditor.setState({ inspector: 'job' })
  return true
}

export async function startRun(kind: RunKind, fromLayout = kind !== 'solve'): Promise<void> {
  await coversMade()
  commit()
  stopViewing()
  const problem = fromLayout ? currentProblem() : withLatestStock(currentProblem(), currentList())
  const { projectId } = useApp.getState()
  const settings = runSettings()
  const warmStart = fromLayout ? workingLayout() : undefined
  const issues = await issuesNow()
  if (isRunning() || projectId !== useApp.getState().projectId) return
  if (lacksStock(problem))
    return complain('The stock list has nothing for these parts. Add stock of their material.')
  if (showFirstIssue()) return complain(describeProblemIssue(problem, issues[0]))
  if (!warmStart && hasOwnLayout()) keepVersion('Before solving anew')
  await watch(kind, problem, settings.time, async () => {
    await saveNow()
    const request = {
      ...settings,
      projectId,
      problem,
      warmStart,
      settle: kind === 'settle',
      prove: kind === 'prove',
    }
    return (await call('solve:start', request)).runId
  })
}

/** For a run that went on while the window was reloaded. */
export const rejoinRun = (runId: string, problem: Problem): Promise<void> =>
  watch('solve', problem, undefined, async () => runId)

export async function stopRun(): Promise<void> {
  const runId = useRuns.getState().live?.runId
  isStopWanted = true
  if (runId) await call('solve:stop', { runId })
}

export async function stopAndWait(): Promise<void> {
  await stopRun()
  await running
}
