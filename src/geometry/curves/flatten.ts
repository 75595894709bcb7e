import { boxOf, type Box, type Point2 } from '../plane'
import { asEllipse, bulgedEdge, ellipsePoint, polylineEdges, sweepOf } from './arcs'
import type { Curve, Ellipse, Figure, Polyline } from './drawing'
import { flattenSpline } from './spline'

const WIDEST_STEP = Math.PI / 8

export const isCurve = <Entity extends Figure>(entity: Entity): entity is Entity & Curve =>
  entity.type !== 'text' && entity.type !== 'point'

function flattenEllipse(ellipse: Ellipse, tolerance: number): Point2[] {
  const sweep = sweepOf(ellipse.start, ellipse.end)
  // A chord over the angle t strays by at most radius · t² / 8.
  const step = Math.min(WIDEST_STEP, Math.sqrt((8 * tolerance) / Math.hypot(...ellipse.major)))
  const steps = Math.max(2, Math.ceil(sweep / step - 1e-9))
  const points: Point2[] = []
  for (let index = 0; index <= steps; index++)
    points.push(ellipsePoint(ellipse, ellipse.start + (sweep * index) / steps))
  return points
}

function flattenPolyline(polyline: Polyline, tolerance: number): Point2[] {
  const points = [polyline.points[0]]
  for (const { from, to, bulge } of polylineEdges(polyline)) {
    const between = bulge === 0 ? [] : flattenCurve(bulgedEdge(from, to, bulge), tolerance).slice(1, -1)
    for (const point of bulge < 0 ? between.reverse() : between) points.push(point)
    points.push(to)
  }
  return points
}

/** Points on the curve from end to end. No chord strays from it by more than `tolerance`. */
export function flattenCurve(curve: Curve, tolerance: number): Point2[] {
  switch (curve.type) {
    case 'line':
      return [curve.from, curve.to]
    case 'polyline':
      return flattenPolyline(curve, tolerance)
    case 'spline':
      return flattenSpline(curve, tolerance)
    default:
      return flattenEllipse(asEllipse(curve), tolerance)
  }
}

export const isStraight = (curve: Curve): boolean =>
  curve.type === 'line' ||
  (curve.type === 'polyline' && !curve.bulges?.some(Boolean)) ||
  (curve.type === 'spline' && curve.degree === 1)

function roughPoints(figure: Figure): Point2[] {
  if (!isCurve(figure)) return [figure.at]
  if (figure.type === 'circle') {
    const {
      center: [x, y],
      radius,
    } = figure
    return [
      [x - radius, y - radius],
      [x + radius, y + radius],
    ]
  }
  return figure.type === 'spline' ? figure.points : flattenCurve(figure, Infinity)
}

/** Good to a few per cent, which is enough to choose a tolerance. */
export const roughBox = (figures: Figure[]): Box => boxOf(figures.flatMap(roughPoints))
