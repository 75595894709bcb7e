import { distanceToSegment, FULL_TURN, leftness, type Point2 } from '../plane'
import { asEllipse, bulgedEdge, ellipsePoint, polylineEdges, sweepOf } from './arcs'
import type { Curve, Ellipse, Polyline } from './drawing'
import { forEachFlatPiece } from './spline'

/** Points whose convex hull holds a stretch of a curve. The first and the last are its ends. */
type ControlPolygon = Point2[]

const WIDEST_STEP = Math.PI / 8
/** Parameters this close are one. */
const SAME_PARAMETER = 1e-9

const backwards = (pieces: ControlPolygon[]): ControlPolygon[] =>
  pieces.map((piece) => piece.toReversed()).reverse()

/** Where the polygon must touch the curve, so that both have the same extents: along the axes, and at its tips. */
function touchingParameters({ major: [x, y], ratio, start, end }: Ellipse): number[] {
  const sweep = sweepOf(start, end)
  const extremes = [Math.atan2(-ratio * y, x), Math.atan2(ratio * x, y)]
    .flatMap((parameter) => [parameter, parameter + Math.PI])
    .map((parameter) => sweepOf(start, parameter))
  const tips = (sweep === FULL_TURN ? [0.25, 0.5, 0.75] : [0.5]).map((share) => share * sweep)
  const inner = [...extremes, ...tips]
    .filter((offset) => offset < sweep - SAME_PARAMETER)
    .sort((a, b) => a - b)
  const distinct = inner.filter((offset, index) => offset - (inner[index - 1] ?? 0) > SAME_PARAMETER)
  return [0, ...distinct, sweep].map((offset) => start + offset)
}

/** Each short arc lies in the triangle of its chord and the tangents at its ends. */
function ellipsePieces(ellipse: Ellipse, tolerance: number, hasShortEnds: boolean): ControlPolygon[] {
  const widest = Math.min(WIDEST_STEP, Math.sqrt((8 * tolerance) / Math.hypot(...ellipse.major)))
  const stops = touchingParameters(ellipse)
  const endStep = tolerance / Math.hypot(...ellipse.major)
  if (hasShortEnds && stops[1] - stops[0] > 2 * endStep) stops.splice(1, 0, stops[0] + endStep)
  const last = stops.length - 1
  if (hasShortEnds && stops[last] - stops[last - 1] > 2 * endStep)
    stops.splice(last, 0, stops[last] - endStep)
  return stops.slice(1).flatMap((stop, index) => {
    const first = stops[index]
    const count = Math.max(1, Math.ceil((stop - first) / widest - 1e-6))
    const step = (stop - first) / count
    const growth = 1 / Math.cos(step / 2)
    const grown: Ellipse = { ...ellipse, major: [growth * ellipse.major[0], growth * ellipse.major[1]] }
    const pieces: ControlPolygon[] = []
    let from = ellipsePoint(ellipse, first)
    for (let k = 0; k < count; k++) {
      const to = ellipsePoint(ellipse, first + (k + 1) * step)
      pieces.push([from, ellipsePoint(grown, first + (k + 0.5) * step), to])
      from = to
    }
    return pieces
  })
}

function polylinePieces(polyline: Polyline, tolerance: number, hasShortEnds: boolean): ControlPolygon[] {
  return polylineEdges(polyline).flatMap(({ from, to, bulge }) => {
    const edge = bulgedEdge(from, to, bulge)
    if (edge.type === 'line') return [[from, to]]
    const counterClockwise = ellipsePieces(asEllipse(edge), tolerance, hasShortEnds)
    const pieces = bulge < 0 ? backwards(counterClockwise) : counterClockwise
    pieces[0][0] = from
    pieces[pieces.length - 1][2] = to
    return pieces
  })
}

function piecesOf(curve: Curve, tolerance: number, hasShortEnds: boolean): ControlPolygon[] {
  switch (curve.type) {
    case 'line':
      return [[curve.from, curve.to]]
    case 'polyline':
      return polylinePieces(curve, tolerance, hasShortEnds)
    case 'spline': {
      const pieces: ControlPolygon[] = []
      forEachFlatPiece(curve, tolerance, (controls) => pieces.push(controls))
      return pieces
    }
    default:
      return ellipsePieces(asEllipse(curve), tolerance, hasShortEnds)
  }
}

export interface HullPath {
  points: Point2[]
  /** How far it may lie to the right of the curve. */
  excess: number
  /** How far the curve may pass it, as it can at a cusp. */
  overshoot: number
}

/** Where a point lies along a chord: 0 at its start, and 1 at its end. */
function shareAlong(point: Point2, from: Point2, to: Point2): number {
  const x = to[0] - from[0]
  const y = to[1] - from[1]
  return ((point[0] - from[0]) * x + (point[1] - from[1]) * y) / (x * x + y * y)
}

/** A tangent along an axis must not be tilted by rounding. */
function snapped(value: number, from: number, to: number, noise: number): number {
  if (Math.abs(value - from) <= noise) return from
  return Math.abs(value - to) <= noise ? to : value
}

/** Adds the right-hand side of a piece's convex hull to a path that ends where the piece begins. */
function extend(path: HullPath, piece: ControlPolygon, noise: number): void {
  const from = piece[0]
  const to = piece[piece.length - 1]
  const corners: Point2[] = []
  for (let index = 1; index < piece.length - 1; index++) {
    const point = piece[index]
    const stray = distanceToSegment(point, from, to)
    if (stray <= noise) continue
    path.excess = Math.max(path.excess, stray)
    const share = shareAlong(point, from, to)
    if (share >= 0 && share <= 1)
      corners.push([snapped(point[0], from[0], to[0], noise), snapped(point[1], from[1], to[1], noise)])
    else path.overshoot = Math.max(path.overshoot, stray)
  }
  if (corners.length > 1) corners.sort((a, b) => shareAlong(a, from, to) - shareAlong(b, from, to))
  corners.push(to)
  const { points } = path
  const settled = points.length
  for (const corner of corners) {
    while (
      points.length > settled &&
      leftness(points[points.length - 2], points[points.length - 1], corner) <= 0
    )
      points.pop()
    points.push(corner)
  }
}

/**
 * A path from one end of a curve to the other that has the whole curve on its left or on it: tangents where the
 * curve turns left, and chords where it turns right. `noise` is the rounding error of a coordinate. With
 * `hasShortEnds`, the tangents at the ends of each arc are no longer than the tolerance.
 */
export function hullPath(
  curve: Curve,
  isReversed: boolean,
  tolerance: number,
  noise: number,
  hasShortEnds = false,
): HullPath {
  const forwards = piecesOf(curve, tolerance, hasShortEnds)
  const pieces = isReversed ? backwards(forwards) : forwards
  const path: HullPath = { points: [pieces[0][0]], excess: 0, overshoot: 0 }
  for (const piece of pieces) extend(path, piece, noise)
  return path
}
