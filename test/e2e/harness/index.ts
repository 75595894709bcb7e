import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base } from '@playwright/test'
import { App, scratchFolder, type LaunchOptions } from './app'

export { expect } from '@playwright/test'
export { App, type LaunchOptions }

/** Smooth edges cost software WebGL four samples a pixel. */
const CHEAP_DRAWING = ['--webgl-antialiasing-mode=none', '--webgl-msaa-sample-count=0']

/** A window that opens at its size is laid out once, and paints only the examples that are then in sight. */
function newDataFolder(path: string, size = { width: 900, height: 600 }) {
  mkdirSync(path)
  writeFileSync(join(path, 'preferences.json'), JSON.stringify({ bounds: { x: 0, y: 0, ...size } }))
  return path
}

interface Fixtures {
  /** An empty folder, deleted after the test. */
  folder: string
  /** Starts the app with a data folder of its own. It is ended after the test. */
  launch: (options?: LaunchOptions) => Promise<App>
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async folder({}, use) {
    const folder = scratchFolder()
    await use(folder)
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  },
  async launch({ folder }, use, info) {
    const apps: App[] = []
    await use(async (options) => {
      const args = [...CHEAP_DRAWING, ...(options?.args ?? [])]
      const dataFolder =
        options?.dataFolder ?? newDataFolder(join(folder, `data-${apps.length}`), options?.size)
      apps.push(await App.launch({ ...options, dataFolder, args }))
      return apps.at(-1)!
    })
    if (info.status !== info.expectedStatus) {
      const path = join(info.outputDir, 'failure.png')
      await apps
        .at(-1)
        ?.page.screenshot({ path, timeout: 5000 })
        .catch(() => undefined)
    }
    for (const app of apps) await app.kill()
  },
})
