import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { printHead, printRow, showSeconds, type Settings } from './report'

interface Figures {
  steps: { seconds: number; density: number }[]
  megabytes: number
  verifySeconds: number
  stepMilliseconds: number
  stopMilliseconds: number
}

const JOBS: [kind: string, count: number, seconds: number][] = [
  ['discs', 1000, 3],
  ['rigid clumps of ten balls', 200, 3],
  ['discs', 10_000, 6],
  ['discs', 100_000, 40],
  ['balls', 10_000, 6],
  ['balls', 100_000, 40],
  ['discs and a giant', 100_000, 15],
]

export function benchLarge({ threads, only }: Settings): void {
  printHead(
    'Large jobs',
    'job',
    'first layout',
    'run',
    'density',
    'stop',
    'verifier',
    'step',
    'peak memory',
    'step and memory against 10,000',
  )
  const script = fileURLToPath(new URL('large-job.ts', import.meta.url))
  const atTenThousand = new Map<string, Figures>()
  for (const [kind, count, seconds] of JOBS.filter(([kind]) => only.test(kind))) {
    const output = execFileSync(
      process.execPath,
      [...process.execArgv, script, kind, ...[count, seconds, threads].map(String)],
      { encoding: 'utf8' },
    )
    const figures: Figures = JSON.parse(output)
    const { steps, megabytes, verifySeconds, stepMilliseconds, stopMilliseconds } = figures
    const smaller = atTenThousand.get(kind)
    if (count === 10_000) atTenThousand.set(kind, figures)
    printRow(
      `${count.toLocaleString('en')} ${kind}`,
      showSeconds(steps[0].seconds),
      `${seconds} s`,
      steps[steps.length - 1].density.toFixed(3),
      `${stopMilliseconds.toFixed(0)} ms`,
      showSeconds(verifySeconds),
      `${stepMilliseconds.toPrecision(2)} ms`,
      `${megabytes.toFixed(0)} MB`,
      smaller
        ? `${(stepMilliseconds / smaller.stepMilliseconds).toFixed(1)}× and ${(megabytes / smaller.megabytes).toFixed(1)}×`
        : '',
    )
  }
}
