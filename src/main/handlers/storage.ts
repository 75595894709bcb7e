import { basename, join } from 'node:path'
import type { StorageStatus } from '../../ipc/types'
import type { Desktop } from '../desktop'
import { askForFolder } from '../dialogs'
import { safeFileName, unusedPath } from '../file-names'
import { withFileJob, writePrepared } from '../jobs/with-file-job'
import type { Handlers } from '../requests'

/** Gives the names of the files written, and replaces none. */
export async function saveElsewhere(desktop: Desktop): Promise<string[]> {
  const folder = await askForFolder(desktop, 'Save the unsaved projects in')
  if (folder === undefined) return []
  const names: string[] = []
  for (const id of await desktop.store.call('unsaved')) {
    const bundle = await desktop.store.call('exportProject', id)
    const path = await unusedPath(join(folder, safeFileName(bundle.project.name, 'normnest')))
    await withFileJob((job) => job.call('prepareProject', bundle).then(() => writePrepared(job, path)))
    names.push(basename(path))
  }
  return names
}

export function storageHandlers(desktop: Desktop): Handlers<'storage'> {
  const statusAfter = async (method: 'retry' | 'restoreBackup' | 'dismissDamage'): Promise<StorageStatus> => {
    await desktop.store.call(method)
    return desktop.store.call('status')
  }
  return {
    'storage:retry': () => statusAfter('retry'),
    'storage:save-elsewhere': () => saveElsewhere(desktop),
    'storage:restore-backup': () => statusAfter('restoreBackup'),
    'storage:dismiss': () => statusAfter('dismissDamage'),
  }
}
