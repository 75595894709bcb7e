// Solves one generated job and prints its row. Arguments: stock, kinds, copies, vertices, seconds.
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { solve } from '../src/solver/solve'
import { generatedJob } from './outlines-parts'

const stock = process.argv[2]
const [kinds, copies, vertices, time] = process.argv.slice(3).map(Number)
const problem = generatedJob(kinds, copies, vertices, stock)
const pauses = monitorEventLoopDelay()
let first: number | undefined
const { best, history } = await solve(problem, {
  time,
  onProgress: (progress) => {
    if (progress.best) first ??= progress.best.density
    pauses.enable()
  },
})
const cells = [
  stock,
  kinds * copies,
  kinds,
  vertices,
  `${history[0]?.seconds.toFixed(1)} s`,
  `${(100 * (first ?? 0)).toFixed(1)}% at first, ${(100 * (best?.density ?? 0)).toFixed(1)}% after ${time} s`,
  `${(pauses.max / 1e6).toFixed(0)} ms`,
  `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`,
]
console.log(`| ${cells.join(' | ')} |`)
