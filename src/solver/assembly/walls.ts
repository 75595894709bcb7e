// Condition (4) of the paper. Each flat side is a wall of its own, which keeps corners free of kinks.
import { Doubles, Integers, larger } from './memory'
import { wallRadius } from './needs'
import { slope, Term, termAt, termLength } from './norms'
import {
  centerGradient,
  centers,
  gapRate,
  margin,
  normTermCount,
  radiusRates,
  rimPointCount,
  rimPoints,
  touchCount,
  touchPoints,
  touchSpheres,
  wallCount,
} from './state'
import { tally } from './tally'

const rim = changetype<Doubles>(memory.data(64, 16))

export function wallAt(index: i32): Term {
  return termAt(normTermCount + index)
}

export function fastestWallRate(): f64 {
  let fastest: f64 = 0
  for (let index = 0; index < wallCount; index++) fastest = larger(fastest, abs(wallAt(index).limitRate))
  return fastest
}

/** Never too small, and exact unless the wall needs rim points. */
export function excessOver(wall: Term, center: Doubles, radius: f64, size: f64): f64 {
  return inline.always(termLength(wall, center)) + radius - wall.limit - wall.limitRate * size
}

export function wallExcess(center: Doubles, radius: f64, size: f64): f64 {
  let worst: f64 = -Infinity
  for (let index = 0; index < wallCount; index++)
    worst = larger(worst, excessOver(wallAt(index), center, radius, size))
  return worst
}

function addExcess(wall: Term, sphere: i32, excess: f64, reach: f64): void {
  tally.energy += excess * excess
  tally.sizeGradient += 2 * excess * (reach * (radiusRates[sphere] + gapRate) - wall.limitRate)
  tally.worst = larger(tally.worst, excess - margin)
  centerGradient.point(sphere).add(2 * excess, slope)
}

function addRimPoint(wall: Term, sphere: i32, point: Doubles, size: f64): void {
  rim.setSum(centers.point(sphere), wallRadius(sphere, size), point)
  const excess = termLength(wall, rim) + margin - wall.limit - wall.limitRate * size
  if (excess > 0) addExcess(wall, sphere, excess, slope.dot(point))
}

export function wallEnergy(spheres: Integers, count: i32, size: f64): void {
  for (let index = 0; index < wallCount; index++) {
    const wall = wallAt(index)
    for (let place = 0; place < count; place++) {
      const sphere = spheres[place]
      const radius = wallRadius(sphere, size)
      const excess = excessOver(wall, centers.point(sphere), radius, size) + margin
      if (excess <= 0) continue
      if (wall.needsRim !== 0) {
        for (let point = 0; point < rimPointCount; point++)
          addRimPoint(wall, sphere, rimPoints.point(point), size)
        continue
      }
      inline.always(addExcess(wall, sphere, excess, 1))
      // A sphere wider than the container passes the far side too. Without that the middle would be a kink.
      const farExcess = 2 * (radius + margin - wall.limit - wall.limitRate * size) - excess
      if (farExcess <= 0) continue
      slope.setScaled(-1, slope)
      addExcess(wall, sphere, farExcess, 1)
    }
    if (wall.needsRim === 0) continue
    for (let touch = 0; touch < touchCount; touch++)
      addRimPoint(wall, touchSpheres[touch], touchPoints.point(touch), size)
  }
}
