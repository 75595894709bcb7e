// Moves all parts at once, down the sum of their squared overlaps (Imamichi, Yagiura and Nagamochi 2009).
import { TUNING } from '../tuning'
import type { WorkBudget } from '../../work-budget'
import { minimise, type Landscape } from './minimise'
import type { Nest } from './nest'

/** The variables are x, y and an arc length for each movable part, then the container's size. */
class Overlaps implements Landscape {
  /** Half the sum of the squared depths, at the latest measurement. */
  energy = 0
  readonly floor: number
  readonly point: Float64Array
  /** Where the kernel has them, and then their slope. */
  private readonly variables: number

  /** Under a `pressure` the container shrinks against the parts, though not below `leastSize`. */
  constructor(
    private readonly nest: Nest,
    private readonly effort: WorkBudget,
    mayTurn: boolean,
    private readonly pressure = 0,
    private readonly leastSize = 0,
  ) {
    this.floor = pressure > 0 ? -Infinity : 0
    this.variables = nest.calls.beginRelaxing(mayTurn) >>> 3
    const last = 3 * (nest.count - nest.firstMovable)
    this.point = nest.job.collider.kernel.numbers.slice(this.variables, this.variables + last + 1)
    this.point[last] = nest.wall.size
  }

  isStalled(drop: number): boolean {
    return drop < (this.pressure > 0 ? 0.004 : 0.08) * this.energy || this.effort.isOver()
  }

  measure(point: Float64Array, slope: Float64Array): number {
    const { nest, variables, pressure } = this
    const { collider } = nest.job
    const last = point.length - 1
    if (pressure > 0) nest.wall = nest.wall.resized(point[last])
    collider.kernel.numbers.set(point, variables)
    const energy = collider.counted(nest.calls.measure())
    slope.set(collider.kernel.numbers.subarray(variables + point.length, variables + 2 * point.length))
    collider.work += TUNING.workPerRelaxStep + TUNING.workPerVariable * point.length
    const below = pressure > 0 ? Math.max(0, this.leastSize - point[last]) : 0
    this.energy = energy + (below * below) / 2
    slope[last] = pressure > 0 ? slope[last] + pressure - below : 0
    return this.energy + pressure * point[last]
  }
}

/** Returns whether no overlap is left. */
export function relax(nest: Nest, effort: WorkBudget, mayTurn = true): boolean {
  const overlaps = new Overlaps(nest, effort, mayTurn)
  const energy = minimise(overlaps, overlaps.point, 600)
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
    const overlaps = new Overlaps(nest, effort, true, pressure, leastSize)
    minimise(overlaps, overlaps.point, 300)
    // The parts give way like springs, so the energy tells how far they are pressed in.
    give = (2 * overlaps.energy) / pressure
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
