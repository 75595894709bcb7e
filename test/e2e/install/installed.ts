import { execFile, spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { discs } from '../../main/samples'
import { virtualDisplay } from '../harness/display'

/** What a user's shell would hold: nothing of the npm that started the tests, and none of this clone's tools. */
const userEnvironment = () => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
})

/** Gives what it printed, and rejects if it fails. */
export async function run(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd, env: userEnvironment() })).stdout
}

/** Seven unit discs, which need the radius 3. */
export function writeProblem(folder: string) {
  writeFileSync(join(folder, 'discs.json'), JSON.stringify(discs(7)))
  return 'discs.json'
}

export async function startApp(folder: string, command: string, ...args: string[]) {
  const env = { ...userEnvironment(), ...(await virtualDisplay()), NORMNEST_DATA: join(folder, 'data') }
  return spawn(command, args, { cwd: folder, env, detached: true, stdio: ['ignore', 'ignore', 'pipe'] })
}
