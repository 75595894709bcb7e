// What all copies of an object share.
import { allocate, allocateNumbers, allocateRecords, Numbers, Records } from '../../common/assembly/memory'
import { Pose } from './pose'

/** Vertices lie in pairs, as x x y y z z, so that SIMD takes two at a time. */
export const PAIR_BYTES: usize = 48

/** A convex piece as drawn: the hull of its vertices, grown by a radius. A sphere has one vertex. */
@unmanaged
export class Core {
  vertices: usize
  bytes: usize
  radius: f64
}

@unmanaged
export class Shape {
  /** The pieces, largest first. The hull of them all follows, unless there is only one. */
  cores: Records<Core>
  pieceCount: i32
  hull: i32
  /** Whether the hull is near enough to stand for the part at the walls. */
  hasTightHull: bool
  /** About how many axes the part turns freely: 0, 1 (z) or 3. */
  turningAxes: i32
  /** Turns worth trying. Each one's z is how far the part then reaches below its centre. */
  stock: Records<Pose>
  stockCount: i32
  /** Its row of `gaps`. A zone has -1. */
  gapClass: i32
  wallGap: f64
  radius: f64
  sizeFactor: f64
  mass: f64
}

let gaps = changetype<Numbers<f64>>(0)
let gapClasses = 0

/** The host fills the square table whose address this returns. */
export function newGaps(classes: i32): usize {
  gapClasses = classes
  gaps = allocateNumbers<f64>(classes * classes)
  return changetype<usize>(gaps)
}

export function gapBetween(a: Shape, b: Shape): f64 {
  return a.gapClass < 0 ? b.wallGap : b.gapClass < 0 ? a.wallGap : gaps[a.gapClass * gapClasses + b.gapClass]
}

export function newShape(
  pieceCount: i32,
  hasTightHull: bool,
  turningAxes: i32,
  gapClass: i32,
  wallGap: f64,
  radius: f64,
  sizeFactor: f64,
  mass: f64,
): Shape {
  const shape = allocateRecords<Shape>(1)[0]
  shape.pieceCount = pieceCount
  shape.hull = pieceCount > 1 ? pieceCount : 0
  shape.cores = allocateRecords<Core>(shape.hull + 1)
  shape.hasTightHull = hasTightHull
  shape.turningAxes = turningAxes
  shape.gapClass = gapClass
  shape.wallGap = wallGap
  shape.radius = radius
  shape.sizeFactor = sizeFactor
  shape.mass = mass
  return shape
}

/** Returns where the host must write the vertices. */
export function newCore(shape: Shape, index: i32, pairs: i32, radius: f64): usize {
  const core = shape.cores[index]
  core.bytes = PAIR_BYTES * pairs
  core.vertices = allocate(core.bytes)
  core.radius = radius
  return core.vertices
}

/** Returns where the host must write the poses. */
export function newStock(shape: Shape, count: i32): usize {
  shape.stockCount = count
  shape.stock = allocateRecords<Pose>(count)
  return changetype<usize>(shape.stock)
}
