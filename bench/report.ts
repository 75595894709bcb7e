import type { SolveResult } from '../src/solver/options'

export interface Settings {
  seeds: number[]
  threads: number
  only: RegExp
  /** Caps each run's own time. */
  seconds: number
  /** Whether a run goes on once it has reached its goal. */
  isFullTime: boolean
  /** Of instances that are not part of the project. */
  folder?: string
}

export function printHead(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`)
  printRow(...columns)
  printRow(...columns.map(() => '---'))
}

export const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`)

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

export const showSeconds = (seconds: number): string =>
  seconds < Infinity ? `${seconds.toFixed(seconds < 10 ? 2 : 1)} s` : 'never'

/** When a minimising run first had a value this low. */
export const secondsTo = ({ history }: SolveResult, value: number): number =>
  history.find((step) => step.value <= value)?.seconds ?? Infinity
