import { availableParallelism, cpus } from 'node:os'
import { Argument, program } from 'commander'
import { benchBaseline } from './baseline'
import { benchKernel } from './kernel'
import { benchLarge } from './large'
import { benchOutlines } from './outlines'
import { benchInstances, benchRecords } from './records'
import type { Settings } from './report'
import { benchSolids } from './solids'
import { benchThreads } from './threads'
import { benchTurning } from './turning'

const PARTS: Record<string, (settings: Settings) => unknown> = {
  records: benchRecords,
  instances: benchInstances,
  baseline: benchBaseline,
  kernel: benchKernel,
  threads: benchThreads,
  large: benchLarge,
  turning: benchTurning,
  solids: benchSolids,
  outlines: benchOutlines,
}

program
  .name('npm run bench --')
  .description('Measures the solver, and prints tables in Markdown. Run nothing beside it.')
  .addArgument(new Argument('[parts...]', 'all by default').choices(Object.keys(PARTS)))
  .option('--seeds <count>', 'runs of each case', Number, 3)
  .option('--first-seed <seed>', 'that of the first run', Number, 1)
  .option('--threads <count>', 'worker threads', Number, 2)
  .option('--time <seconds>', 'a cap on the time of each case', Number, Infinity)
  .option('--full-time', 'go on after a case has reached its goal', false)
  .option('--only <pattern>', 'only the cases whose names match', '')
  .option('--instances <folder>', 'problems and their targets.tsv, for the part "instances"')
  .parse()

const flags = program.opts()
const seeds = Array.from({ length: flags.seeds }, (_, index) => flags.firstSeed + index)
const settings = {
  seeds,
  threads: flags.threads,
  only: new RegExp(flags.only),
  seconds: flags.time,
  isFullTime: flags.fullTime,
  folder: flags.instances,
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.versions.node}`)
for (const part of program.args.length > 0 ? program.args : Object.keys(PARTS)) await PARTS[part](settings)
