// Moves all parts at once, down the sum of their squared overlaps (Imamichi, Yagiura and Nagamochi 2009).
import { TUNING } from '../tuning'
import type { WorkBudget } from '../../work-budget'
import type { Nest } from './nest'

interface Load {
  pressure: number
  leastSize: number
}

/** Returns half the sum of the squared depths that are left. Under a pressure, the container gives way too. */
function descend(nest: Nest, effort: WorkBudget, mayTurn: boolean, load?: Load): number {
  const { calls, job } = nest
  const { mostSteps, leastDrop } = load ? TUNING.squeezing : TUNING.relaxing
  calls.beginRelaxing(mayTurn, load?.pressure ?? 0, load?.leastSize ?? 0)
  for (let steps = 0; steps < mostSteps; steps += TUNING.progressWindow) {
    const drop = job.collider.counted(calls.relaxFor(TUNING.progressWindow))
    if (drop <= leastDrop * calls.relaxedEnergy() || effort.isOver()) break
  }
  if (load) nest.wall = nest.wall.resized(calls.relaxedSize())
  return calls.relaxedEnergy()
}

/** Returns whether no overlap is left. */
export function relax(nest: Nest, effort: WorkBudget, mayTurn = true): boolean {
  const energy = descend(nest, effort, mayTurn)
  // Turning makes the last digits slow to come, and sliding alone may settle them.
  const isNearlyThere =
    energy > 0 && energy < 1e-9 && mayTurn && nest.spots.some(({ form }) => form.kind.moreTurns === 'free')
  return isNearlyThere ? relax(nest, effort, false) : energy === 0
}

/** Turns parts only if sliding them is not enough. */
export const relaxGently = (nest: Nest, effort: WorkBudget): boolean =>
  relax(nest, effort, false) || relax(nest, effort)

/**
 * Shrinks or grows the container to where the parts jam, as they lie. Returns whether that gave a valid nest
 * smaller than `toBeat`; if not, the nest is left as it was.
 */
export function squeeze(nest: Nest, effort: WorkBudget, leastSize: number, toBeat: number): boolean {
  const wall = nest.wall
  const spots = nest.movable()
  let jam = 0
  let give = 0
  for (const pressure of TUNING.pressures) {
    // The parts give way like springs, so the energy tells how far they are pressed in.
    give = (2 * descend(nest, effort, true, { pressure, leastSize })) / pressure
    jam = nest.wall.size + give
    if (jam - give / 2 > toBeat) break
  }
  for (const margin of [0.05 * give, give, 10 * give]) {
    const size = Math.max(leastSize, jam + margin)
    if (size >= toBeat) break
    nest.wall = wall.resized(size)
    if (relax(nest, effort)) return true
  }
  nest.wall = wall
  nest.restore(spots)
  return false
}
