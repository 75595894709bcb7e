import { take } from '../../demand'
import { Nest } from '../search/nest'
import { Probe } from '../search/probe'
import type { Kind, Spot } from '../shapes/kind'
import { TUNING } from '../tuning'
import type { Builder, KindDemand, Site } from './builder'
import { dropOnto } from './drop'
import { spread } from './lattice'
import { patternsOf } from './patterns'

/** The leftmost copies of the pattern that gets this many the farthest left, of a few patterns in random phases. */
function bestBand({ job, wall, random }: Site, probe: Probe, kind: Kind, copies: number): Spot[] {
  let best: Spot[] = []
  let least = Infinity
  for (const pattern of patternsOf(job.collider, kind).slice(0, TUNING.bandPatterns)) {
    const blur = TUNING.bandBlur * kind.radius * random.next()
    for (let phase = 0; phase < TUNING.bandPhases; phase++) {
      const [along, across] = [0, 1].map((axis) => ((phase >> axis) & 1 || phase > 3 ? random.next() : 0))
      const all = spread(pattern, wall, along, across).sort((a, b) => a.x - b.x)
      const band: Spot[] = []
      for (const spot of all)
        if (band.length < copies && probe.isFree(spot.form, spot.x, spot.y, 0)) band.push(spot)
      job.collider.work += all.length
      const middle = blur + band.reduce((sum, { x }) => sum + x, 0) / copies
      if (band.length < copies || middle >= least) continue
      least = middle
      best = band
    }
  }
  return best
}

/** The repeated kinds with their copies, but for those small enough to fill the gaps between the others. */
export function bandedKinds(demand: KindDemand): [Kind, number][] {
  const moment = (power: number): number =>
    [...demand].reduce((sum, [{ area }, copies]) => sum + copies * area ** power, 0)
  const leastArea = (TUNING.leastBandedArea * moment(2)) / moment(1)
  const leastTotal = TUNING.leastBandShare * moment(1)
  return [...demand].filter(
    ([{ area }, copies]) => copies >= TUNING.fewestInBand && area >= leastArea && copies * area >= leastTotal,
  )
}

/** Gives each of the bulkiest repeated kinds a stretch of its own in a pattern, and drops the rest in. */
export function bandOnto(site: Site, demand: KindDemand, placed: Spot[]): Spot[] {
  const { job, wall, sheet, random } = site
  const banded = bandedKinds(demand)
  const capacity = banded.reduce((sum, [, copies]) => sum + copies, 0)
  const probe = new Probe(new Nest(job, wall, placed, capacity, [sheet]))
  for (const [kind, copies] of random.shuffle(banded)) {
    // A pattern was only tried against its nearest rows, so each copy is tried again.
    for (const spot of bestBand(site, probe, kind, copies)) {
      if (!probe.isFree(spot.form, spot.x, spot.y, 0)) continue
      probe.nest.add(spot)
      take(demand, kind)
    }
  }
  return dropOnto(site, demand, probe.nest.movable())
}

export const buildBands: Builder = (site, demand) => bandOnto(site, demand, [])
