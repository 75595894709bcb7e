// The distances that a layout must keep, which is all that the objectives differ in.
import {
  gapClassCount,
  gapClasses,
  gapRate,
  gapTable,
  owners,
  radii,
  radiusRates,
  sizeStep,
  variables,
  wallGaps,
} from './state'

export function currentSize(): f64 {
  return variables[0] * sizeStep
}

export function radiusAt(sphere: i32, size: f64): f64 {
  return radii[sphere] + radiusRates[sphere] * size
}

export function pairNeed(first: i32, second: i32): f64 {
  const sum = radii[first] + radii[second]
  if (owners[second] < 0) return sum + wallGaps[first]
  if (owners[first] < 0) return sum + wallGaps[second]
  return sum + gapTable[gapClasses[first] * gapClassCount + gapClasses[second]]
}

export function pairRate(first: i32, second: i32): f64 {
  return radiusRates[first] + radiusRates[second] + gapRate
}

/** The radius with the clearance to the wall. */
export function wallRadius(sphere: i32, size: f64): f64 {
  return radiusAt(sphere, size) + wallGaps[sphere] + gapRate * size
}
