import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import type { Database } from './sqlite'

const BACKUPS_KEPT = 3

export interface Backup {
  file: string
  createdAt: number
}

const folderOf = (file: string): string => join(dirname(file), 'backups')

/** The latest first. */
export function listBackups(file: string): Backup[] {
  const folder = folderOf(file)
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^\d+\.db$/.test(name))
    .map((name) => ({ file: join(folder, name), createdAt: parseInt(name) }))
    .sort((a, b) => b.createdAt - a.createdAt)
}

function writeCopy(database: Database, file: string, name: string): void {
  const draft = join(folderOf(file), 'unfinished')
  const clear = (): void => ['', '-journal'].forEach((suffix) => rmSync(draft + suffix, { force: true }))
  mkdirSync(folderOf(file), { recursive: true })
  clear()
  try {
    database.prepare('VACUUM INTO ?').run(draft)
    const descriptor = openSync(draft, 'r+')
    fsyncSync(descriptor)
    closeSync(descriptor)
    renameSync(draft, join(folderOf(file), name))
  } finally {
    clear()
  }
}

export function backUp(database: Database, file: string): void {
  // A clock that was set back must not make the new backup look like the oldest.
  const [latest] = listBackups(file)
  writeCopy(database, file, `${Math.max(Date.now(), (latest?.createdAt ?? 0) + 1)}.db`)
  for (const old of listBackups(file).slice(BACKUPS_KEPT)) rmSync(old.file)
}

/** It is kept for good, as it is what an older NormNest can still open. */
export const backUpBeforeMigration = (database: Database, file: string, version: number): void =>
  writeCopy(database, file, `version-${version}.db`)
