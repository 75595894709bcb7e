// Many copies of one part pack best in a repeating pattern: rows of one form, or of two in turn.
import { matrixDistance, scaleMatrix } from '../../../model/math/matrix'
import type { Collider } from '../contact/collider'
import type { Wall } from '../contact/wall'
import { Nest } from '../search/nest'
import { Probe } from '../search/probe'
import { BOX, spotAt, type Form, type Kind, type Spot } from '../shapes/kind'
import { take, type Builder, type Demand } from './builder'
import { dropOnto } from './drop'

/** A row runs along `axis`, with a copy every `period`. It lies `rise` across from the first, and `shift` along. */
interface Row {
  form: Form
  shift: number
  rise: number
}

/** Two rows, and where the first comes again. */
interface Pattern {
  axis: number
  period: number
  rows: [Row, Row]
  repeat: Row
}

const FEWEST_COPIES = 8
const SHIFTS = 12
const STRETCHES = [1, 1.15, 1.4, 1.732, 2]

/** How much further a form must go along `axis` to be clear of another; 0 if it is. It may take several goes. */
function shove(
  collider: Collider,
  form: Form,
  other: Form,
  axis: number,
  ahead: number,
  aside: number,
): number {
  collider.x = axis === 0 ? ahead : aside
  collider.y = axis === 0 ? aside : ahead
  if (collider.collide(form, other) === 0) return 0
  const { data } = collider.contacts
  const stride = 0.05 * form.kind.radius
  return data[1 + axis] > 0.02 ? Math.min(data[0] / data[1 + axis], data[0] + stride) : data[0] + stride
}

const spanOf = ({ kind }: Form): number => 2.1 * (kind.radius + kind.reach)

function shortestPeriod(collider: Collider, form: Form, axis: number): number {
  let period = form.kind.area / spanOf(form)
  for (let multiple = 1; multiple * period < spanOf(form); multiple++) {
    const step = shove(collider, form, form, axis, multiple * period, 0)
    if (step > 0) [period, multiple] = [period + step / multiple, 0]
  }
  return period
}

/** The lowest that a new row can lie over the earlier ones. */
function nextRow(collider: Collider, axis: number, period: number, earlier: Row[], form: Form): Row {
  const span = spanOf(form)
  const rowAt = (shift: number): Row => {
    let rise = Math.max(
      earlier[earlier.length - 1].rise,
      earlier.length > 1 ? (2 * form.kind.area) / period : 0,
    )
    for (let before = -1; before !== rise;) {
      before = rise
      for (const row of earlier) {
        const offset = shift - row.shift
        for (
          let aside = offset - period * Math.floor((offset + span) / period);
          aside < span;
          aside += period
        )
          rise += shove(collider, form, row.form, 1 - axis, rise - row.rise, aside)
      }
    }
    return { form, shift, rise }
  }
  const lower = (best: Row, shift: number): Row => {
    const row = rowAt(shift)
    return row.rise < best.rise - 1e-12 ? row : best
  }
  let best = rowAt(0)
  for (let k = 1; k < SHIFTS; k++) best = lower(best, (k * period) / SHIFTS)
  for (let step = period / SHIFTS / 2; step > 1e-4 * period; step /= 2)
    best = lower(lower(best, best.shift + step), best.shift - step)
  return best
}

const knownPatterns = new WeakMap<Kind, Pattern[]>()

/** The densest first. */
function patternsOf(collider: Collider, kind: Kind): Pattern[] {
  const known = knownPatterns.get(kind)
  if (known) return known
  const patterns: Pattern[] = []
  const done = new Set<Form>()
  for (const form of kind.stock.slice(0, 12)) {
    if (done.has(form)) continue
    const opposite =
      kind.stock.find(({ matrix }) => matrixDistance(matrix, scaleMatrix(form.matrix, -1)) < 1e-9) ?? form
    done.add(opposite)
    for (const axis of [0, 1]) {
      const shortest = shortestPeriod(collider, form, axis)
      for (const period of STRETCHES.map((stretch) => stretch * shortest)) {
        for (const partner of new Set([form, opposite])) {
          const first = { form, shift: 0, rise: 0 }
          const second = nextRow(collider, axis, period, [first], partner)
          patterns.push({
            axis,
            period,
            rows: [first, second],
            repeat: nextRow(collider, axis, period, [first, second], form),
          })
        }
      }
      if (kind.isDisc) patterns.push(squarePattern(form, axis, shortest))
    }
  }
  knownPatterns.set(
    kind,
    patterns.sort((a, b) => a.period * a.repeat.rise - b.period * b.repeat.rise),
  )
  return patterns
}

function squarePattern(form: Form, axis: number, period: number): Pattern {
  const [first, second, repeat] = [0, 1, 2].map((k) => ({ form, shift: 0, rise: k * period }))
  return { axis, period, rows: [first, second], repeat }
}

/** The spots of a pattern within the wall's box. At phase 0 its first copy is in the corner. */
function spread(
  { axis, period, rows, repeat }: Pattern,
  { edges, noise }: Wall,
  phaseAlong: number,
  phaseAcross: number,
): Spot[] {
  const limit = ({ bounds }: Form, edge: number): number => edges[edge] - bounds[BOX + edge]
  const across = 1 - axis
  const spots: Spot[] = []
  for (const { form, shift, rise } of rows) {
    for (let k = -1; ; k++) {
      const level = limit(rows[0].form, across) + rise + (k + phaseAcross) * repeat.rise
      if (level > limit(form, across + 2) + noise) break
      if (level < limit(form, across) - noise) continue
      const start = limit(rows[0].form, axis) + shift + k * repeat.shift + phaseAlong * period
      for (let step = Math.ceil((limit(form, axis) - noise - start) / period); ; step++) {
        const along = start + step * period
        if (along > limit(form, axis + 2) + noise) break
        spots.push(axis === 0 ? spotAt(form, along, level, 0) : spotAt(form, level, along, 0))
      }
    }
  }
  return spots
}

/** The first kind, if there are enough copies of it for a pattern to pay. */
export function repeatedKind(demand: Demand): Kind | undefined {
  const [[kind, copies] = []] = demand
  return copies !== undefined && copies >= FEWEST_COPIES ? kind : undefined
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
