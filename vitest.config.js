import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { BUNDLES, bundleTests } from './scripts/bundle-tests.js'

/** Tests that use `vi` may replace modules, globals or the clock, so each gets a process of its own. */
const MOCKING = readdirSync(new URL('test', import.meta.url), { recursive: true })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => /\.test\.tsx?$/.test(path))
  .filter((path) => /\bvi\./.test(readFileSync(new URL(path, import.meta.url), 'utf8')))

export default defineConfig({
  plugins: [bundleTests],
  test: {
    projects: [
      { extends: true, test: { name: 'mocking', include: MOCKING } },
      // Each bundle has its own copy of our modules, so these share only the packages, which load once.
      {
        extends: true,
        test: { name: 'plain', include: ['test/**/*.test.{ts,tsx}'], exclude: MOCKING, isolate: false },
      },
    ],
    server: { deps: { external: [BUNDLES] } },
    // Vitest would leave one core idle, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    // With a path given, a stray import of Electron never starts its download.
    env: { NORMNEST_INVARIANTS: '1', ELECTRON_OVERRIDE_DIST_PATH: 'not-for-unit-tests' },
    // These only catch a hang. A busy machine must not reach them.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
