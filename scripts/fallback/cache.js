import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

export const cacheFolder = () =>
  resolve(
    process.env.NORMNEST_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'normnest'),
  )

/**
 * The cached folder `name`. If it is missing, `make(scratch, result)` fills it. It appears whole or not at all,
 * so runs that are cut off, or that race each other, need no lock.
 */
export async function cached(name, make) {
  const folder = join(cacheFolder(), name)
  if (existsSync(folder)) return folder
  mkdirSync(cacheFolder(), { recursive: true })
  const scratch = mkdtempSync(`${folder}.making-`)
  try {
    const result = join(scratch, 'result')
    mkdirSync(result)
    await make(scratch, result)
    try {
      renameSync(result, folder)
    } catch (error) {
      if (!existsSync(folder)) throw error
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
  return folder
}
