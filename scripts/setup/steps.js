// What every set-up step shares: paths, messages, and running other programs.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const HEARTBEAT_SECONDS = 10

export const root = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '')
export const isRoot = process.getuid?.() === 0
export const say = (message) => console.error(`normnest: ${message}`)

/** Its message tells the user what to do, and needs no stack trace. */
export class SetupError extends Error {}

export function readIfThere(path) {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return undefined
  }
}

/** Gives the exit code. The tools in node_modules are found by name. */
export function runVisibly(command, args, { env, ...options } = {}) {
  const PATH = join(root, 'node_modules', '.bin') + delimiter + process.env.PATH
  const child = start(command, args, { stdio: 'inherit', env: { PATH, ...env }, ...options })
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('exit', (code) => resolve(code ?? 1))
  })
}

function start(command, args, { env, ...options }) {
  // On Windows npm and the tools that it installs are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && !/[\\/]/.test(command)
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args
  return spawn(command, quoted, { cwd: root, shell, env: { ...process.env, ...env }, ...options })
}

/** Shows the program's output only if it fails. */
export function run(command, args, options = {}) {
  const child = start(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return new Promise((resolve, reject) => {
    const fail = (why) => reject(new SetupError(`"${[command, ...args].join(' ')}" failed:\n${why}`))
    child.on('error', (error) => fail(error.message))
    child.on('close', (code) => (code === 0 ? resolve(output) : fail(output.slice(-4000).trim())))
  })
}

/** The settings of an outer `npm install --global` or `npm pack --dry-run` must not reach this npm. */
export const npm = (args, cwd) =>
  run('npm', [...args, '--global=false', '--location=project', '--dry-run=false', `--prefix=${cwd}`], { cwd })

/** Announces slow work, and shows that it is still going. */
export async function step(title, work) {
  say(`${title}...`)
  const started = Date.now()
  const tell = () => say(`  still at it, after ${Math.round((Date.now() - started) / 1000)} s`)
  const heartbeat = setInterval(tell, HEARTBEAT_SECONDS * 1000)
  try {
    return await work()
  } finally {
    clearInterval(heartbeat)
  }
}

/** Runs a script's whole work, which may give an exit code. */
export async function runScript(work) {
  try {
    process.exitCode = (await work()) ?? 0
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    say(error.message)
    process.exitCode = 1
  }
}
