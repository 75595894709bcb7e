// The inner loops of the engine for solids, in AssemblyScript. `../kernel.ts` is their host.
import {
  allocateBodies,
  bodies,
  meetsWalls,
  publish,
  renewSerial,
  setUpBody,
  turnPieces,
  withdraw,
} from './bodies'
import { allocateContacts, deepest } from './contacts'
import { allocateHits, hitBodies, hitWalls, reachFromMiddle } from './hits'
import { allocateLinks, writeStrains } from './links'
import { allocated, allocateNumbers, Numbers, releaseTo } from '../../common/assembly/memory'
import { newGaps, Shape } from './shapes'
import { beginSlabs, SLAB_BYTES } from './slabs'

export { keepSquare } from './bodies'
export { forgetContacts, survey } from './contacts'
export { reweigh } from './links'
export { blockerOf, forbidLocks } from './locks'
export { seed } from '../../common/assembly/random'
export { relax } from './relax'
export { relocate } from './relocate'
export { settingsAddress } from './settings'
export { newCore, newShape, newStock } from './shapes'

let startOfShapes: usize = 0
let endOfShapes: usize = 0
let answers = changetype<Numbers<f64>>(0)

/** Drops all shapes, and the nest with them. Returns the address of the table of gaps. */
export function beginShapes(gapClasses: i32): usize {
  if (startOfShapes === 0) startOfShapes = allocated()
  releaseTo(startOfShapes)
  endOfShapes = 0
  return newGaps(gapClasses)
}

/** Replaces the nest with one of absent bodies, and returns the address of their poses. All shapes come first. */
export function beginNest(count: i32, pieceCount: i32, widestGap: f64, extent: f64): usize {
  if (endOfShapes === 0) endOfShapes = allocated()
  releaseTo(endOfShapes)
  const poses = allocateBodies(count)
  allocateHits(pieceCount, widestGap, extent)
  allocateLinks()
  allocateContacts(pieceCount)
  beginSlabs(extent)
  answers = allocateNumbers<f64>(count + 8)
  return poses
}

export function addBody(index: i32, shape: Shape, isFixed: bool): void {
  setUpBody(index, shape, isFixed, SLAB_BYTES)
}

/** Call after writing a body's pose. */
export function put(index: i32): void {
  turnPieces(bodies[index])
  renewSerial(bodies[index])
  publish(bodies[index])
}

export function takeOut(index: i32): void {
  withdraw(bodies[index])
}

/** Undoes `takeOut`. */
export function putBack(index: i32): void {
  publish(bodies[index])
}

export function deepestOverlap(): f64 {
  return deepest
}

/** The second may have been slid any distance, without a `put`. */
export function overlaps(first: i32, second: i32): bool {
  renewSerial(bodies[second])
  return hitBodies(bodies[first], bodies[second], false, 0) > 0
}

export function protrudes(index: i32): bool {
  return hitWalls(bodies[index]) > 0
}

/** The address of each body's cost at the latest survey. */
export function strains(isWeighted: bool): usize {
  writeStrains(answers, isWeighted)
  return changetype<usize>(answers)
}

/** The address of a body's lowest x, y and z, its highest, and its reach from the middle of a round wall. */
export function boundsOf(index: i32): usize {
  const body = bodies[index]
  for (let axis = 0; axis < 3; axis++) {
    answers[axis] = body.pose.place.along(axis) + body.low.along(axis)
    answers[axis + 3] = body.pose.place.along(axis) + body.high.along(axis)
  }
  answers[6] = 0
  for (let piece = 0; piece <= body.shape.hull; piece++)
    if (meetsWalls(body.shape, piece))
      answers[6] = max(answers[6], reachFromMiddle(body.pieces[piece], body.pose.place))
  return changetype<usize>(answers)
}
