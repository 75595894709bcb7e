import { FILE_LIMITS } from '../../formats/limits'
import type { Vector } from '../../geometry/math/vector'
import { InputError } from '../../model/input-error'
import type { Sphere } from '../../model/problem'
import { counted, rounded } from '../../model/units'
import { BallMaker, type Ball } from './balls'
import type { Body } from './body'
import { rootCell, split, subdivide, volumeOf, type Cell } from './cells'
import { chooseBalls } from './choose'
import { straightDistance, type Metric } from './metric'
import { Slabs } from './slabs'

const MOST_SAMPLES = 300_000

/** As shares of the tolerance: how far apart the samples lie, their margin, and the finest cell of the proof. */
const SPACING = 0.5
const MARGIN = 0.25
const FINEST = 0.0625

/**
 * The proof: space is cut into cells until each lies outside the body or whole in one ball, and a ball is
 * added where none serves. It gives the radius that each ball needs for its cells.
 */
function prove(
  body: Body,
  maker: BallMaker,
  balls: Ball[],
  finest: number,
  tooFine: InputError,
): Map<Ball, number> {
  const radii = new Map<Ball, number>()
  const settle = (cell: Cell, around: Ball[], known: number): void => {
    const near = (known < balls.length ? [...around, ...balls.slice(known)] : around).filter((ball) =>
      maker.mayMeet(ball, cell),
    )
    let holder = near.find((ball) => maker.holds(ball, cell))
    if (!holder) {
      if (body.nearest(cell.center).distance > cell.reach + body.uncertainty && !body.contains(cell.center))
        return
      if (cell.reach > finest) {
        const seen = balls.length
        return split(cell).forEach((part) => settle(part, near, seen))
      }
      holder = maker.largest(cell)
      if (balls.push(holder) > FILE_LIMITS.coverSpheres) throw tooFine
    }
    radii.set(holder, Math.max(radii.get(holder) ?? 0, maker.radiusFor(holder.center, cell)))
  }
  settle(rootCell(body, finest), [], 0)
  return radii
}

/** Gives a function for the index of the sphere that a point lies deepest in, the first of equals. */
function deepestOf(spheres: { center: Vector; radius: number }[], metric: Metric): (point: Vector) => number {
  const slabs = new Slabs(spheres)
  const largest = Math.max(...spheres.map(({ radius }) => radius))
  const among = (indices: Iterable<number>, point: Vector): { index: number; depth: number } => {
    let best = { index: 0, depth: -Infinity }
    for (const index of indices) {
      const depth = spheres[index].radius - metric.distance(spheres[index].center, point)
      if (depth > best.depth || (depth === best.depth && index < best.index)) best = { index, depth }
    }
    return best
  }
  return (point) => {
    // The point lies outside any sphere beyond the slab by more than the largest radius.
    const near = among(slabs.around(point, 2 * largest * metric.outer), point)
    return near.depth >= -largest ? near.index : among(spheres.keys(), point).index
  }
}

/**
 * Spheres whose union contains the body, and lies within `tolerance` of it. They overlap, so `weight` is
 * shared among them as the body's volume is: each piece goes to the sphere that it lies deepest in.
 */
export function coverOf(body: Body, metric: Metric, tolerance: number, weight: number): Sphere[] {
  const tooFine = InputError.at(
    'the cover tolerance',
    `of ${rounded(tolerance)} is too fine for a cover of at most ${counted(FILE_LIMITS.coverSpheres, 'sphere')}; raise it`,
  )
  const maker = new BallMaker(body, metric, tolerance - body.uncertainty)
  // The radius of the round ball that surely fits into the smallest sphere, beyond the true surface.
  const room = ((tolerance - body.uncertainty) * metric.inner) / metric.outer - body.uncertainty
  const cells =
    room > 1e-5 * straightDistance(body.low, body.high) && subdivide(body, SPACING * room, MOST_SAMPLES)
  const balls =
    cells && chooseBalls(cells.boundary, MARGIN * room + body.uncertainty, maker, FILE_LIMITS.coverSpheres)
  if (!cells || !balls) throw tooFine
  const spheres = [...prove(body, maker, balls, FINEST * room, tooFine)].map(([{ center }, radius]) => ({
    center,
    radius,
    weight: 0,
  }))
  const deepestAt = deepestOf(spheres, metric)
  let total = 0
  for (const cell of [...cells.interior, ...cells.boundary]) {
    const volume = volumeOf(cell) / ('foot' in cell ? 2 : 1)
    spheres[deepestAt(cell.center)].weight += volume
    total += volume
  }
  return spheres.map((sphere) => ({ ...sphere, weight: (weight * sphere.weight) / total }))
}
