// The Debian packages that Electron, the tests and a compiler need on Linux.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { isRoot, run, SetupError, step } from './steps.js'

const ELECTRON_PACKAGES = [
  'libgtk-3-0',
  'libnss3',
  'libasound2',
  'libgbm1',
  'libxss1',
  'libxtst6',
  'libnotify4',
  'fonts-dejavu-core',
]
/** Debian 13 and Ubuntu 24.04 gave these the suffix `t64`. */
const RENAMED = ['libgtk-3-0', 'libasound2']

const succeeds = (script) => spawnSync('sh', ['-c', script], { stdio: 'ignore' }).status === 0
export const hasProgram = (name) => succeeds(`command -v ${name}`)

const localName = (name) =>
  RENAMED.includes(name) && succeeds(`apt-cache show ${name}t64 | grep -q .`) ? `${name}t64` : name

async function install(lack, packages) {
  const isDebian = existsSync('/etc/debian_version')
  if (!isDebian || !isRoot) {
    const command = `sudo apt-get update && sudo apt-get install ${packages.map(localName).join(' ')}`
    const advice = isDebian ? 'Run this, then try again' : 'Install what this does on Debian, then try again'
    throw new SetupError(`This machine lacks ${lack}. ${advice}:\n\n  ${command}\n`)
  }
  await step(`Installing ${packages.join(', ')}`, async () => {
    const apt = (...args) =>
      run('apt-get', ['-o', 'DPkg::Lock::Timeout=300', ...args], {
        env: { DEBIAN_FRONTEND: 'noninteractive' },
      })
    await apt('update')
    await apt('install', '--yes', '--no-install-recommends', ...packages.map(localName))
  })
}

/** Each need is a package, with a shell command that succeeds if it is there. */
export async function ensureTools(needs) {
  if (process.platform !== 'linux') return
  const missing = Object.keys(needs).filter((name) => !succeeds(needs[name]))
  if (missing.length > 0) await install(missing.join(', '), missing)
}

function missingLibraries(executable) {
  const listing = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? ''
  return [...new Set(listing.match(/\S+(?= => not found)/g))]
}

export async function ensureLibraries(executable) {
  if (process.platform !== 'linux' || missingLibraries(executable).length === 0) return
  await install(missingLibraries(executable).join(', '), ELECTRON_PACKAGES)
  const missing = missingLibraries(executable)
  if (missing.length > 0) throw new SetupError(`Electron still lacks ${missing.join(', ')}.`)
}

export const allowsUserNamespaces = () =>
  !hasProgram('unshare') || succeeds('unshare --user --map-root-user true')
