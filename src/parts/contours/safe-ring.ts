import { isStraight } from '../../geometry/curves/flatten'
import { hullPath } from '../../geometry/curves/hull-path'
import { distance, distanceToSegment, leftness, type Point2 } from '../../geometry/plane'
import { signedArea } from '../../geometry/rings/outline'
import { reversed } from './edges'
import { noiseOf, type Loop, type Ring } from './loop'

/** Where a polygon must lie, seen from the contour that it stands for. */
export type Side = 'outside' | 'inside'

export interface SafeRing extends Ring {
  /** How far it may lie from the contour, on its side. */
  excess: number
}

/** The last two points of one path and the first two of the next. */
type Joint = [before: Point2, end: Point2, start: Point2, after: Point2]

/** The corners that join two paths and leave both loose ends on the left. A straight edge keeps its end if it can. */
function cornersOf([before, end, start, after]: Joint, isEndStraight: boolean, noise: number): Point2[] {
  const isLeft = (from: Point2, to: Point2, point: Point2): boolean =>
    leftness(from, to, point) >= -noise * distance(from, to)
  const isReflex = (corner: Point2): boolean => leftness(before, corner, after) < 0
  const endServes = isLeft(end, after, start) && (isReflex(end) || isLeft(before, end, start))
  const startServes = isLeft(before, start, end) && (isReflex(start) || isLeft(start, after, end))
  if (endServes && (isEndStraight || !startServes)) return [end]
  if (startServes) return [start]
  const doEndsCross = leftness(before, start, end) > 0 && leftness(start, end, after) > 0
  return doEndsCross ? [start, end] : [end, start]
}

/**
 * Drops the points where a tangent touches, and the tips of slits that two tangents leave at a cusp. `slit` is the
 * length of the longest that was closed.
 */
function withoutSpares(
  ring: Point2[],
  noise: number,
  mayDropTips: boolean,
): { kept: Point2[]; slit: number } {
  let slit = 0
  const isSpare = (before: Point2, point: Point2, after: Point2): boolean => {
    const depth = distanceToSegment(point, before, after)
    if (depth <= noise) return true
    const isTip =
      mayDropTips &&
      Math.min(distanceToSegment(after, before, point), distanceToSegment(before, point, after)) <= noise
    if (isTip) slit = Math.max(slit, depth)
    return isTip
  }
  const kept: Point2[] = []
  for (const point of ring) {
    while (kept.length > 1 && isSpare(kept[kept.length - 2], kept[kept.length - 1], point)) kept.pop()
    kept.push(point)
  }
  while (kept.length > 3) {
    const last = kept.length - 1
    if (isSpare(kept[last - 1], kept[last], kept[0])) kept.pop()
    else if (isSpare(kept[last], kept[0], kept[1])) kept.shift()
    else break
  }
  return { kept, slit }
}

/**
 * A polygon that lies wholly on one side of a contour and on its straight edges, so that it needs no tolerance
 * around it. It may cross itself where the contour nearly does. Undefined if nothing is left of it.
 */
export function safeRing(
  loop: Loop,
  side: Side,
  chordTolerance: number,
  hasCusps = false,
): SafeRing | undefined {
  if (loop.tolerance === 0) return { points: loop.points, tolerance: 0, excess: 0 }
  const noise = noiseOf(loop.points[0], loop.steps)
  // The paths lie to the right of the way that is taken.
  const steps = loop.isClockwise === (side === 'outside') ? reversed(loop.steps) : loop.steps
  const paths = steps.map(({ edge, isReversed }) =>
    hullPath(edge.entity, isReversed, chordTolerance, noise, hasCusps),
  )
  const corners = paths.flatMap(({ points }, index) => {
    const previous = (index || paths.length) - 1
    const joint = [...paths[previous].points.slice(-2), ...points.slice(0, 2)] as Joint
    return [...cornersOf(joint, isStraight(steps[previous].edge.entity), noise), ...points.slice(1, -1)]
  })
  // In a contour that retraces itself, a tip may be a cut that sticks out.
  const { kept: ring, slit } = withoutSpares(corners, noise, !loop.isRepaired)
  // A slit is as long as a tangent, which is many times the tolerance unless it is made short.
  if (slit > chordTolerance && !hasCusps) return safeRing(loop, side, chordTolerance, true)
  const points = side === 'outside' ? ring : ring.reverse()
  if (points.length < 3 || signedArea(points) <= 0) return undefined
  const widestGap = loop.gaps.reduce((most, { width }) => Math.max(most, width), 0)
  return {
    points,
    tolerance: paths.reduce((most, { overshoot }) => Math.max(most, overshoot), 0),
    excess: paths.reduce((most, { excess }) => Math.max(most, excess), slit) + widestGap,
  }
}
