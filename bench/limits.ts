// Runs the built command line once on an input at each stated limit, and prints its processor time and memory.
// Usage, on Linux or macOS: npx tsx bench/limits.ts [--only REGEX] [--share 0.1] [--keep FOLDER]
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { LimitCase } from './limits/case'
import { DESIGN_CASE } from './limits/design'
import { IMPORT_CASES } from './limits/imports'
import { PROBLEM_CASES } from './limits/problems'
import { SVG_CASES } from './limits/svg'
import { TABLE_CASES } from './limits/tables'

/** Of processor time, all threads together. The system ends a run that takes more. */
const MOST_SECONDS = 60
const RECORD_USAGE = `process.on('exit', () => require('node:fs').writeFileSync('usage', JSON.stringify(process.resourceUsage())))`

const { values } = parseArgs({
  options: { only: { type: 'string' }, share: { type: 'string', default: '1' }, keep: { type: 'string' } },
})

function run(
  { files, command, program = [resolve('bin/normnest.js')] }: LimitCase,
  folder: string,
): { isMet: boolean; outcome: string } {
  const inputs = files(Number(values.share))
  for (const [name, content] of Object.entries(inputs)) writeFileSync(join(folder, name), content)
  writeFileSync(join(folder, 'usage.cjs'), `if (require('node:worker_threads').isMainThread) ${RECORD_USAGE}`)
  rmSync(join(folder, 'usage'), { force: true })
  const node = [process.execPath, '--require', './usage.cjs', ...program]
  const { status, signal, stderr } = spawnSync(
    'sh',
    [
      '-c',
      `ulimit -c 0; ulimit -t ${MOST_SECONDS}; exec "$@"`,
      'sh',
      ...node,
      ...command,
      ...Object.keys(inputs),
    ],
    { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] },
  )
  if (!existsSync(join(folder, 'usage')))
    return { isMet: false, outcome: `ended by ${signal}: over ${MOST_SECONDS} s, or out of memory` }
  const usage = JSON.parse(readFileSync(join(folder, 'usage'), 'utf8')) as NodeJS.ResourceUsage
  const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6
  const failure = status === 0 ? '' : `; exit ${status}: ${stderr.trim().split('\n')[0]}`
  return {
    isMet: status === 0,
    outcome: `${seconds.toFixed(1)} s, ${Math.round(usage.maxRSS / 1024)} MB${failure}`,
  }
}

for (const limit of [...IMPORT_CASES, ...SVG_CASES, ...TABLE_CASES, ...PROBLEM_CASES, DESIGN_CASE]) {
  if (values.only && !new RegExp(values.only).test(limit.name)) continue
  const folder = values.keep
    ? join(values.keep, limit.name.replace(/\W+/g, '-'))
    : mkdtempSync(join(tmpdir(), 'limit-'))
  mkdirSync(folder, { recursive: true })
  try {
    const { isMet, outcome } = run(limit, folder)
    console.log(`${isMet ? 'ok   ' : 'SHORT'} ${limit.name.padEnd(42)} ${outcome}`)
    if (!isMet) process.exitCode = 1
  } finally {
    if (!values.keep) rmSync(folder, { recursive: true })
  }
}
