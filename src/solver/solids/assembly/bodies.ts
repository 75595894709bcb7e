// The copies of a nest, each with its pieces turned as it lies. Sliding a body changes none of its pieces.
import { Boxes, newBoxes } from './boxes'
import { allocate, allocateRecords, Records } from '../../common/assembly/memory'
import { newPose, Pose } from './pose'
import { settings } from './settings'
import { Core, PAIR_BYTES, Shape } from './shapes'
import { larger, largestLane, newVector, smaller, Vector, vectorIn } from './vector'

/** Three numbers from each of these fields on make a vector. */
@unmanaged
class Bounded {
  lowX: f64
  lowY: f64
  lowZ: f64
  highX: f64
  highY: f64
  highZ: f64

  @inline get low(): Vector {
    return vectorIn(this, 0)
  }
  @inline get high(): Vector {
    return vectorIn(this, 24)
  }
}

/** Its box and vertices are measured from its body's centre. */
@unmanaged
export class Piece extends Bounded {
  lowLanes: v128
  highLanes: v128
  radius: f64
  vertices: usize
  bytes: usize
  index: i32
  /** Its reach in the directions of `slabs.ts`: from the body's centre, and then from the origin. */
  slabs: usize
}

/** Its box is the one that must stay inside the walls, measured from its centre. */
@unmanaged
export class Body extends Bounded {
  /** The box round its pieces, from its centre. */
  lowLanes: v128
  highLanes: v128
  /** The step that `relax.ts` is working out, and how readily each of its coordinates gives way. */
  slide: v128
  spin: v128
  slideEase: v128
  spinEase: v128
  /** The best other pose that was found for it, and what that cost. */
  refugeCost: f64
  refuge: Pose
  pose: Pose
  shape: Shape
  pieces: Records<Piece>
  pieceBoxes: Boxes
  index: i32
  /** The key of its first piece in the cache of pairs. It changes with every jump, which outdates the cache. */
  serial: i32
  firstContact: i32
  isFixed: bool
  isAbsent: bool
  hasTurned: bool
  hasMoved: bool
}

export let bodies = changetype<Records<Body>>(0)
export let bodyCount = 0
export let bodyBoxes = changetype<Boxes>(0)
let poses = changetype<Records<Pose>>(0)
let nextSerial = 1
let isSquare = false

/** Returns the address of their poses. */
export function allocateBodies(count: i32): usize {
  bodyCount = count
  bodies = allocateRecords<Body>(count)
  bodyBoxes = newBoxes(count)
  poses = allocateRecords<Pose>(count)
  return changetype<usize>(poses)
}

export function setUpBody(index: i32, shape: Shape, isFixed: bool, slabBytes: usize): void {
  const body = bodies[index]
  body.index = index
  body.pose = poses[index]
  body.refuge = newPose()
  body.refugeCost = Infinity
  body.shape = shape
  body.isFixed = isFixed
  body.isAbsent = true
  body.pieces = allocateRecords<Piece>(shape.hull + 1)
  body.pieceBoxes = newBoxes(shape.pieceCount)
  for (let next = 0; next <= shape.hull; next++) {
    const piece = body.pieces[next]
    piece.index = next
    piece.radius = shape.cores[next].radius
    piece.bytes = shape.cores[next].bytes
    piece.vertices = allocate(piece.bytes)
    piece.slabs = allocate(slabBytes)
  }
  setEase(body)
}

export function turningAxesOf(shape: Shape): i32 {
  return isSquare ? 0 : shape.turningAxes
}

function setEase(body: Body): void {
  if (body.isFixed) return
  const shape = body.shape
  // As if its mass lay at half its radius from its centre.
  const spin = (4 / (shape.radius * shape.radius)) as f32
  const tilt: f32 = turningAxesOf(shape) === 3 && !settings.onFloor ? spin : 0
  body.slideEase = f32x4(1, 1, settings.onFloor ? 0 : 1, 0)
  body.spinEase = f32x4(tilt, tilt, turningAxesOf(shape) > 0 ? spin : 0, 0)
}

/** Holds for the nests that are loaded from now on. */
export function keepSquare(value: bool): void {
  isSquare = value
}

export function renewSerial(body: Body): void {
  body.serial = nextSerial
  nextSerial += body.shape.hull + 1
}

function turnPiece(piece: Piece, core: Core, pose: Pose): void {
  for (let axis = 0; axis < 3; axis++) {
    const row = pose.row(axis)
    const byX = f64x2.splat(row.x)
    const byY = f64x2.splat(row.y)
    const byZ = f64x2.splat(row.z)
    let low = f64x2.splat(Infinity)
    let high = f64x2.splat(-Infinity)
    let to = piece.vertices + 16 * axis
    for (let at = core.vertices, end = at + core.bytes; at < end; at += PAIR_BYTES, to += PAIR_BYTES) {
      const level = f64x2.add(f64x2.mul(v128.load(at), byX), f64x2.mul(v128.load(at, 16), byY))
      const turned = f64x2.add(level, f64x2.mul(v128.load(at, 32), byZ))
      v128.store(to, turned)
      low = f64x2.pmin(low, turned)
      high = f64x2.pmax(high, turned)
    }
    piece.low.setAlong(axis, -largestLane(f64x2.neg(low)) - piece.radius)
    piece.high.setAlong(axis, largestLane(high) + piece.radius)
  }
  piece.lowLanes = piece.low.lanes()
  piece.highLanes = piece.high.lanes()
  settings.work += 1 + ((core.bytes >> 8) as f64)
}

/** Call after a change to the rotation of a body's pose. */
export function turnPieces(body: Body): void {
  const shape = body.shape
  body.low.set(Infinity, Infinity, Infinity)
  body.high.set(-Infinity, -Infinity, -Infinity)
  body.lowLanes = body.low.lanes()
  body.highLanes = body.high.lanes()
  for (let index = 0; index <= shape.hull; index++) {
    const piece = body.pieces[index]
    turnPiece(piece, shape.cores[index], body.pose)
    if (index < shape.pieceCount) body.pieceBoxes.set(index, piece.low, piece.high)
    body.lowLanes = f32x4.pmin(body.lowLanes, piece.lowLanes)
    body.highLanes = f32x4.pmax(body.highLanes, piece.highLanes)
    if (!meetsWalls(shape, index)) continue
    for (let axis = 0; axis < 3; axis++) {
      body.low.setAlong(axis, smaller(body.low.along(axis), piece.low.along(axis)))
      body.high.setAlong(axis, larger(body.high.along(axis), piece.high.along(axis)))
    }
  }
  body.hasTurned = true
}

export function meetsWalls(shape: Shape, piece: i32): bool {
  return shape.hasTightHull ? piece === shape.hull : piece < shape.pieceCount
}

const low = newVector()
const high = newVector()

function setFromLanes(vector: Vector, lanes: v128): void {
  vector.set(f32x4.extract_lane(lanes, 0), f32x4.extract_lane(lanes, 1), f32x4.extract_lane(lanes, 2))
}

/** Lets the others see a body where it now lies. */
export function publish(body: Body): void {
  const place = body.pose.place.lanes()
  setFromLanes(low, f32x4.add(body.lowLanes, place))
  setFromLanes(high, f32x4.add(body.highLanes, place))
  bodyBoxes.set(body.index, low, high)
  body.isAbsent = false
  body.hasMoved = true
}

export function withdraw(body: Body): void {
  bodyBoxes.empty(body.index)
  body.isAbsent = true
}
