import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { app } from 'electron'

function takesFiles(folder: string): boolean {
  const probe = join(folder, `probe-${process.pid}`)
  try {
    mkdirSync(folder, { recursive: true })
    try {
      writeFileSync(probe, ' ')
    } finally {
      rmSync(probe, { force: true })
    }
    return true
  } catch {
    return false
  }
}

export interface DataFolder {
  path: string
  /** Without a folder that takes files, Chromium could not tell a first launch from a second. */
  isWritable: boolean
}

/** Finds the folder of the database, and keeps Chromium's own files in a folder within it. */
export function chooseDataFolder(): DataFolder {
  const path = resolve(process.env.NORMNEST_DATA || app.getPath('userData'))
  const profile = join(path, 'browser')
  const isWritable = takesFiles(profile)
  if (isWritable) app.setPath('userData', profile)
  else if (takesFiles(tmpdir())) {
    const scratch = mkdtempSync(join(tmpdir(), 'normnest-'))
    app.setPath('userData', scratch)
    app.on('quit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))
  }
  return { path, isWritable }
}
