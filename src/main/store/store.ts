import { randomUUID } from 'node:crypto'
import type { Request } from '../../ipc/channels'
import type { Project, ProjectSummary, RunSummary } from '../../ipc/types'
import { fromJson } from '../../ipc/wire'
import { parseDraft } from '../../model/parse'
import { checkFlat } from '../flat-layout'
import { addBundle, readBundle, type Bundle } from './bundle'
import { deleteLayout, readLayout } from './layouts'
import {
  ensureProject,
  listProjects,
  readProject,
  saveProject,
  summarizeProject,
  updateProject,
} from './projects'
import { hasRun, listRuns, readRun, summarizeRun, updateRun, writeRun, type StoredRun } from './runs'
import type { Vault } from './vault'

const LONGEST_NAME = 500

function checkDraft({ problem, layout, settings }: Omit<Request<'projects:save'>, 'id'>): void {
  parseDraft(fromJson(problem))
  if (layout) checkFlat(layout)
  if (settings) fromJson(settings)
}

/** Every operation on the projects. Each one that writes is one transaction. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Store` is taken from it
export function createStore(vault: Vault) {
  function addProject(bundle: Bundle): ProjectSummary {
    const id = randomUUID()
    checkDraft(bundle.project)
    vault.write(id, (database) => addBundle(database, id, bundle))
    return vault.read((database) => summarizeProject(database, id))
  }

  function changeProject(id: string, fields: Parameters<typeof updateProject>[2]): ProjectSummary {
    return vault.write(id, (database) => {
      updateProject(database, id, fields)
      return summarizeProject(database, id)
    })
  }

  function changeRun(id: string, column: 'thumbnail' | 'deletedAt', value: string | number | null): void {
    const { projectId } = vault.read((database) => summarizeRun(database, id))
    vault.write(projectId, (database) => updateRun(database, id, column, value))
  }

  const exportProject = (id: string): Bundle => vault.read((database) => readBundle(database, id))

  return {
    addProject,
    exportProject,
    listProjects: () => vault.read(listProjects),
    loadProject: (id: string): Project =>
      vault.read((database) => {
        const project = readProject(database, id)
        if (!project.layout && project.shownRun) project.layout = readLayout(database, project.shownRun)
        return project
      }),
    saveProject(request: Request<'projects:save'>): { saved: boolean } {
      checkDraft(request)
      vault.write(request.id, (database) => saveProject(database, request))
      return { saved: !vault.status().trouble }
    },
    renameProject: (id: string, name: string) => changeProject(id, { name }),
    deleteProject: (id: string): void => void changeProject(id, { deletedAt: Date.now() }),
    undeleteProject: (id: string) => changeProject(id, { deletedAt: null }),
    duplicateProject(id: string): ProjectSummary {
      const { project, runs } = exportProject(id)
      return addProject({
        project: { ...project, name: `${project.name.slice(0, LONGEST_NAME - 5)} copy` },
        runs,
      })
    },

    listRuns: (projectId: string) => vault.read((database) => listRuns(database, projectId)),
    loadRun: (id: string) => vault.read((database) => readRun(database, id)),
    /** A solver's new run becomes the one shown, so that it is what the user finds after a crash. */
    putRun(stored: StoredRun): RunSummary {
      const { id, projectId, kind } = stored.run
      return vault.write(projectId, (database) => {
        ensureProject(database, projectId, stored.layout.problem)
        if (kind !== 'added' && !hasRun(database, id)) {
          updateProject(database, projectId, { shownRun: id, updatedAt: Date.now() })
          deleteLayout(database, projectId)
        }
        writeRun(database, stored)
        return summarizeRun(database, id)
      })
    },
    setRunThumbnail: (id: string, thumbnail: string) => changeRun(id, 'thumbnail', thumbnail),
    deleteRun: (id: string) => changeRun(id, 'deletedAt', Date.now()),
    undeleteRun: (id: string) => changeRun(id, 'deletedAt', null),

    status: () => vault.status(),
    unsaved: () => vault.unsaved(),
    retry: () => vault.retry(),
    restoreBackup: () => vault.restoreBackup(),
    dismissDamage: () => vault.dismissDamage(),
    close: () => vault.close(),
  }
}

export type Store = ReturnType<typeof createStore>
