// Moves one body to where its weighted overlap is least: many places are estimated in a few turns, the best of each
// turn is improved by compass search, and the best of those descend on the exact overlap. The best place that
// is not yet good enough is kept as the body's refuge, so that the draws of many passes add up.
import { hasBalance, measureLean } from './balance'
import { bodies, Body, publish, renewSerial, turningAxesOf, turnPieces, withdraw } from './bodies'
import { dropStaleContacts } from './contacts'
import { descend } from './descent'
import { wallHigh, wallLow } from './hits'
import { isLocked } from './locks'
import { drawMatedPose } from './mates'
import { allocateNumbers, allocateRecords, copyRecord } from '../../common/assembly/memory'
import { newPose, Pose, turnAtRandom } from './pose'
import { random, signedRandom } from '../../common/assembly/random'
import { settings } from './settings'
import { estimate, refreshSlabs } from './slabs'
import { larger, newVector, smaller, Vector } from './vector'

const MOST_FINALISTS = 16
const finalists = allocateRecords<Pose>(MOST_FINALISTS)
const estimates = allocateNumbers<f64>(MOST_FINALISTS)
const home = newPose()
const way = newVector()
let hasHome = false
const bestPlace = newVector()
/** Where the body's centre may lie, as it is turned. */
const rangeLow = newVector()
const rangeHigh = newVector()

function chooseTurn(body: Body): void {
  const shape = body.shape
  copyRecord(body.pose, shape.stock[(random() * shape.stockCount) as i32])
  body.pose.z += wallLow.z
  if (turningAxesOf(shape) > 0 && random() > settings.stockShare)
    turnAtRandom(body.pose, shape.turningAxes === 3 && !settings.onFloor)
  turnPieces(body)
}

/** Returns whether the body's box fits between the walls. If not, the range is the middle. */
function findRange(body: Body): bool {
  let fits = true
  for (let axis = 0; axis < 3; axis++) {
    const low = wallLow.along(axis) + body.shape.wallGap - body.low.along(axis)
    const high = wallHigh.along(axis) - body.shape.wallGap - body.high.along(axis)
    const stands = axis === 2 && settings.onFloor !== 0
    const middle = (low + high) / 2
    rangeLow.setAlong(axis, stands ? body.pose.z : smaller(low, middle))
    rangeHigh.setAlong(axis, stands ? body.pose.z : larger(high, middle))
    if (rangeLow.along(axis) - high > settings.tolerance) fits = false
  }
  return fits
}

function setWithinRange(body: Body, axis: i32, value: f64): void {
  body.pose.place.setAlong(axis, smaller(rangeHigh.along(axis), larger(rangeLow.along(axis), value)))
}

function drawPlace(body: Body, isNear: bool): void {
  for (let axis = 0; axis < 3; axis++) {
    const low = rangeLow.along(axis)
    const high = rangeHigh.along(axis)
    // Reaching past the range puts some places against the walls, where parts often belong.
    const anywhere = (low + high) / 2 + signedRandom() * ((high - low) / 2 + 0.1 * body.shape.radius)
    setWithinRange(
      body,
      axis,
      isNear ? home.place.along(axis) + 0.5 * body.shape.radius * signedRandom() : anywhere,
    )
  }
}

function compassSearch(body: Body, start: f64, toBeat: f64): f64 {
  const radius = body.shape.radius
  let cost = start
  let slack: f64 = 3
  for (let stride = 0.25 * radius; stride > settings.finestStride * radius && cost > 0; stride /= 2) {
    for (let axis = 0; axis < 3; axis++) {
      let signed = random() < 0.5 ? stride : -stride
      for (let tries = 0; tries < 4; tries++) {
        const before = body.pose.place.along(axis)
        setWithinRange(body, axis, before + signed)
        const trial = body.pose.place.along(axis) === before ? cost : estimate(body, cost)
        if (trial < cost) {
          cost = trial
          continue
        }
        body.pose.place.setAlong(axis, before)
        if (tries > 0) break
        signed = -signed
      }
    }
    if (cost > (1 + slack) * toBeat) break
    slack /= 3
  }
  return cost
}

function enlist(pose: Pose, cost: f64, count: i32): void {
  let rank = count - 1
  if (cost >= estimates[rank]) return
  for (; rank > 0 && cost < estimates[rank - 1]; rank--) {
    estimates[rank] = estimates[rank - 1]
    copyRecord(finalists[rank], finalists[rank - 1])
  }
  estimates[rank] = cost
  copyRecord(finalists[rank], pose)
}

