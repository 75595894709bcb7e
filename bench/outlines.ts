// Outline nesting: the first layout and the memory of large jobs.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { printHead } from './report'

/** Stock, kinds, copies of each, vertices of each, and seconds. */
const GENERATED = [
  ['strip', 100, 1, 2000, 5],
  ['sheets', 100, 1, 2000, 5],
  ['strip', 20, 50, 2000, 15],
  ['strip', 1000, 1, 2000, 30],
]

export function benchOutlines(): void {
  printHead(
    'Outlines',
    'stock',
    'parts',
    'kinds',
    'vertices each',
    'first layout',
    'density',
    'longest pause',
    'peak memory',
  )
  const script = fileURLToPath(new URL('outlines-large.ts', import.meta.url))
  // Each job has a process of its own, so that the peak is its own too.
  for (const job of GENERATED)
    execFileSync(process.execPath, ['--import', 'tsx', script, ...job.map(String)], {
      stdio: 'inherit',
    })
}
