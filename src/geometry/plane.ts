export type Point2 = [number, number]

export const FULL_TURN = 2 * Math.PI
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI

export const distance = (a: Point2, b: Point2): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)
export const midpoint = (a: Point2, b: Point2): Point2 => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]
export const bearing = (from: Point2, to: Point2): number => Math.atan2(to[1] - from[1], to[0] - from[0])

/** Twice the area of the triangle; positive if `c` is left of the line from `a` to `b`. */
export const leftness = (a: Point2, b: Point2, c: Point2): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

export const polar = ([x, y]: Point2, radius: number, angle: number): Point2 => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
]

export function distanceToSegment([x, y]: Point2, [fromX, fromY]: Point2, [toX, toY]: Point2): number {
  const alongX = toX - fromX
  const alongY = toY - fromY
  const share = ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2) || 0
  const nearest = Math.max(0, Math.min(1, share))
  return Math.sqrt((x - fromX - nearest * alongX) ** 2 + (y - fromY - nearest * alongY) ** 2)
}

export interface Box {
  min: Point2
  max: Point2
}

export function boxOf(points: Iterable<Point2>): Box {
  const list: Point2[] = Array.isArray(points) ? points : [...points]
  const min: Point2 = [Infinity, Infinity]
  const max: Point2 = [-Infinity, -Infinity]
  // Made before the loop: if V8 optimises a long first call midway, what follows it throws every later call out again.
  const box = { min, max }
  for (let k = 0; k < list.length; k++) {
    min[0] = Math.min(min[0], list[k][0])
    max[0] = Math.max(max[0], list[k][0])
    min[1] = Math.min(min[1], list[k][1])
    max[1] = Math.max(max[1], list[k][1])
  }
  return box
}

export const boxSize = ({ min, max }: Box): Point2 => [max[0] - min[0], max[1] - min[1]]
export const boxCenter = ({ min, max }: Box): Point2 => midpoint(min, max)
export const diagonal = ({ min, max }: Box): number => (min[0] <= max[0] ? distance(min, max) : 0)

/** As in SVG: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
export type Affine = [a: number, b: number, c: number, d: number, e: number, f: number]

export const shifting = ([x, y]: Point2): Affine => [1, 0, 0, 1, x, y]
export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0]

export function turning(radians: number): Affine {
  const exact = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value)
  const cos = exact(Math.cos(radians))
  const sin = exact(Math.sin(radians))
  return [cos, sin, -sin, cos, 0, 0]
}

// Adding 0 turns -0 into 0, which JSON would do later.
export const mapVector = (map: Affine, [x, y]: Point2): Point2 => [
  map[0] * x + map[2] * y + 0,
  map[1] * x + map[3] * y + 0,
]

export const mapPoint = (map: Affine, [x, y]: Point2): Point2 => [
  map[0] * x + map[2] * y + map[4] + 0,
  map[1] * x + map[3] * y + map[5] + 0,
]

/** The map that applies each of these in turn. */
export const inTurn = (...maps: Affine[]): Affine =>
  maps.reduce((first, then) => [
    ...mapVector(then, [first[0], first[1]]),
    ...mapVector(then, [first[2], first[3]]),
    ...mapPoint(then, [first[4], first[5]]),
  ])

export const isMirroring = ([a, b, c, d]: Affine): boolean => a * d - b * c < 0