function isWithinWalls(point: Vector): bool {
  for (let axis = 0; axis < 3; axis++)
    if (point.along(axis) < wallLow.along(axis) || point.along(axis) > wallHigh.along(axis)) return false
  return true
}

function findFinalists(body: Body, turns: i32, places: i32, count: i32): void {
  refreshSlabs()
  for (let rank = 0; rank < count; rank++) estimates[rank] = Infinity
  for (let turn = 0; turn < turns; turn++) {
    const mayTurn = body.shape.stockCount > 1 || body.shape.turningAxes > 0
    if (!hasHome || (turn > 0 && mayTurn)) chooseTurn(body)
    for (let tries = 0; !findRange(body) && mayTurn && tries < 8; tries++) chooseTurn(body)
    findRange(body)
    const isNear = hasHome && random() < settings.nearShare
    let least = Infinity
    const draws = isNear ? 1 + (places >> 2) : places
    for (let draw = 0; draw < draws && least > 0; draw++) {
      drawPlace(body, isNear)
      const cost = estimate(body, least)
      if (cost >= least) continue
      least = cost
      bestPlace.copy(body.pose.place)
    }
    body.pose.place.copy(bestPlace)
    enlist(body.pose, compassSearch(body, least, estimates[count - 1]), count)
    if (estimates[0] === 0) return
  }
  for (let draw = 0; draw < (settings.mateDraws as i32) && estimates[0] > 0; draw++) {
    if (!drawMatedPose(body) || !isWithinWalls(body.pose.place)) continue
    turnPieces(body)
    enlist(body.pose, estimate(body, estimates[count - 1]), count)
  }
}

/** Descends from a pose, and makes that the body's refuge if it is the best so far. */
function tryRefuge(body: Body, pose: Pose): void {
  copyRecord(body.pose, pose)
  turnPieces(body)
  renewSerial(body)
  const cost = descend(body, body.refugeCost)
  if (cost >= body.refugeCost || (hasHome && isAtHome(body))) return
  body.refugeCost = cost
  copyRecord(body.refuge, body.pose)
}

function isAtHome(body: Body): bool {
  const pose = body.pose
  const likeness = pose.row(0).dot(home.row(0)) + pose.row(1).dot(home.row(1)) + pose.row(2).dot(home.row(2))
  way.setDifference(pose.place, home.place)
  return likeness > 2.99 && way.length() < 0.05 * body.shape.radius
}

function findRefuge(body: Body, turns: i32, places: i32, count: i32): void {
  const hadRefuge = body.refugeCost < Infinity
  body.refugeCost = Infinity
  if (hadRefuge) tryRefuge(body, body.refuge)
  if (body.refugeCost === 0) return
  copyRecord(body.pose, home)
  if (hasHome) turnPieces(body)
  findFinalists(body, turns, places, count)
  for (let rank = 0; rank < count && estimates[rank] < Infinity && body.refugeCost > 0; rank++)
    tryRefuge(body, finalists[rank])
}

/** Also finds a first place for an absent body. Returns what it would cost in its refuge, or 0 if it went there. */
export function relocate(index: i32, turns: i32, places: i32, finalistCount: i32): f64 {
  const body = bodies[index]
  hasHome = !body.isAbsent
  withdraw(body)
  if (hasBalance()) measureLean()
  const homeCost = hasHome ? descend(body, Infinity) : Infinity
  const serial = body.serial
  copyRecord(home, body.pose)
  if (homeCost > 0) findRefuge(body, turns, places, min(MOST_FINALISTS, finalistCount))
  let jumps = homeCost > 0 && body.refugeCost < homeCost
  if (jumps) {
    copyRecord(body.pose, body.refuge)
    turnPieces(body)
    renewSerial(body)
    body.refugeCost = Infinity
    jumps = !hasHome || settings.avoidsLocks === 0 || !isLocked(body)
  }
  if (!jumps) {
    copyRecord(body.pose, home)
    body.serial = serial
    turnPieces(body)
  }
  body.slide = body.spin = f32x4.splat(0)
  publish(body)
  dropStaleContacts(body)
  return body.refugeCost < Infinity ? body.refugeCost : 0
}
