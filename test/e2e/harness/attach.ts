import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { chromium } from '@playwright/test'

export const DEBUGGING = '--remote-debugging-port=0'

/** For an app that was started by hand with `DEBUGGING`. Gives a function that connects to its page. */
export async function attacher(app: ChildProcess) {
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(app.stderr!).on(
      'line',
      (line) => line.includes('ws://') && resolve(line.split(' ').at(-1)!),
    )
    app.once('exit', (code) => reject(new Error(`The app ended with code ${code}`)))
  })
  return async () => {
    const browser = await chromium.connectOverCDP(address)
    const [context] = browser.contexts()
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))
    await page.waitForURL('app://normnest/index.html')
    return { browser, page }
  }
}

/** Asks the app to quit, and gives its exit code. It is killed if it does not. */
export async function quit(app: ChildProcess) {
  if (app.exitCode !== null || app.signalCode !== null) return app.exitCode
  const patience = setTimeout(() => process.kill(-app.pid!, 'SIGKILL'), 30_000)
  app.kill()
  const [code] = await once(app, 'exit')
  clearTimeout(patience)
  return code
}
