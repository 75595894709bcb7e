import type { Relaxer } from '../system/relaxer'
import { TUNING } from '../tuning'
import { fitAt, loosen, type Judge } from './tighten'

/** A valid layout soon, from a start at the likely size: a short descent, and then as much room as it takes. */
export function firstFit(relaxer: Relaxer, judge: Judge): void {
  const { system } = relaxer
  const { goal, gauge } = system
  const steps = system.copies.length > 20_000 ? 25 : 150
  if (
    system.size === goal.floor &&
    fitAt(relaxer, goal.floor, 0.01 * gauge.spacing(goal.floor), steps) &&
    judge.accept()
  )
    return
  relaxer.press(TUNING.firstSoftness)
  relaxer.relax(steps, TUNING.hopPrecision)
  const squeezed = system.save()
  loosen(
    relaxer,
    Math.max(system.size, Math.min(relaxer.estimate, system.size + 0.1 * gauge.sizeUnit(system.size))),
    0.03,
    judge,
    steps,
  )
  relaxer.dropTouchPoints()
  system.restore(squeezed)
}
