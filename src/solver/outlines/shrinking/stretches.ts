// How well one stretch of a strip is packed hardly depends on the others. So a new layout may keep the two ends of
// good ones, and try its luck only between them.
import { multiply, turnMatrix } from '../../../geometry/math/matrix'
import type { Random } from '../../../geometry/math/random'
import { take } from '../../demand'
import type { Job } from '../job'
import { BOX, spotAt, type Spot } from '../shapes/kind'
import { stockFormOf } from '../shapes/turns'
import { demandBeyond, type KindDemand } from '../starts/builder'
import { TUNING } from '../tuning'
import type { Packing } from './packing'

export interface Ends {
  /** Each as far from its end of the strip as it was, with that end at x = 0. */
  left: Spot[]
  right: Spot[]
  /** The lengths of strip that they fill. */
  lengths: [number, number]
}

const HALF_TURN = turnMatrix(2, 180)

export const movedAlong = (spots: Spot[], shift: number): Spot[] =>
  spots.map(({ form, x, y }) => spotAt(form, x + shift, y, 0))

/** The same layout end for end, if all its parts may be turned so. */
function reversed(spots: Spot[]): Spot[] {
  const turned = spots.flatMap(({ form, x, y }) => {
    const opposite = stockFormOf(form.kind, multiply(HALF_TURN, form.matrix))
    return opposite ? spotAt(opposite, -x, -y, 0) : []
  })
  return turned.length === spots.length ? turned : spots
}

/** The parts within `length` of one end, or short of the first above average area that is no longer wanted. */
function endOf({ size, spots }: Packing, side: number, length: number, demand: KindDemand): [Spot[], number] {
  const moved = movedAlong(spots, (-side * size) / 2)
  const kept: Spot[] = []
  for (const spot of moved.sort((a, b) => side * (b.x - a.x))) {
    const { kind } = spot.form
    const distance = -side * spot.x
    if (distance > length) break
    if (!demand.has(kind) && kind.area > 1) return [kept, distance]
    if (!demand.has(kind)) continue
    take(demand, kind)
    kept.push(spot)
  }
  return [kept, length]
}

/** The left end of one of the parents, which stand best first, and the right end of the same or another. */
export function endsOf(job: Job, parents: Packing[], random: Random): Ends {
  const pick = (): Packing => parents[Math.floor(parents.length * random.next() ** 2)]
  const first = pick()
  const second = random.next() < TUNING.crossShare ? pick() : first
  const demand = demandBeyond(job, [])
  const turned = (parent: Packing): Packing =>
    random.next() < 0.5 ? parent : { ...parent, spots: reversed(parent.spots) }
  const leftParent = turned(first)
  const rightParent = second === first ? leftParent : turned(second)
  const keptShare = random.between(TUNING.keptShare[0], TUNING.keptShare[1])
  // Now and then the left end is all that is kept.
  const leftShare = keptShare * Math.min(1, random.between(0.3, 1.3))
  const [left, leftLength] = endOf(leftParent, -1, leftShare * first.size, demand)
  const [right, rightLength] = endOf(rightParent, 1, (keptShare - leftShare) * first.size, demand)
  return { left, right, lengths: [leftLength, rightLength] }
}

/** Adds the right end behind all other parts. */
export function closedWith(spots: Spot[], { right }: Ends): Spot[] {
  const front = spots.reduce(
    (most, { form, x }) => Math.max(most, x + form.bounds[BOX + 2] + form.kind.reach),
    -Infinity,
  )
  const back = right.reduce(
    (least, { form, x }) => Math.min(least, x + form.bounds[BOX] - form.kind.reach),
    0,
  )
  return [...spots, ...movedAlong(right, front - back)]
}
