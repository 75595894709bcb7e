// better-sqlite3 ships addons for Node-API 10. Node.js 20 and Electron 33 have 9, and need one built for them.
import { copyFileSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { npm, run, step } from '../setup/steps.js'
import { ensureTools } from '../setup/system.js'
import { cached } from './cache.js'

const ADDON = 'better_sqlite3.node'
const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json')

/** The headers that came with this Node.js save node-gyp a download. */
function headerFlags() {
  const prefix = dirname(dirname(process.execPath))
  return existsSync(join(prefix, 'include', 'node', 'node_api.h')) ? [`--nodedir=${prefix}`] : []
}

async function compile(scratch, result) {
  await npm(['install', '--ignore-scripts', 'node-gyp@11'], scratch)
  const addonApi = dirname(createRequire(manifest).resolve('node-addon-api/package.json'))
  cpSync(addonApi, join(scratch, 'node_modules', 'node-addon-api'), { recursive: true })
  const source = join(scratch, 'source')
  cpSync(dirname(manifest), source, { recursive: true })
  const recipe = join(source, 'binding.gyp')
  // NAPI_VERSION=9 compiles too, but aborts on loading, because the addon keeps references to strings.
  writeFileSync(recipe, readFileSync(recipe, 'utf8').replace('NAPI_VERSION=10', 'NAPI_EXPERIMENTAL'))
  const gyp = join(scratch, 'node_modules', 'node-gyp', 'bin', 'node-gyp.js')
  await run(process.execPath, [gyp, 'rebuild', '--release', '--force_build=1', ...headerFlags()], {
    cwd: source,
  })
  copyFileSync(join(source, 'build', 'Release', ADDON), join(result, ADDON))
}

export async function fallbackSqlite() {
  const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
  const folder = await cached(
    `sqlite-${version}-${process.platform}-${process.arch}`,
    async (scratch, result) => {
      await ensureTools({ python3: 'command -v python3', make: 'command -v make', 'g++': 'command -v g++' })
      await step('Compiling SQLite for this runtime (about two minutes, once)', () =>
        compile(scratch, result),
      )
    },
  )
  return join(folder, ADDON)
}
