// Two copies of a part that interlock, glued into one kind. Single moves seldom find such a fit for every copy, and
// lose it as easily.
import { apply, multiply, transpose } from '../../../geometry/math/matrix'
import type { Point2 } from '../../../geometry/plane'
import { convexHull } from '../../../geometry/rings/hull'
import { signedArea } from '../../../geometry/rings/outline'
import { boundaryOf, noFitRegions } from '../contact/no-fit-polygon'
import type { Job } from '../job'
import { TUNING } from '../tuning'
import { boundsOf, centroidOf } from './hull'
import { Kind, spotAt, type Form, type Spot } from './kind'
import { rimOf, type Piece } from './shape'
import { stockFormOf, stockUp } from './turns'

export interface Pair {
  kind: Kind
  single: Kind
  /** About the pair's anchor, before its turn. */
  members: Spot[]
  /** The share of its hull that is material. */
  fill: number
}

const moved = ({ form: { matrix }, x, y }: Spot, [pointX, pointY]: Point2): Point2 => [
  x + matrix[0][0] * pointX + matrix[0][1] * pointY,
  y + matrix[1][0] * pointX + matrix[1][1] * pointY,
]

function rimPoints(spot: Spot): Point2[] {
  const { rim } = spot.form.kind.shape
  return Array.from({ length: rim.length / 3 }, (_, k) => moved(spot, [rim[3 * k], rim[3 * k + 1]]))
}

/** The room that parts take: between their hull and, as they must lie among others, their box. */
function roomOf(spots: Spot[]): number {
  const hull = convexHull(spots.flatMap(rimPoints))
  const [left, bottom, right, top] = boundsOf(hull)
  return (
    (1 - TUNING.pairBoxWeight) * signedArea(hull) + TUNING.pairBoxWeight * (right - left) * (top - bottom)
  )
}

/** Where a form may touch another that lies at the origin: the corners of their no-fit polygon, and flush with its box. */
function* touchingSpots(job: Job, moving: Form, fixed: Form): Generator<Spot> {
  const { collider } = job
  const regions = noFitRegions(
    moving,
    fixed,
    collider.gapBetween(moving.kind, fixed.kind),
    job.detail.arcStep,
  )
  const flush = [0, 1, 2, 3].map((edge) => fixed.bounds[edge] - moving.bounds[edge])
  collider.work += TUNING.workPerPiecePair * regions.length
  for (const { normalX, normalY, offset, from, to } of boundaryOf(regions, collider.noise / 2)) {
    const alongs = flush.map((place, edge) =>
      edge & 1 ? (place - offset * normalY) / normalX : (offset * normalX - place) / normalY,
    )
    for (const along of [from, ...alongs.filter((place) => place > from && place < to)])
      yield spotAt(moving, offset * normalX - along * normalY, offset * normalY + along * normalX, 0)
  }
}

function piecesOf(spot: Spot): Piece[] {
  const [[xx, xy], [yx, yy]] = spot.form.matrix
  return spot.form.kind.shape.pieces.map(({ points, radius }) => {
    const turned = points.map((point) => moved(spot, point))
    return { points: xx * yy < xy * yx ? turned.reverse() : turned, radius }
  })
}

function glue(job: Job, spots: Spot[]): Pair {
  const single = spots[0].form.kind
  const [middleX, middleY] = centroidOf(convexHull(spots.flatMap(rimPoints)))
  const members = spots.map(({ form, x, y }) => spotAt(form, x - middleX, y - middleY, 0))
  const hull = convexHull(members.flatMap(rimPoints))
  const pieces = members.flatMap(piecesOf)
  const rim = rimOf([{ points: hull, radius: single.shape.rim[2] }])
  const { object, area, wallGap, reach } = single
  const kind = new Kind(
    { anchor: [0, 0], pieces, rim, exactRim: rim, isExact: false },
    { object, area: 2 * area, wallGap, reach },
  )
  const turns = single.stockTurns
    .map(({ matrix }) => multiply(matrix, transpose(members[0].form.matrix)))
    .filter((turn) => members.every(({ form }) => stockFormOf(single, multiply(turn, form.matrix))))
  const marks = pieces.flatMap(({ points }) => points)
  stockUp(kind, turns, 0, marks, (form) => job.roomFor(form))
  return { kind, single, members, fill: kind.area / signedArea(hull) }
}

/** The pair of a kind that takes the least room, if that is clearly less than two take alone. */
export function tightestPair(job: Job, kind: Kind, isOver: () => boolean): Pair | undefined {
  if (kind.hasDisc || kind.radii.length ** 2 > TUNING.mostPiecePairs) return undefined
  const fixed = spotAt(kind.stock[0], 0, 0, 0)
  let least = 2 * roomOf([fixed]) * (1 - TUNING.leastGluedSaving)
  let best: Spot | undefined
  for (const form of kind.stock.slice(0, TUNING.mostGluedForms)) {
    if (isOver()) break
    for (const spot of touchingSpots(job, form, fixed.form)) {
      const room = roomOf([fixed, spot])
      if (room >= least) continue
      least = room
      best = spot
    }
  }
  const pair = best && glue(job, [fixed, best])
  return pair && job.roomFor(pair.kind.stock[0]) >= 0 ? pair : undefined
}

/** The same layout, with each pair as its two copies. */
export function unglued(spots: Spot[], pairs: Pair[]): Spot[] {
  return spots.flatMap((spot) => {
    const pair = pairs.find(({ kind }) => kind === spot.form.kind)
    if (!pair) return spot
    return pair.members.map(({ form, x, y }) => {
      const [offsetX, offsetY] = apply(spot.form.matrix, [x, y])
      const turned = stockFormOf(pair.single, multiply(spot.form.matrix, form.matrix)) as Form
      return spotAt(turned, spot.x + offsetX, spot.y + offsetY, spot.sheet)
    })
  })
}
