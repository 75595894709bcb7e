// Brings a clone up to date: its packages, then its build. Each is skipped while its inputs are unchanged.
import { createHash } from 'node:crypto'
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { npm, readIfThere, root, SetupError, step } from './steps.js'

const BUILD_INPUTS = [
  'src',
  'resources',
  'scripts',
  'package.json',
  'package-lock.json',
  'electron.vite.config.ts',
]

export function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major < 20 || (major === 20 && minor < 19))
    throw new SetupError(`Node.js 20.19 or newer is needed, and this is ${process.versions.node}.`)
}

/** npm lists what it has installed in node_modules/.package-lock.json. */
function hasLockedPackages(folder) {
  const packagesIn = (...path) => JSON.parse(readIfThere(join(folder, ...path)) ?? '{}').packages ?? {}
  const installed = packagesIn('node_modules', '.package-lock.json')
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  )
}

export async function ensurePackages(folder = root) {
  if (hasLockedPackages(folder)) return
  // No package here needs its install script, and our own would come back to this step.
  const install = ['ci', '--ignore-scripts', '--include=dev', '--include=optional']
  await step('Installing the npm packages', () => npm(install, folder))
}

function describe(path) {
  const entry = statSync(path)
  if (!entry.isDirectory()) return `${path} ${entry.size} ${entry.mtimeMs}`
  return readdirSync(path)
    .map((name) => describe(join(path, name)))
    .join('\n')
}

export async function ensureBuild() {
  const stamp = join(root, 'out', '.built-from')
  const inputs = BUILD_INPUTS.map((input) => describe(join(root, input)))
  const fingerprint = createHash('sha256').update(inputs.join('\n')).digest('hex')
  if (readIfThere(stamp) === fingerprint) return
  rmSync(stamp, { force: true })
  await step('Building', () => npm(['run', 'build'], root))
  writeFileSync(stamp, fingerprint)
}
