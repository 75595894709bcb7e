// Brings a clone up to date: its packages, then its build. Each is skipped while its inputs are unchanged.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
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

const digest = (text) => createHash('sha256').update(text).digest('hex')

async function unlessCurrent(stamp, fingerprint, work) {
  if (readIfThere(stamp) === fingerprint()) return
  await work()
  writeFileSync(stamp, fingerprint())
}

export function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major < 20 || (major === 20 && minor < 19))
    throw new SetupError(`Node.js 20.19 or newer is needed, and this is ${process.versions.node}.`)
}

export function ensurePackages(folder = root) {
  // No package here needs its install script, and better-sqlite3's would need a compiler.
  const install = () => npm(['ci', '--ignore-scripts', '--include=dev', '--include=optional'], folder)
  return unlessCurrent(
    join(folder, 'node_modules', '.installed-from'),
    () => digest(readFileSync(join(folder, 'package-lock.json'))),
    () => step('Installing the npm packages', install),
  )
}

function describe(path) {
  const entry = statSync(path)
  if (!entry.isDirectory()) return `${path} ${entry.size} ${entry.mtimeMs}`
  return readdirSync(path)
    .map((name) => describe(join(path, name)))
    .join('\n')
}

export function ensureBuild() {
  return unlessCurrent(
    join(root, 'out', '.built-from'),
    () => digest(BUILD_INPUTS.map((input) => describe(join(root, input))).join('\n')),
    () => step('Building', () => npm(['run', 'build'], root)),
  )
}
