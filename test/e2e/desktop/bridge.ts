import type { Page } from '@playwright/test'
import { fromWire, toWire, unwrap } from '../../../src/ipc/wire'
import { expect } from '../harness'

interface WithPage {
  page: Page
}

/** Asks the main process as the page does. */
export async function ask({ page }: WithPage, name: string, request?: unknown): Promise<any> {
  const send = ([name, request]: any[]) => window.normnest.request(name, request)
  return fromWire(unwrap(await page.evaluate(send, [name, toWire(request)])))
}

/** Starts to record an event. Gives a function for all that came since. */
export async function record({ page }: WithPage, name: string) {
  const events = await page.evaluateHandle((name: any) => {
    const events: unknown[] = []
    window.normnest.listen(name, (event) => events.push(event))
    return events
  }, name)
  return async (): Promise<any[]> => fromWire(await events.jsonValue())
}

export async function first(events: () => Promise<any[]>, matches = (event: any) => Boolean(event)) {
  await expect.poll(async () => (await events()).some(matches)).toBe(true)
  return (await events()).find(matches)
}

export async function solveToEnd(app: WithPage, request: object) {
  const results = await record(app, 'solve:done')
  const { runId } = await ask(app, 'solve:start', { threads: 1, ...request })
  return first(results, (result) => result.runId === runId)
}

/** Gives the run's id once it has a layout. */
export async function solveOnAndOn(app: WithPage, request: object): Promise<string> {
  const progress = await record(app, 'solve:progress')
  await ask(app, 'solve:start', { threads: 1, time: 600, ...request })
  return (await first(progress, ({ best }) => best)).runId
}

export const projectNames = async (app: WithPage): Promise<string[]> =>
  (await ask(app, 'projects:list')).map(({ name }: any) => name).sort()
