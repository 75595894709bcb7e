// Forcing parts onto fixed sheets, and throwing out what then does not fit.
import type { Worth } from '../../goals/packer'
import { Nest } from '../search/nest'
import { relaxGently } from '../search/relax'
import { Separator } from '../search/separator'
import { spotAt, type Kind, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'

/** The parts that stay when the worst overlapping go, one by one, until none overlap. */
export function withoutOverlaps(separator: Separator, worth: Worth): Spot[] {
  const { nest } = separator
  const blame = (item: number): number => separator.overlapOf(item) / worth(nest.spots[item].form.kind.object)
  const suspects = [...nest.spots.keys()].filter((item) => item >= nest.firstMovable && blame(item) > 0)
  const gone = new Set<number>()
  while (suspects.some((item) => blame(item) > 0)) {
    const worst = suspects.reduce((a, b) => (blame(b) > blame(a) ? b : a))
    separator.forget(worst)
    gone.add(worst)
  }
  return nest.spots.filter((_, item) => item >= nest.firstMovable && !gone.has(item))
}

/** A valid layout near these spots, which may overlap. It leaves out what it cannot separate. */
export function mend({ job, random, effort }: Stage, spots: Spot[], sheet: number, worth: Worth): Spot[] {
  const nest = new Nest(job, job.wall, spots, 0, [sheet])
  const separator = new Separator(nest, random, effort)
  separator.survey()
  if (separator.total === 0 || relaxGently(nest, effort)) return nest.movable()
  separator.run(30, 2)
  return withoutOverlaps(separator, worth)
}

/** Puts each where it overlaps least. It begins anywhere, or where a part that made way has been. */
export function addNewcomers({ nest, mover }: Separator, newcomers: Kind[], vacated?: Spot): void {
  const { random } = mover
  for (const kind of newcomers) {
    const form = random.pick(kind.stock)
    const sheet = vacated?.sheet ?? random.below(nest.sheets.length)
    const { x, y } = vacated ?? { x: mover.anywhere(form, 0, sheet), y: mover.anywhere(form, 1, sheet) }
    nest.add(mover.move(-1, spotAt(form, x, y, sheet), 5))
  }
}

export interface Forcing {
  /** The job's sheets. The spots count them from 0. */
  sheets: number[]
  staying: Spot[]
  /** Where a part that made way has been. The newcomers begin there. */
  vacated?: Spot
  newcomers: Kind[]
  worth: Worth
  patience: number
}

/** Returns a valid layout, which lacks the parts that could not be separated. */
export function forceIn(
  { job, random, effort }: Stage,
  { sheets, staying, vacated, newcomers, worth, patience }: Forcing,
): Spot[] {
  const nest = new Nest(job, job.wall, staying, newcomers.length, sheets)
  const separator = new Separator(nest, random, effort)
  addNewcomers(separator, newcomers, vacated)
  return separator.run(patience, 2) ? nest.movable() : withoutOverlaps(separator, worth)
}
