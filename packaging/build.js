// `npm run package`: installers for this system in dist/, or with `-- --dir` only the unpacked app.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { checkNode, ensureBuild, ensurePackages } from '../scripts/setup/checkout.js'
import { root, runScript, SetupError } from '../scripts/setup/steps.js'

const require = createRequire(import.meta.url)
const stage = join(root, 'dist', 'app')
const RUNTIME_PACKAGES = ['better-sqlite3', 'node-addon-api', 'highs']

/** The npm package depends on Electron, which an app must not hold, so the app gets a manifest of its own. */
function stageApp() {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const { name, productName, version, description, license, type, main, imports, dependencies } = manifest
  delete dependencies.electron
  rmSync(stage, { recursive: true, force: true })
  const built = ['lib', 'workers', 'main', 'preload', 'renderer'].map((folder) => `out/${folder}`)
  const packages = RUNTIME_PACKAGES.map((folder) => `node_modules/${folder}`)
  for (const path of [...built, ...packages, 'resources/icons', 'LICENSE'])
    cpSync(join(root, path), join(stage, path), { recursive: true })
  const app = { name, productName, version, description, license, type, main, imports, dependencies }
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...app, author: productName }, null, 2))
}

await runScript(async () => {
  const flags = process.argv.slice(2)
  if (flags.some((flag) => flag !== '--dir')) throw new SetupError('The only option is --dir.')
  const dir = flags.length > 0
  checkNode()
  await ensurePackages()
  await ensurePackages(join(root, 'packaging'))
  await ensureBuild()
  const { findElectron } = await import('../scripts/setup/electron.js')
  const { isFallback, packagingSettings } = await import('../scripts/fallback/index.js')
  const executable = await findElectron()
  if (isFallback(executable) && !dir)
    throw new SetupError('Installers ship only the official Electron. The fallback can stand in with --dir.')
  stageApp()
  await require('electron-builder').build({
    projectDir: stage,
    dir,
    config: {
      extends: join(root, 'packaging', 'electron-builder.yml'),
      directories: { output: dirname(stage) },
      electronVersion: require('electron/package.json').version,
      ...(isFallback(executable) && (await packagingSettings(executable))),
    },
  })
})
