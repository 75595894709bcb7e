import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '../harness'
import { quit } from '../harness/attach'
import { inDatabase } from '../harness/database'
import { run, startApp, writeProblem } from './installed'

const SCRIPT = `
import { loadProblem, solve, verify, type Layout } from 'normnest'
const { layout } = await solve(await loadProblem('discs.json'), { iterations: 20, threads: 1 })
const found: Layout | undefined = layout
console.log(String(found && verify(found).valid))
// @ts-expect-error The declarations must know better than this.
export const wrong = () => solve('discs.json')
`

async function expectWorking(folder: string, normnest: string) {
  const problem = writeProblem(folder)
  await run(folder, normnest, 'solve', problem, '--time', '60', '--target', '3.0001', '--out', 'layout.json')
  expect(JSON.parse(readFileSync(join(folder, 'layout.json'), 'utf8')).value).toBeCloseTo(3, 3)

  // Only a page that has loaded and opened the file makes a project of it.
  const app = await startApp(folder, normnest, problem)
  app.stderr.resume()
  const names = () =>
    inDatabase(join(folder, 'data'), (database) =>
      database.prepare('SELECT name FROM projects').pluck().all(),
    )
  try {
    await expect.poll(() => names().catch(String), { timeout: 120_000 }).toEqual(['Discs'])
  } finally {
    expect.soft(await quit(app)).toBe(0)
  }
}

test('installed from npm pack, the command solves and opens the app', async ({ folder }) => {
  const [{ filename }] = JSON.parse(await run('.', 'npm', 'pack', '--json', '--pack-destination', folder))
  await run(folder, 'npm', 'install', '--global', '--prefix', join(folder, 'prefix'), `./${filename}`)
  await expectWorking(folder, join(folder, 'prefix', 'bin', 'normnest'))
})

test('installed from a git URL, so it does, and the library has its types', async ({ folder }) => {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const commit = (await run('.', 'git', 'rev-parse', 'HEAD')).trim()
  await run(folder, 'npm', 'install', `git+${pathToFileURL('.')}#${commit}`)
  await expectWorking(folder, join(folder, 'node_modules', '.bin', 'normnest'))

  writeFileSync(join(folder, 'script.ts'), SCRIPT)
  await run(folder, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'script.ts')
  expect(await run(folder, process.execPath, 'script.js')).toBe('true\n')
})
