import type { Curve, Styled } from '../../model/imported'
import type { Point2 } from '../../model/problem'
import { flattenCurve, isStraight, roughBox } from '../drawing/flatten'
import { diagonal, distance, distanceToSegment } from '../drawing/plane'
import type { Remarks } from '../import/remarks'
import { earlierNeighbours, PointGrid } from './neighbours'

/** The tolerance of an edge's points, relative to its size. They decide how edges connect, and no more. */
const ROUGH = 1e-3

export interface Tolerances {
  /** Points this close differ only by how the file rounds them. */
  exact: number
  join: number
}

export interface Edge {
  entity: Curve & Styled
  points: Point2[]
  length: number
}

/** An edge as a contour passes along it. */
export interface Step {
  edge: Edge
  isReversed: boolean
}

export const pathLength = (points: Point2[]): number =>
  points.reduce((sum, point, index) => sum + (index > 0 ? distance(points[index - 1], point) : 0), 0)

export const endsOf = ({ points }: Edge): [Point2, Point2] => [points[0], points[points.length - 1]]
export const stepPoints = ({ edge, isReversed }: Step): Point2[] =>
  isReversed ? edge.points.toReversed() : edge.points

export function edgeOf(entity: Curve & Styled, finest: number): Edge {
  const points = flattenCurve(entity, Math.max(finest, ROUGH * diagonal(roughBox([entity]))))
  return { entity, points, length: pathLength(points) }
}

/** `count` points at equal distances along a path, its ends among them. */
export function alongPath(points: Point2[], count: number): Point2[] {
  const pitch = pathLength(points) / (count - 1)
  let [index, passed] = [0, 0]
  return Array.from({ length: count }, (_, sample) => {
    while (index + 2 < points.length && passed + distance(points[index], points[index + 1]) < sample * pitch)
      passed += distance(points[index], points[++index])
    const [from, to = from] = [points[index], points[index + 1]]
    const share = (sample * pitch - passed) / distance(from, to) || 0
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
  })
}

export const DOUBLED = 'Doubled edges removed'

/** Tells whether an end of one of these edges meets no other. */
function looseness(edges: Edge[], exact: number): (end: Point2) => boolean {
  const places = new PointGrid<{ ends: number }>(exact)
  for (const end of edges.flatMap(endsOf)) {
    const [place] = places.near(end)
    if (place) place.ends++
    else places.add(end, { ends: 1 })
  }
  return (end) => places.near(end)[0]?.ends === 1
}

/**
 * Drops each open edge that runs where another does, in either direction. One that is merely close is a
 * double only if it hangs loose: otherwise it is the other side of a thin wall or a slit.
 */
export function withoutDoubles(edges: Edge[], { exact, join }: Tolerances, remarks: Remarks): Edge[] {
  const isLoose = looseness(edges, exact)
  const hanging = new Set(edges.filter((edge) => endsOf(edge).every(isLoose)))
  const kept = new PointGrid<Point2[]>(Math.max(exact, join))
  const isDouble = (edge: Edge): boolean => {
    const samples = alongPath(edge.points, 5)
    // Short edges in a row lie within the tolerance of each other, and are no doubles.
    const reach = Math.min(hanging.has(edge) ? Math.max(exact, join) : exact, edge.length / 20)
    const sag = isStraight(edge.entity) ? 0 : 2 * ROUGH * edge.length
    const follows = (other: Point2[]): boolean =>
      other.every((point, index) => distance(point, samples[index]) <= reach + (index % 4 === 0 ? 0 : sag))
    const isFound = kept.near(samples[0]).some(follows)
    if (isFound) remarks.tally(DOUBLED, samples[2])
    else for (const way of [samples, samples.toReversed()]) kept.add(way[0], way)
    return isFound
  }
  const doubles = new Set([...edges.filter((edge) => !hanging.has(edge)), ...hanging].filter(isDouble))
  return edges.filter((edge) => !doubles.has(edge))
}

/** Where two lines run on past each other's loose ends, shortens one so that they meet. */
export function trimOverlaps(edges: Edge[], exact: number, remarks: Remarks): Edge[] {
  const isLoose = looseness(edges, exact)
  const lines = edges.filter((edge) => edge.entity.type === 'line' && endsOf(edge).some(isLoose))
  const liesOn = (line: Edge, point: Point2): boolean => distanceToSegment(point, ...endsOf(line)) <= exact
  const trimmed = new Map<Edge, Edge>()
  earlierNeighbours(
    lines.map(({ entity }) => roughBox([entity])),
    exact,
  ).forEach((others, index) => {
    for (const other of others.map((earlier) => lines[earlier])) {
      const line = trimmed.get(lines[index]) ?? lines[index]
      const [own, theirs] = [
        endsOf(line).filter((end) => liesOn(other, end)),
        endsOf(other).filter((end) => liesOn(line, end)),
      ]
      if (own.length !== 1 || theirs.length !== 1 || !isLoose(own[0]) || !isLoose(theirs[0])) continue
      const [from, to] = endsOf(line).map((end) => (end === own[0] ? theirs[0] : end))
      trimmed.set(lines[index], edgeOf({ ...line.entity, type: 'line', from, to }, exact))
      remarks.tally('Lines shortened where they ran along the next', own[0])
    }
  })
  return edges.map((edge) => trimmed.get(edge) ?? edge)
}
