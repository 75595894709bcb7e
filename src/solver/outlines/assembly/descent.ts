import { Form } from './forms'
import { chooseNext, forgetLines, learnLines, nextX, nextY } from './lines'
import { costAt } from './probe'
import { settings } from './settings'
import { newSpot, setSpot } from './spot'
import { clampX, clampY } from './walls'

/** The best spot of the latest descent. */
export const reached = newSpot()

/** Moves one part downhill by cutting planes, and returns its weighted overlap. */
export function descend(form: Form, x: f64, y: f64, sheet: i32): f64 {
  x = clampX(form, sheet, x)
  y = clampY(form, sheet, y)
  setSpot(reached, form, x, y, sheet, costAt(form, x, y, sheet, Infinity))
  forgetLines()
  const steps = settings.descentSteps as i32
  for (let step = 1; step <= steps && reached.cost > 0; step++) {
    if (!learnLines(x, y) || !chooseNext(reached)) break
    x = nextX
    y = nextY
    // Nothing is learnt from the last try, so it may end early.
    const cost = costAt(form, x, y, sheet, step < steps ? Infinity : reached.cost)
    if (cost < reached.cost) setSpot(reached, form, x, y, sheet, cost)
  }
  return reached.cost
}
