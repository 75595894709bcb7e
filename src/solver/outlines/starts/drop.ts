import { copiesIn, take } from '../../demand'
import { MOST_COPIES } from '../job'
import { Mover } from '../search/mover'
import { Nest } from '../search/nest'
import type { Kind, Spot } from '../shapes/kind'
import { TUNING } from '../tuning'
import { areaOf, bulkOf, type Builder, type KindDemand, type Site } from './builder'

/** Low is far left, and then far down. */
const heightOf = ({ form, x, y }: Spot): number => x + 0.5 * form.bounds[2] + 0.02 * y

/** Lets a part fall to the left, glancing off what is in its way. */
function fall(mover: Mover, spot: Spot): Spot {
  const { random } = mover
  const { form, sheet } = spot
  let stride = form.kind.radius
  for (let step = 0; step < 40 && stride > 0.01 * form.kind.radius; step++) {
    const [leftward, downward] = step & 1 ? [0.3, 1] : [1, random.between(-0.5, 0.5)]
    const next =
      mover.freeSpotNear(form, spot.x - leftward * stride, spot.y - downward * stride, sheet) ?? spot
    const gain = heightOf(spot) - heightOf(next)
    if (gain > 0) spot = next
    stride *= gain > 0.1 * stride ? 1.5 : 0.6
  }
  return spot
}

/** The leftmost free spot that some samples lead to. Most are taken near `front`, where the parts so far end. */
function lowestSpot(mover: Mover, kind: Kind, front: number, samples: number): Spot | undefined {
  const { random } = mover
  let best: Spot | undefined
  let forms = kind.stock
  for (let sample = 0; sample < (best ? samples : 4 * samples); sample++) {
    if (sample % 16 === 15) forms = mover.formsOf(kind)
    const form = random.pick(forms)
    const edge = best ? best.x : front + kind.radius
    const x =
      sample % 3 < 2 && sample < samples
        ? edge - 4 * kind.radius * random.next() ** 2
        : mover.anywhere(form, 0)
    if (best && x > best.x + kind.radius) continue
    const free = mover.freeSpotNear(form, x, mover.anywhere(form, 1), 0)
    if (!free) continue
    if (best && heightOf(free) > heightOf(best) + 0.3 * kind.radius) continue
    const spot = fall(mover, free)
    if (!best || heightOf(spot) < heightOf(best)) best = spot
  }
  return best
}

/** Adds parts to those that are there, one by one, each as far left as it finds room. Returns them all. */
export function dropOnto(
  { job, wall, sheet, random }: Site,
  demand: KindDemand,
  placed: Spot[],
  samples?: number,
): Spot[] {
  let room = job.areaAt(wall.size) * (1 + 1e-9) - areaOf(placed)
  const smallest = [...demand.keys()].reduce((least, { area }) => Math.min(least, area), Infinity)
  const most = Math.max(
    0,
    Math.min(copiesIn(demand), Math.ceil(room / smallest), MOST_COPIES - placed.length),
  )
  const nest = new Nest(job, wall, placed, most, [sheet])
  const mover = new Mover(nest, random)
  samples ??= Math.max(16, Math.min(60, 8000 / Math.max(most, job.wanted.size)))
  let front = wall.edges[0]
  let leastFailed = Infinity
  for (const kind of [...demand.keys()]) {
    if (job.wanted.size > TUNING.kindsWorthSkipping && bulkOf(kind) > 0.93 * leastFailed) continue

    while (demand.has(kind) && kind.area <= room && nest.count < nest.capacity) {
      const spot = lowestSpot(mover, kind, front, samples)
      if (!spot) {
        leastFailed = Math.min(leastFailed, bulkOf(kind))
        break
      }
      nest.add(spot)
      take(demand, kind)
      room -= kind.area
      front = Math.max(front, spot.x + spot.form.bounds[2])
    }
  }
  return nest.movable()
}

export const buildByDropping: Builder = (site, demand) => dropOnto(site, demand, [])
