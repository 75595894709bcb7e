// Slides and turns one body down its weighted overlaps, by damped Gauss-Newton steps. The curvature also keeps what
// refused steps ran into, so that the next one slides along it.
import { excessWith, hasBalance, leanWith, massShareOf } from './balance'
import { bodies, Body, turningAxesOf, turnPieces } from './bodies'
import { findNeighbours, hitBodies, hitCount, hits, hitWalls, neighbours } from './hits'
import { importanceOf, linkOf, softened, squaresOf } from './links'
import { allocateNumbers, copyRecord } from '../../common/assembly/memory'
import { newPose, turnBy } from './pose'
import { settings } from './settings'
import { newVector, Vector } from './vector'

/** The unknowns are the slide in x, y and z, and the turn about each, as the way that half the radius travels. */
const curvature = allocateNumbers<f64>(36)
const factors = allocateNumbers<f64>(36)
const slope = allocateNumbers<f64>(6)
const trialSlope = allocateNumbers<f64>(6)
const step = allocateNumbers<f64>(6)
const row = allocateNumbers<f64>(6)
const lever = newVector()
const noPoint = newVector()
const kept = newPose()
let unknowns = 3

function addCondition(body: Body, normal: Vector, point: Vector, depth: f64, weight: f64): void {
  const standing = settings.onFloor !== 0
  const arm = 2 / body.shape.radius
  const tilt = body.shape.turningAxes === 3 && !standing ? arm : 0
  lever.setCross(point, normal)
  row[0] = normal.x
  row[1] = normal.y
  row[2] = standing ? 0 : normal.z
  row[3] = tilt * lever.x
  row[4] = tilt * lever.y
  row[5] = arm * lever.z
  for (let i = 0; i < unknowns; i++) {
    const weighted = weight * row[i]
    trialSlope[i] += weighted * depth
    for (let k = 0; k <= i; k++) curvature[6 * i + k] += weighted * row[k]
  }
  settings.work += 2
}

function slopeOfSoftened(squares: f64): f64 {
  const soft = settings.softDepth * settings.grain
  return 1 / sqrt(squares + soft * soft)
}

function addHits(body: Body, squares: f64, weight: f64): f64 {
  if (squares === 0) return 0
  const factor = weight * slopeOfSoftened(squares)
  for (let index = 0; index < hitCount; index++)
    addCondition(body, hits[index].normal, hits[index].point, hits[index].depth, factor)
  return weight * softened(squares)
}

/** The exact cost of a withdrawn body. It sets `trialSlope` and adds to `curvature`, but may stop above `cutoff`. */
function evaluate(body: Body, cutoff: f64): f64 {
  for (let i = 0; i < 6; i++) trialSlope[i] = 0
  const wallWeight = importanceOf(body, body) * linkOf(body, body).weight
  let cost = addHits(body, hitWalls(body), wallWeight)
  const excess = hasBalance() ? excessWith(body) : 0
  if (excess > 100 * settings.tolerance) {
    leanWith.setScaled(massShareOf(body) / leanWith.length(), leanWith)
    addCondition(body, leanWith, noPoint, excess, wallWeight * slopeOfSoftened(excess * excess))
    cost += wallWeight * softened(excess * excess)
  }
  for (let next = findNeighbours(body, 0) - 1; next >= 0 && cost <= cutoff; next--) {
    const other = bodies[neighbours[next]]
    const link = linkOf(body, other)
    const weight = importanceOf(body, other) * link.weight
    cost += addHits(body, hitBodies(body, other, link.byHulls, squaresOf((cutoff - cost) / weight)), weight)
  }
  return cost
}

/** Solves (curvature + damping) · step = -slope by Cholesky's method. Returns the gain that the model predicts. */
function findStep(): f64 {
  const damping = 0.02 * (curvature[0] + curvature[7] + curvature[14]) + 1e-9 / settings.grain
  let gain: f64 = 0
  for (let i = 0; i < unknowns; i++) {
    let rest = -slope[i]
    for (let k = 0; k <= i; k++) {
      let sum = curvature[6 * i + k]
      for (let j = 0; j < k; j++) sum -= factors[6 * i + j] * factors[6 * k + j]
      // The diagonal is stored inverted.
      factors[6 * i + k] = k < i ? sum * factors[7 * k] : 1 / sqrt(max(sum, 0) + damping)
      if (k < i) rest -= factors[6 * i + k] * step[k]
    }
    step[i] = rest * factors[7 * i]
    gain += step[i] * step[i]
  }
  for (let i = unknowns - 1; i >= 0; i--) {
    for (let k = i + 1; k < unknowns; k++) step[i] -= factors[6 * k + i] * step[k]
    step[i] *= factors[7 * i]
  }
  settings.work += 10
  return gain
}

function takeStep(body: Body): void {
  const radius = body.shape.radius
  let square: f64 = 0
  for (let i = 0; i < unknowns; i++) square += step[i] * step[i]
  const factor = min(settings.overshoot, (0.3 * radius) / sqrt(square))
  const pose = body.pose
  pose.place.set(pose.x + factor * step[0], pose.y + factor * step[1], pose.z + factor * step[2])
  if (unknowns === 3) return
  const angle = (2 * factor) / radius
  turnBy(pose, angle * step[3], angle * step[4], angle * step[5])
  turnPieces(body)
}

/**
 * Returns the cost that a withdrawn body comes down to, and gives up once `toBeat` looks out of reach.
 * Its pose is left at the best, but its pieces may be turned otherwise.
 */
export function descend(body: Body, toBeat: f64): f64 {
  unknowns = turningAxesOf(body.shape) > 0 ? 6 : 3
  for (let i = 0; i < 36; i++) curvature[i] = 0
  let cost = evaluate(body, Infinity)
  for (let i = 0; i < 6; i++) slope[i] = trialSlope[i]
  for (let count = 0; count < (settings.descentSteps as i32) && cost > 0; count++) {
    const gain = findStep()
    if (!(gain > 0.02 * cost) || cost - settings.hope * gain > toBeat) break
    copyRecord(kept, body.pose)
    takeStep(body)
    for (let i = 0; i < 36; i++) factors[i] = curvature[i]
    const trial = evaluate(body, cost)
    if (trial < cost) {
      cost = trial
      for (let i = 0; i < 6; i++) slope[i] = trialSlope[i]
      for (let i = 0; i < 36; i++) curvature[i] -= 0.7 * factors[i]
    } else {
      copyRecord(body.pose, kept)
      for (let i = 0; i < 36; i++) curvature[i] += 0.5 * factors[i]
    }
  }
  return cost
}
