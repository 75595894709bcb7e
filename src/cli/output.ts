/** The command ran, but its answer is no: exit code 1. An empty message means that all is said already. */
export class Failure extends Error {
  constructor(
    message = '',
    readonly exitCode = 1,
  ) {
    super(message)
  }
}

/** Names come from files, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD')

let isProgressShown = false

function clearProgress(): void {
  if (isProgressShown) process.stderr.write('\r\x1b[K')
  isProgressShown = false
}

/** Rewrites one line on a terminal. In a log it would only be noise. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`)
  isProgressShown = true
}

export function warn(text: string): void {
  clearProgress()
  process.stderr.write(`${printable(text)}\n`)
}

/** A command's result on standard output: one line of JSON under `--json`, or else lines for people. */
export function report(asJson: boolean | undefined, data: object, lines: string[]): void {
  clearProgress()
  const text = asJson ? JSON.stringify(data) : printable(lines.join('\n'))
  if (text) process.stdout.write(`${text}\n`)
}
