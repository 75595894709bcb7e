import { take } from '../../demand'
import type { Wall } from '../contact/wall'
import { Nest } from '../search/nest'
import { Probe } from '../search/probe'
import { BOX, spotAt, type Form, type Kind, type Spot } from '../shapes/kind'
import { TUNING } from '../tuning'
import type { Builder, KindDemand } from './builder'
import { dropOnto } from './drop'
import { patternsOf, type Pattern } from './patterns'

/** The spots of a pattern within the wall's box. At phase 0 a copy of its first row is in the lower left corner. */
export function spread(
  { heading: [cos, sin], period, rows, repeat }: Pattern,
  { edges, noise }: Wall,
  phaseAlong: number,
  phaseAcross: number,
): Spot[] {
  const limitsOf = ({ bounds }: Form): number[] => Array.from(edges, (edge, k) => edge - bounds[BOX + k])
  const [originX, originY] = limitsOf(rows[0].form)
  const spots: Spot[] = []
  for (const { form, shift, rise } of rows) {
    const [left, bottom, right, top] = limitsOf(form).map((limit, k) => limit + (k < 2 ? -noise : noise))
    const corners = [left, right].flatMap((x) => [bottom, top].map((y) => [x - originX, y - originY]))
    const alongs = corners.map(([x, y]) => x * cos + y * sin)
    const levels = corners.map(([x, y]) => y * cos - x * sin)
    const [first, last, lowest, highest] = [alongs, levels].flatMap((list) => [
      Math.min(...list),
      Math.max(...list),
    ])
    const base = rise + phaseAcross * repeat.rise
    for (let k = Math.ceil((lowest - base) / repeat.rise); base + k * repeat.rise <= highest; k++) {
      const start = shift + k * repeat.shift + phaseAlong * period
      const level = base + k * repeat.rise
      for (let step = Math.ceil((first - start) / period); start + step * period <= last; step++) {
        const x = originX + (start + step * period) * cos - level * sin
        const y = originY + (start + step * period) * sin + level * cos
        if (x >= left && x <= right && y >= bottom && y <= top) spots.push(spotAt(form, x, y, 0))
      }
    }
  }
  return spots
}

/** The first kind, if there are enough copies of it for a pattern to pay. */
export function repeatedKind(demand: KindDemand): Kind | undefined {
  const [[kind, copies] = []] = demand
  return copies !== undefined && copies >= TUNING.fewestInPattern ? kind : undefined
}

/** Lays the first kind out in its best pattern, and drops the rest in. */
export const buildLattice: Builder = (site, demand) => {
  const { job, wall, sheet } = site
  const kind = repeatedKind(demand)
  const [left, bottom, right, top] = wall.edges
  const capacity = kind ? ((right - left) * (top - bottom)) / kind.area : Infinity
  if (!kind || capacity > 1e6) return dropOnto(site, demand, [])
  const empty = new Probe(new Nest(job, wall, [], 0, [sheet]))
  const phases =
    capacity > 5000
      ? [0]
      : wall.curve || empty.nest.count > 0
        ? [0, 0.2, 0.4, 0.6, 0.8]
        : [0, 0.25, 0.5, 0.75]
  let best: Spot[] = []
  for (const pattern of patternsOf(job.collider, kind).slice(0, Math.ceil(20_000 / capacity) + 1)) {
    for (const [along, across] of phases.flatMap((phase) => phases.map((other) => [phase, other]))) {
      const spots = spread(pattern, wall, along, across).filter(({ form, x, y }) =>
        empty.isFree(form, x, y, 0),
      )
      if (spots.length > best.length) best = spots
    }
  }
  // A pattern was only tried against its nearest rows, so each copy is tried again.
  const probe = new Probe(new Nest(job, wall, [], best.length, [sheet]))
  for (const spot of best.sort((a, b) => a.x - b.x || a.y - b.y)) {
    if (!demand.has(kind) || !probe.isFree(spot.form, spot.x, spot.y, 0)) continue
    probe.nest.add(spot)
    take(demand, kind)
  }
  return dropOnto(site, demand, probe.nest.movable())
}
