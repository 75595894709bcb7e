// Published results: the sphere cases whose radii follow a formula, or any folder of instances.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadProblem, solve } from '../src/api'
import { CASES, type Case } from './cases'
import { printHead, printRow, type Settings } from './report'

const SAME_VALUE = 1e-7

const showGap = (gap: number): string =>
  Math.abs(gap) <= SAME_VALUE ? '0' : `${Number((100 * gap).toPrecision(3))}%`

async function benchCases(title: string, cases: Case[], settings: Settings): Promise<void> {
  const { seeds, threads, only, seconds, isFullTime } = settings
  printHead(title, 'case', 'reference', 'from', 'goal', 'limit', ...seeds.map((seed) => `seed ${seed}`))
  for (const { name, problem, bestKnown, source, goal, seconds: own } of cases) {
    if (!only.test(name)) continue
    const time = Math.min(own, seconds)
    const sense = problem.objective.startsWith('max') ? -1 : 1
    const target = isFullTime ? undefined : bestKnown * (1 + sense * goal)
    const runs: string[] = []
    for (const seed of seeds) {
      const { best, history } = await solve(problem, { time, threads, seed, target })
      const gap = best ? sense * (best.arrangement.value / bestKnown - 1) : Infinity
      const when = isFullTime ? '' : ` in ${history.at(-1)?.seconds.toFixed(1)} s`
      runs.push(gap > goal ? `**${showGap(gap)}**` : showGap(gap) + when)
    }
    printRow(name, bestKnown, source, showGap(goal), `${time} s`, ...runs)
  }
}

export const benchRecords = (settings: Settings): Promise<void> => benchCases('Spheres', CASES, settings)

/** The folder holds the problems, and a targets.tsv with the columns case, reference, allowed_gap, seconds and source. */
export async function benchInstances(settings: Settings): Promise<void> {
  const { folder } = settings
  if (!folder) return console.log('\nNo instances were run: name their folder with --instances.')
  const rows = readFileSync(join(folder, 'targets.tsv'), 'utf8').trim().split(/\r?\n/).slice(1)
  const cases: Case[] = []
  for (const [name, reference, goal, seconds, source = ''] of rows.map((row) => row.split('\t'))) {
    const problem = await loadProblem(join(folder, `${name}.json`))
    cases.push({
      name,
      problem,
      bestKnown: Number(reference),
      goal: Number(goal),
      seconds: Number(seconds),
      source,
    })
  }
  await benchCases('Instances', cases, settings)
}
