import { distance, type Point2 } from '../../../geometry/plane'
import { signedArea, type Outline } from '../../../geometry/rings/outline'
import { unitBallOutline } from '../../../model/norm/boundary'
import { facetsOf, isEuclidean, normLength, type Norm } from '../../../model/norm/norm'
import { inradius } from '../../../model/norm/support'
import type { Detail } from '../tuning'
import { convexCover } from './decompose'
import { boundsOf, centroidOf, coarsenHull, diagonalOf } from './hull'
import { convexHull } from '../../../geometry/rings/hull'

/** A convex polygon, or a single point, grown by a radius. */
export interface Piece {
  points: Point2[]
  radius: number
}

/** What the search knows of a part: never less than the part itself. It is in the job's unit, about `anchor`. */
export interface PieceShape {
  /** In the coordinates of the drawing. */
  anchor: Point2
  pieces: Piece[]
  /** The outermost points, as x, y and radius: a few for turning, and all for exact extents. */
  rim: Float64Array
  exactRim: Float64Array
  /** Whether more detail would change nothing. */
  isExact: boolean
}

const SIMPLE_OUTLINE = 40
const MOST_HOLES = 48
const PIECES_PER_HOLE = 0.6

export function rimOf(pieces: Piece[]): Float64Array {
  const numbers: number[] = []
  for (const { points, radius } of pieces)
    for (const point of points) numbers.push(point[0], point[1], radius)
  return new Float64Array(numbers)
}

const shapeOfPieces = (anchor: Point2, pieces: Piece[], isExact = true): PieceShape => {
  const rim = rimOf(pieces)
  return { anchor, pieces, rim, exactRim: rim, isExact }
}

export const relativeTo =
  (anchor: Point2, unit: number) =>
  (point: Point2): Point2 => [(point[0] - anchor[0]) / unit, (point[1] - anchor[1]) / unit]

/** `holes` are those that another part might use, and `skin` is added all round. Both are as drawn. */
export function outlineShape(
  { outer }: Outline,
  holes: Point2[][],
  skin: number,
  unit: number,
  detail: Detail,
): PieceShape {
  const drawnHull = convexHull(outer)
  const anchor = centroidOf(drawnHull)
  const local = relativeTo(anchor, unit)
  const radius = skin / unit
  const hull = drawnHull.map(local)
  const area = Math.abs(signedArea(outer)) / unit ** 2
  const size = Math.sqrt(signedArea(hull))
  const farthest = hull.reduce((far, point) => Math.max(far, distance(point, [0, 0])), 0)
  if (
    holes.length === 0 &&
    area > (1 - 4 * detail.slack) * Math.PI * farthest ** 2 &&
    outer.length > SIMPLE_OUTLINE / 2
  )
    return shapeOfPieces(anchor, [{ points: [[0, 0]], radius: farthest + radius }], false)
  const kept = holes
    .toSorted((a, b) => Math.abs(signedArea(b)) - Math.abs(signedArea(a)))
    .slice(0, MOST_HOLES)
  const isExact = kept.reduce((sum, hole) => sum + hole.length, outer.length) <= SIMPLE_OUTLINE
  const mostPieces = isExact ? SIMPLE_OUTLINE : detail.mostPieces * (1 + PIECES_PER_HOLE * kept.length)
  const price = (area * (isExact ? 1e-12 : detail.piecePrice)) / (1 + kept.length)
  const inUnits = (ring: Point2[]): Point2[] => ring.map(local)
  const cover =
    detail.takesHulls && !isExact ? [hull] : convexCover(inUnits(outer), kept.map(inUnits), mostPieces, price)
  const coarsen = (points: Point2[], slack: number): Piece => ({
    points: isExact ? points : coarsenHull(points, slack * size),
    radius,
  })
  return {
    anchor,
    pieces: cover.map((points) => coarsen(points, detail.slack)),
    rim: rimOf([coarsen(hull, detail.slack / 2)]),
    exactRim: rimOf([{ points: hull, radius }]),
    isExact,
  }
}

/** Makes the shapes of groups of balls. A curved ball that is not round becomes a polygon around it. */
export function ballShapes(
  norm: Norm,
  unit: number,
  detail: Detail,
): (centers: Point2[], radii: number[]) => PieceShape {
  const isRound = isEuclidean(norm, 2)
  const isPolygon = facetsOf(norm, 2) !== undefined
  const slack = detail.slack * inradius(norm, 2)
  const inner = isRound ? [] : convexHull(unitBallOutline(norm, slack / 8))
  // A chord is at most this share of the way to the centre from its curve.
  const growth = isPolygon ? 1 : 1 / (1 - detail.slack / 8)
  const ball = isPolygon ? inner : coarsenHull(inner, slack)
  return (centers, radii) => {
    const [left, bottom, right, top] = boundsOf(centers)
    const anchor: Point2 = [(left + right) / 2, (bottom + top) / 2]
    const pieces = centers.map(relativeTo(anchor, unit)).map(([x, y], k): Piece => {
      if (isRound) return { points: [[x, y]], radius: radii[k] / unit / normLength(norm, [1, 0]) }
      const factor = (growth * radii[k]) / unit
      return { points: ball.map((point) => [x + factor * point[0], y + factor * point[1]]), radius: 0 }
    })
    return shapeOfPieces(anchor, pieces, isRound || isPolygon)
  }
}

/** All that a remnant lacks of the rectangle around it, one shape for each convex piece. */
export function remnantShapes(
  { outer, holes = [], tolerance = 0 }: Outline,
  unit: number,
  detail: Detail,
): PieceShape[] {
  const [ring, ...voids] = [outer, ...holes].map((drawn) => drawn.map(relativeTo([0, 0], unit)))
  // A thick frame pushes a part back onto the sheet, where a thin one might push it through.
  const thickness = diagonalOf(ring) / 4
  const [left, bottom, right, top] = boundsOf(ring).map((edge, k) => edge + (k < 2 ? -thickness : thickness))
  const frame = [0, 1, 2, 3].map((k): Point2 => [k % 3 === 0 ? left : right, k < 2 ? bottom : top])
  const cover = (around: Point2[], inside: Point2[][]): Point2[][] =>
    convexCover(
      around,
      inside,
      8 * detail.mostPieces,
      around.length + inside.flat().length <= SIMPLE_OUTLINE ? 1e-12 : detail.piecePrice / 2,
    )
  return [...cover(frame, [ring]), ...voids.flatMap((hole) => cover(hole, []))].map((points) =>
    shapeOfPieces([0, 0], [{ points: coarsenHull(points, detail.slack), radius: tolerance / unit }], false),
  )
}
