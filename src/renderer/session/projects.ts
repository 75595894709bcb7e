import { call } from '../../ipc/client'
import type { FlatLayout, Project, ProjectSummary } from '../../ipc/types'
import type { Plain } from '../../ipc/wire'
import { jobOf } from '../../model/job'
import type { Job, Problem } from '../../model/problem'
import { homeCamera } from '../canvas/camera'
import { blankJob } from '../edits/blank'
import { coversMade } from '../sketch/covering'
import { useApp } from '../state/app'
import { commit, loadDocument } from '../state/document'
import { stopViewing, useEditor } from '../state/editor'
import { attempt, inform } from '../state/notices'
import { DEFAULT_SETTINGS, useRuns, type SolveSettings } from '../state/run'
import { moveCamera, useGuides, useView } from '../state/view'
import { isBehind, projectName, saveAs, saveNow } from './autosave'
import { refreshRuns } from './history'
import { stopAndWait } from './solving'
import { clearSweep } from './sweep'

export const refreshProjects = async (): Promise<void> =>
  useApp.setState({
    projects: await call('projects:list'),
    deletedProjects: await call('projects:list-deleted'),
  })

/** When it resolves, the main process holds every edit. Otherwise it throws, and the project stays open. */
async function finishWork(): Promise<void> {
  await stopAndWait()
  await coversMade()
  stopViewing()
  do {
    commit()
    if (!(await saveNow(true)))
      throw new Error('The project stays open, so that nothing is lost. Save its problem as a file.')
  } while (isBehind())
}

/** Edits are saved until the very moment of leaving: the user may go on while `next` is fetched, or it may fail. */
async function leaveFor<Next>(next: () => Promise<Next>, show: (next: Next) => void): Promise<void> {
  await finishWork()
  const fetched = await next()
  await finishWork()
  saveAs(undefined)
  clearSweep()
  show(fetched)
}

export const showStart = (): Promise<void> =>
  leaveFor(refreshProjects, () => {
    useEditor.setState({ dialog: undefined })
    useApp.setState({ projectId: undefined })
  })

/** Settings come back from the database, or from another machine's file, as any JSON. */
function settingsFrom(stored: Record<string, unknown> = {}): SolveSettings {
  const read = (key: string): number | undefined =>
    typeof stored[key] === 'number' ? stored[key] : undefined
  return { time: read('time') ?? DEFAULT_SETTINGS.time, threads: read('threads'), seed: read('seed') }
}

function showProject({ id, name, problem, layout, shownRun, settings, thumbnail }: Plain<Project>): void {
  // From here on the project names its job, so that no edit changes the panels under the user's hands.
  const job = jobOf(problem)
  const startsByDrawing = problem.objects.length === 0 && job === 'study'
  useRuns.setState({
    history: [],
    versions: [],
    sweeps: [],
    showsVersions: false,
    failure: undefined,
    settings: settingsFrom(settings),
  })
  useEditor.setState({
    ...useEditor.getInitialState(),
    dialog: undefined,
    ...(startsByDrawing ? { tool: 'sphere', inspector: 'selection' } : { mode: 'layout' }),
  })
  useView.setState({ section: undefined, explosion: undefined, axes: [] })
  useGuides.setState({}, true)
  loadDocument({ problem: { ...problem, name, job }, result: layout && { ...layout, runId: shownRun } })
  moveCamera(homeCamera(problem.dimension), true)
  saveAs(id, thumbnail !== undefined)
  useApp.setState({ projectId: id })
}

export async function openProject(id: string): Promise<void> {
  await leaveFor(() => call('projects:load', { id }), showProject)
  await refreshRuns()
}

/** A valid layout also becomes the first entry of the history. */
export async function createProject(problem: Problem, layout?: FlatLayout, isValid = false): Promise<void> {
  const { id } = await call('projects:create', {
    name: projectName(problem),
    problem: { ...problem, job: jobOf(problem) },
    layout,
  })
  if (layout && isValid) await call('runs:add', { projectId: id, layout })
  await openProject(id)
}

export const newProject = (job: Job, dimension?: number): Promise<void> =>
  createProject(blankJob(job, dimension))

export async function renameProject(id: string, name: string): Promise<void> {
  await call('projects:rename', { id, name })
  await refreshProjects()
}

export async function duplicateProject(id: string): Promise<ProjectSummary> {
  await saveNow(true)
  const copy = await call('projects:duplicate', { id })
  await refreshProjects()
  return copy
}

const deleted: string[] = []
export const canUndeleteProject = (): boolean => deleted.length > 0

export async function undeleteProject(id = deleted.at(-1)): Promise<void> {
  if (id === undefined) return
  await call('projects:undelete', { id })
  if (deleted.includes(id)) deleted.splice(deleted.indexOf(id), 1)
  await refreshProjects()
}

export async function deleteProject(id: string, name: string): Promise<void> {
  if (id === useApp.getState().projectId) await showStart()
  await call('projects:delete', { id })
  deleted.push(id)
  await refreshProjects()
  inform(`Deleted "${name}".`, { label: 'Undo', run: () => attempt(() => undeleteProject(id)) })
}

export async function exportProject(id: string): Promise<void> {
  await saveNow(true)
  const written = await call('projects:export', { id })
  if (written) inform(`Saved ${written.name}, with all its runs.`)
}
