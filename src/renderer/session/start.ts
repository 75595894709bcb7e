import { call, listen } from '../../ipc/client'
import type { AppState } from '../../ipc/types'
import type { Plain } from '../../ipc/wire'
import { sheetCount } from '../canvas/copies'
import { followKeys } from '../commands/keys'
import { keepMenus } from '../commands/menus'
import { coversMade } from '../sketch/covering'
import { useApp } from '../state/app'
import { startChecking } from '../state/checks'
import { commit } from '../state/document'
import { useEditor } from '../state/editor'
import { attempt, inform } from '../state/notices'
import { activePart, shownLayout } from '../state/shown'
import { followSystemTheme, showTheme } from '../state/theme'
import { refreshStock } from '../stock/actions'
import { followStockList } from '../stock/follow'
import { saveNow, showStorage, startAutosave } from './autosave'
import { followClipboard } from './clipboard'
import { openFiles } from './files'
import { openProject, refreshProjects } from './projects'
import { rejoinRun } from './solving'

/** After an undo, or a better layout, the selection or the sheet may be one that is no longer there. */
function pruneSelection(): void {
  const { spheres, copies, zone, sheet } = useEditor.getState()
  const { problem, arrangement } = shownLayout.get()
  const sphereCount = activePart.get()?.object.spheres?.length ?? 0
  if (spheres.some((index) => index >= sphereCount)) useEditor.setState({ spheres: [] })
  if (copies.some((index) => index >= arrangement.objects.length)) useEditor.setState({ copies: [] })
  if (zone !== undefined && !problem.zones?.[zone]) useEditor.setState({ zone: undefined })
  if (sheet > 0 && sheet >= sheetCount(arrangement)) useEditor.setState({ sheet: 0 })
}

async function close(): Promise<void> {
  // A field commits what was typed when it loses the focus.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  await coversMade()
  commit()
  await call('app:close', { isSaved: await saveNow() })
}

async function recover({ recovered, activeRuns }: Plain<AppState>): Promise<void> {
  if (recovered) inform('The window was restarted after a crash. Your work is as it was last saved.')
  if (recovered?.projectId) await openProject(recovered.projectId)
  for (const { runId, projectId, problem } of activeRuns) {
    if (projectId && projectId === useApp.getState().projectId) attempt(() => rejoinRun(runId, problem))
    else await call('solve:stop', { runId })
  }
}

export async function startSession(): Promise<void> {
  followSystemTheme()
  followKeys()
  followClipboard()
  followStockList()
  startChecking()
  startAutosave()
  shownLayout.subscribe(pruneSelection)
  listen('app:closing', () => attempt(close))
  listen('files:opened', (files) => attempt(() => openFiles(files)))
  listen('storage:status', (status) => {
    showStorage(status)
    // The list may now be that of another database.
    attempt(refreshStock)
  })
  try {
    const state = await call('app:ready')
    showTheme(state.theme)
    showStorage(state.storage)
    useApp.setState({ processors: state.processors })
    keepMenus()
    await refreshStock()
    await refreshProjects()
    await recover(state)
    await openFiles(state.files)
  } finally {
    useApp.setState({ isReady: true })
  }
}
