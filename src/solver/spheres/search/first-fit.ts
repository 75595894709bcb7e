import type { Relaxer } from '../system/relaxer'
import { TUNING } from '../tuning'
import { fitAt, offerMeanwhile, type Judge } from './tighten'

/** From a start at the likely size: a valid layout after a short descent, and others as the descent goes on. */
export function firstFit(relaxer: Relaxer, judge: Judge): void {
  const { system } = relaxer
  const { goal, gauge, size } = system
  const firstSteps = system.roster.freeSpheres > 20_000 ? 25 : 100
  if (size === goal.floor && fitAt(relaxer, size, 0.01 * gauge.spacing(size), firstSteps) && judge.accept())
    return
  for (let steps = firstSteps, slack = 0.03; steps < TUNING.hopSteps; steps *= 4, slack /= 2) {
    relaxer.press(TUNING.firstSoftness, size)
    const outcome = relaxer.relax(steps, TUNING.hopPrecision)
    offerMeanwhile(relaxer, slack, judge, steps)
    if (outcome !== 'unfinished') return
  }
}
