import type { Command } from 'commander'
import { row } from './describe'
import { addRunFlags, positiveNumber, type RunFlags } from './flags'
import { addJobFlags, openJob, type JobFlags } from './job'
import { Failure, report, showProgress } from './output'
import { secondsLeft, untilStopped } from './run'

const DEFAULT_SECONDS = 10
const NOT_KNOWN = 3

async function fitFiles(files: string[], flags: RunFlags & JobFlags & { size?: number }): Promise<void> {
  const { willItFit } = await import('../api/prove')
  const { problem, warmStart, save } = await openJob(files, flags)
  const { threads, seed, size, json } = flags
  await untilStopped(async (signal) => {
    const { answer, reason, layout, bound, seconds } = await willItFit(problem, {
      time: secondsLeft(flags.time ?? DEFAULT_SECONDS, problem),
      ...{ threads, seed, size, warmStart, signal },
      onProgress: (progress) =>
        showProgress(`${progress.seconds.toFixed(1)} s  searching for a fit, or a proof that there is none`),
    })
    const out = layout && (await save(layout))
    report(json, { answer, reason, bound: bound?.value, boundReason: bound?.reason, seconds, out }, [
      `${{ yes: 'Yes', no: 'No', unknown: 'Not known' }[answer]}. ${reason}`,
      ...(out ? [row('written', out)] : []),
    ])
    if (answer !== 'yes') throw new Failure('', answer === 'no' ? 1 : NOT_KNOWN)
  })
}

export function addFit(program: Command): void {
  const command = program
    .command('fit')
    .description('will all copies fit one container? Yes with a layout, no with a proof, or not known')
    .argument('<files...>', 'as for solve')
    .option('--size <length>', "the container's free length, if it has one", positiveNumber)
  addJobFlags(addRunFlags(command, DEFAULT_SECONDS)).action(fitFiles)
}
