import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { verifyLayout } from '../../../src/model/verify'
import { toPlacements } from '../../../src/model/arrangement'
import { discs, gradedDiscs } from '../../main/samples'
import { expect, test, type App } from '../harness'
import { ask, first, projectNames, record, solveOnAndOn, solveToEnd } from './bridge'

const problem = gradedDiscs(40)

const isValid = ({ arrangement, ...rest }: any) =>
  verifyLayout({ ...rest, value: arrangement.value, placements: toPlacements(rest.problem, arrangement) })
    .valid

/** Gives a function that ends the latest thread that the main process has started or called. */
async function watchThreads({ electron }: App) {
  const threads = await electron.evaluateHandle(() => {
    const { Worker } = process.getBuiltinModule('node:worker_threads')
    const byMethod: Record<string, any> = {}
    const post = Worker.prototype.postMessage
    Worker.prototype.postMessage = function (message, ...rest) {
      byMethod[message.method] = this
      return post.call(this, message, ...rest)
    }
    return byMethod
  })
  return (method: string) => threads.evaluate((byMethod, method) => byMethod[method].terminate(), method)
}

test('a crashed thread costs no result, and the app carries on', async ({ launch }) => {
  const app = await launch()
  const endThreadOf = await watchThreads(app)
  const { id } = await ask(app, 'projects:create', { name: 'Plate', problem })
  const results = await record(app, 'solve:done')
  const runId = await solveOnAndOn(app, { projectId: id, problem })
  await endThreadOf('solve')
  const result = await first(results)
  expect(result.warnings).toEqual([expect.stringContaining('crashed')])
  expect(isValid(result.layout)).toBe(true)

  await endThreadOf('putRun')
  expect((await ask(app, 'runs:load', { id: runId })).layout).toEqual(result.layout)
  expect((await solveToEnd(app, { projectId: id, problem, iterations: 2 })).run).toMatchObject({
    ending: 'iterations',
  })
})

test('a crashed window comes back, and its run has gone on', async ({ launch }) => {
  const app = await launch()
  const { id } = await ask(app, 'projects:create', { name: 'Plate', problem })
  const runId = await solveOnAndOn(app, { projectId: id, problem })
  // Playwright gives up a page that has crashed, so the new one is reached through the main process.
  const inNewPage = (script: string) =>
    app.electron.evaluate(
      ({ webContents }, script) => webContents.getAllWebContents()[0].executeJavaScript(script),
      script,
    )
  await app.electron.evaluate(({ webContents }) => {
    const [contents] = webContents.getAllWebContents()
    process.kill(contents.getOSProcessId(), 'SIGKILL')
    return new Promise((resolve) => contents.once('did-finish-load', () => resolve(undefined)))
  })
  await expect.poll(() => inNewPage('document.title')).toContain('Plate')
  const state = await inNewPage("normnest.request('app:ready')")
  expect(state.value.activeRuns).toMatchObject([{ runId, projectId: id }])
  await app.close()

  const again = await launch({ dataFolder: app.dataFolder })
  const { run, layout } = await ask(again, 'runs:load', { id: runId })
  expect(run.ending).toBe('stopped')
  expect(isValid(layout)).toBe(true)
})

test('a damaged database is announced, and its backup can be restored', async ({ launch }) => {
  const before = await launch()
  await ask(before, 'projects:create', { name: 'Plate', problem: discs(2) })
  await before.close()
  writeFileSync(join(before.dataFolder, 'normnest.db'), 'This is not a database. '.repeat(999))
  const app = await launch({ dataFolder: before.dataFolder })
  await expect(app.page.getByText(/The database was damaged/)).toBeVisible()
  expect(await projectNames(app)).toEqual([])
  await app.page.getByRole('button', { name: /Restore/ }).click()
  await expect(app.page.getByText('Plate', { exact: true })).toBeVisible()
})
