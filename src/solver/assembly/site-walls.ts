// The walls of a box, a round ball or a cylinder, for sites.
import { lastLane, total } from './lanes'
import { axes } from './memory'
import { halfGap } from './sites'
import { gapRate, wallCount, wallGaps } from './state'
import { wallAt } from './walls'

const FAR: f32 = 1e15
/** By axis, how far a site may reach; in the last lane, how far from the middle of the round wall. */
const limits = memory.data(16, 16)
const limitRates = memory.data(16, 16)
/** 1 along the axes that the round wall spans. */
const roundAxes = memory.data(16, 16)
let hasRoundWall = false

export function loadWalls(size: f64): void {
  v128.store(limits, f32x4.splat(FAR))
  v128.store(limitRates, f32x4.splat(0))
  v128.store(roundAxes, f32x4.splat(0))
  hasRoundWall = false
  for (let index = 0; index < wallCount; index++) {
    const wall = wallAt(index)
    let lane: usize = 3
    for (let axis = 0; axis < axes(); axis++) {
      if (wall.coefficients()[axis] === 0) continue
      if (wall.p === 0) lane = axis
      else store<f32>(roundAxes + ((axis as usize) << 2), 1)
    }
    if (wall.p !== 0) hasRoundWall = true
    const limit = wall.limit + (wall.limitRate - gapRate) * size - wallGaps[0] + halfGap(size)
    store<f32>(limits + (lane << 2), limit as f32)
    store<f32>(limitRates + (lane << 2), (wall.limitRate - gapRate / 2) as f32)
  }
}

/** How far a site lies from the middle, in the lanes of `limits`. */
export function wallDistances(site: v128): v128 {
  if (!hasRoundWall) return v128.and(site, i32x4(0x7fffffff, 0x7fffffff, 0x7fffffff, 0))
  const spoke = f32x4.mul(site, v128.load(roundAxes))
  return v128.shuffle<f32>(f32x4.abs(site), f32x4.sqrt(total(f32x4.mul(spoke, spoke))), 0, 1, 2, 7)
}

/** Negative where the site is clear of a wall. */
export function wallDepths(site: v128, distances: v128): v128 {
  return f32x4.sub(f32x4.add(distances, lastLane(site)), v128.load(limits))
}

/** The sum of the depths, each along its wall's outward normal. The last lane means nothing. */
export function wallThrust(site: v128, distances: v128, depths: v128): v128 {
  const flat = v128.or(depths, v128.and(site, i32x4.splat(0x80000000)))
  if (!hasRoundWall) return flat
  const share = lastLane(f32x4.div(depths, f32x4.add(distances, f32x4.splat(1e-9))))
  return f32x4.add(flat, f32x4.mul(share, f32x4.mul(site, v128.load(roundAxes))))
}

/** How fast these depths shrink in all as the size grows. */
export function wallRelief(depths: v128): f32 {
  return f32x4.extract_lane(total(f32x4.mul(depths, v128.load(limitRates))), 0)
}
