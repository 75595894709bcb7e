// For machines that reach only a package registry, and for Node.js 20. docs/install.md says how to remove it.
import { rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { say, SetupError } from '../setup/steps.js'
import { cacheFolder } from './cache.js'
import { fallbackElectron, VERSION } from './electron.js'
import { fallbackSqlite } from './sqlite.js'

const DAY = 24 * 3600 * 1000
const isPossible = process.platform === 'linux' && process.arch === 'x64'
const failureStamp = () => join(cacheFolder(), 'official-download-failed')

/** A blocked download can take minutes to fail, which is too long to wait at every start. */
const failedToday = () =>
  Date.now() - (statSync(failureStamp(), { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY

export const isFallback = (executable) => executable.startsWith(cacheFolder())

async function announced(why) {
  if (!isPossible) throw new SetupError('The fallback Electron exists only for Linux x64.')
  say(`Using the fallback Electron ${VERSION}, which is out of support, as ${why} (see docs/install.md).`)
  return fallbackElectron()
}

/** Gives the executable: the official one if it is `installed` or `download` gets it, or else the fallback. */
export async function withFallback(installed, download) {
  const setting = process.env.NORMNEST_FALLBACK || 'auto'
  if (!['auto', 'always', 'never'].includes(setting))
    throw new SetupError(`NORMNEST_FALLBACK must be auto, always or never, not "${setting}".`)
  if (setting === 'always') return announced('NORMNEST_FALLBACK says')
  if (installed) return installed
  if (setting === 'never' || !isPossible) return download()
  if (failedToday()) return announced('the official download failed')
  try {
    return await download()
  } catch {
    const executable = await announced('the official download failed')
    writeFileSync(failureStamp(), '')
    return executable
  }
}

/** The environment that gives a runtime a SQLite that it can load. */
export const sqliteSettings = async (nodeApi) =>
  Number(nodeApi) >= 10 ? {} : { NORMNEST_SQLITE_ADDON: await fallbackSqlite() }

/** What electron-builder needs to make an unpacked app around the fallback. */
export const packagingSettings = async (executable) => ({
  electronDist: dirname(executable),
  electronVersion: VERSION,
  extraResources: [{ from: await fallbackSqlite(), to: 'better_sqlite3.node' }],
  afterExtract: ({ appOutDir }) => rmSync(join(appOutDir, 'resources', 'app'), { recursive: true }),
})
