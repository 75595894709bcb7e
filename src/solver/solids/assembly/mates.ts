// Copies what works elsewhere in the nest: a body takes the pose that a twin of it has beside some neighbour, but
// beside another copy of that neighbour. So a cup finds the mouth of a cup, which random places hardly ever do.
import { bodies, Body, bodyCount, turningAxesOf } from './bodies'
import { findNeighbours, neighbours } from './hits'
import { newPose, Pose, turnBy } from './pose'
import { random } from '../../common/assembly/random'
import { settings } from './settings'
import { Shape } from './shapes'
import { newVector } from './vector'

/** The rotation from the neighbour to its other copy. */
const carry = newPose()
const offset = newVector()

/** A random body of this shape that is present, other than one. */
function drawCopyOf(shape: Shape, except: Body | null): Body | null {
  let drawn: Body | null = null
  let seen: f64 = 0
  for (let index = 0; index < bodyCount; index++) {
    const body = bodies[index]
    if (body.shape === shape && !body.isAbsent && body !== except && random() * ++seen < 1) drawn = body
  }
  settings.work += (2 + (bodyCount >> 3)) as f64
  return drawn
}

/** The nearest of a few, for their sizes. */
function drawNeighbourOf(body: Body): Body | null {
  const count = findNeighbours(body, 0)
  let nearest: Body | null = null
  let least = Infinity
  for (let draw = 0; draw < min(count, 4); draw++) {
    const other = bodies[neighbours[(random() * count) as i32]]
    offset.setDifference(body.pose.place, other.pose.place)
    const distance = offset.length() / (body.shape.radius + other.shape.radius)
    if (distance >= least) continue
    least = distance
    nearest = other
  }
  return nearest
}

function setCarry(from: Pose, to: Pose): void {
  for (let row = 0; row < 3; row++)
    for (let column = 0; column < 3; column++)
      carry.row(row).setAlong(column, to.row(row).dot(from.row(column)))
}

function isSameTurn(a: Pose, b: Pose): bool {
  return a.row(0).dot(b.row(0)) + a.row(1).dot(b.row(1)) + a.row(2).dot(b.row(2)) > 3 - 1e-9
}

/** Makes the body's turn exactly an allowed one, if it is all but that. */
function snapToAllowed(body: Body): bool {
  const pose = body.pose
  if (turningAxesOf(body.shape) === 3 && !settings.onFloor) {
    turnBy(pose, 0, 0, 0)
    return true
  }
  for (let index = 0; index < body.shape.stockCount; index++) {
    const stock = body.shape.stock[index]
    const spins = turningAxesOf(body.shape) > 0 && stock.row(2).dot(pose.row(2)) > 1 - 1e-12
    if (!spins && !isSameTurn(stock, pose)) continue
    for (let row = spins ? 2 : 0; row < 3; row++) pose.row(row).copy(stock.row(row))
    if (spins) turnBy(pose, 0, 0, 0)
    if (settings.onFloor) pose.z = settings.lowZ + stock.z
    return true
  }
  return false
}

/** Sets a withdrawn body's pose. Returns false if that is of no use. */
export function drawMatedPose(body: Body): bool {
  const twin = drawCopyOf(body.shape, null)
  if (!twin) return false
  const neighbour = drawNeighbourOf(twin)
  if (!neighbour) return false
  const mate = drawCopyOf(neighbour.shape, neighbour)
  if (!mate) return false
  setCarry(neighbour.pose, mate.pose)
  offset.setDifference(twin.pose.place, neighbour.pose.place)
  for (let axis = 0; axis < 3; axis++) {
    const by = carry.row(axis)
    const row = body.pose.row(axis)
    row.setScaled(by.x, twin.pose.row(0))
    row.add(by.y, twin.pose.row(1))
    row.add(by.z, twin.pose.row(2))
    body.pose.place.setAlong(axis, mate.pose.place.along(axis) + by.dot(offset))
  }
  return snapToAllowed(body)
}
