import { allocate, strideOf } from '../../common/assembly/memory'
import { random, signedRandom } from '../../common/assembly/random'
import { newVector, Vector, vectorIn } from './vector'

/** The rows of a rotation, and then where the part's centre of gravity lies. The host reads it as 12 numbers. */
@unmanaged
export class Pose {
  xx: f64
  xy: f64
  xz: f64
  yx: f64
  yy: f64
  yz: f64
  zx: f64
  zy: f64
  zz: f64
  x: f64
  y: f64
  z: f64

  @inline row(axis: i32): Vector {
    return vectorIn(this, 24 * axis)
  }
  @inline get place(): Vector {
    return vectorIn(this, 72)
  }
}

export function newPose(): Pose {
  return changetype<Pose>(allocate(strideOf<Pose>()))
}

const axis = newVector()
const column = newVector()
const once = newVector()
const twice = newVector()

/** Turns about the centre by the quaternion (x, y, z, w), which need not be of unit length. */
function turnByQuaternion(pose: Pose, x: f64, y: f64, z: f64, w: f64): void {
  const factor = 2 / (x * x + y * y + z * z + w * w)
  axis.set(x, y, z)
  for (let index = 0; index < 3; index++) {
    column.set(pose.row(0).along(index), pose.row(1).along(index), pose.row(2).along(index))
    once.setCross(axis, column)
    twice.setCross(axis, once)
    column.add(factor * w, once)
    column.add(factor, twice)
    for (let row = 0; row < 3; row++) pose.row(row).setAlong(index, column.along(row))
  }
  // Undoes the drift of rounding. The last row comes first, so that an upright part stays exactly upright.
  pose.row(2).normalise()
  pose.row(0).setCross(pose.row(1), pose.row(2))
  pose.row(0).normalise()
  pose.row(1).setCross(pose.row(2), pose.row(0))
}

/** By a small rotation vector, in radians. */
export function turnBy(pose: Pose, x: f64, y: f64, z: f64): void {
  turnByQuaternion(pose, x, y, z, 2)
}

/** Uniformly among all rotations, or among those about z. */
export function turnAtRandom(pose: Pose, tilts: bool): void {
  while (true) {
    const x = tilts ? signedRandom() : 0
    const y = tilts ? signedRandom() : 0
    const z = signedRandom()
    const w = random()
    const square = x * x + y * y + z * z + w * w
    if (square > 1 || square < 0.01) continue
    turnByQuaternion(pose, x, y, z, w)
    return
  }
}
