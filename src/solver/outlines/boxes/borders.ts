// The border of parts that lie edge to edge, as a list of edges. Where two run against each other, both vanish.
import { apply } from '../../../geometry/math/matrix'
import { distance, distanceToSegment, type Point2 } from '../../../geometry/plane'
import { signedArea } from '../../../geometry/rings/outline'
import { direction } from '../shapes/hull'
import { TUNING } from './tuning'

/** The material lies to its left. */
export interface Edge {
  from: Point2
  to: Point2
}

export const lengthOf = ({ from, to }: Edge): number => distance(from, to)

export const isLevel = ({ from, to }: Edge, axis: number): boolean =>
  Math.abs(from[axis] - to[axis]) <= TUNING.edgeTolerance

export const shifted = ({ from, to }: Edge, [x, y]: Point2): Edge => ({
  from: [from[0] + x, from[1] + y],
  to: [to[0] + x, to[1] + y],
})

/** A ring's edges in one turn, each moved outward by `skin`. A corner within a straight edge does not divide it. */
export function borderOf(ring: Point2[], turn: number[][], skin: number): Edge[] {
  const corners = ring.map((corner) => apply(turn, corner) as Point2)
  if (signedArea(corners) < 0) corners.reverse()
  const at = (k: number): Point2 => corners[(k + corners.length) % corners.length]
  for (let k = corners.length - 1; k >= 0 && corners.length > 3; k--)
    if (distanceToSegment(at(k), at(k - 1), at(k + 1)) < TUNING.edgeTolerance / 2) corners.splice(k, 1)
  const grown = corners.map((corner, k): Point2 => {
    const [inX, inY] = direction(at(k - 1), corner)
    const [outX, outY] = direction(corner, at(k + 1))
    const mitre = skin && skin / (1 + inX * outX + inY * outY)
    return [corner[0] + mitre * (inY + outY), corner[1] - mitre * (inX + outX)]
  })
  return grown.map((from, k) => ({ from, to: grown[(k + 1) % grown.length] }))
}

/** Whether the two could lie against each other, all along the shorter. */
export function areOpposed(one: Edge, other: Edge): boolean {
  const x = one.to[0] - one.from[0]
  const y = one.to[1] - one.from[1]
  const otherX = other.to[0] - other.from[0]
  const otherY = other.to[1] - other.from[1]
  const longer = Math.max(x * x + y * y, otherX * otherX + otherY * otherY)
  return x * otherX + y * otherY < 0 && (x * otherY - y * otherX) ** 2 <= TUNING.edgeTolerance ** 2 * longer
}

/** What is left of an edge where another lies against it. */
function uncovered(edge: Edge, cover: Edge): Edge[] {
  if (!areOpposed(edge, cover)) return [edge]
  const { edgeTolerance } = TUNING
  const { from, to } = edge
  const [alongX, alongY] = direction(from, to)
  const along = ([x, y]: Point2): number => (x - from[0]) * alongX + (y - from[1]) * alongY
  const length = lengthOf(edge)
  const first = along(cover.to)
  const last = along(cover.from)
  if (first >= length - edgeTolerance || last <= edgeTolerance) return [edge]
  const apart =
    first > 0 ? distanceToSegment(cover.to, from, to) : distanceToSegment(from, cover.from, cover.to)
  if (apart > 2 * edgeTolerance) return [edge]
  return [
    ...(first > 2 * edgeTolerance ? [{ from, to: cover.to }] : []),
    ...(last < length - 2 * edgeTolerance ? [{ from: cover.from, to }] : []),
  ]
}

const without = (edges: Edge[], covers: Edge[]): Edge[] =>
  covers.reduce((left, cover) => left.flatMap((edge) => uncovered(edge, cover)), edges)

export const joined = (one: Edge[], other: Edge[]): Edge[] => [...without(one, other), ...without(other, one)]
