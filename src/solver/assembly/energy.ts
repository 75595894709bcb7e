import { gatherBodyGradient, placeBody } from './bodies'
import { axes } from './memory'
import { currentSize } from './needs'
import { isListFull, nearWallCount, refreshNeighbours } from './neighbours'
import { pairEnergy } from './pair-energy'
import { balanceEnergy, linkEnergy } from './shape-energy'
import {
  bodyCount,
  centerGradient,
  freeCount,
  gradient,
  isSizeFree,
  margin,
  nearWall,
  pressure,
  sizeStep,
  sphereCount,
} from './state'
import { tally } from './tally'
import { wallEnergy } from './walls'

export let evaluations: f64 = 0

/** Fills the tally and the gradient of `energy + pressure · size`. */
export function evaluate(): void {
  const size = currentSize()
  evaluations++
  for (let body = 0; body < bodyCount; body++) placeBody(body, size)
  refreshNeighbours(size, margin)
  const slopes = centerGradient
  for (let index = 0, end = sphereCount * axes(); index < end; index += 2)
    slopes.setLanes(index, f64x2.splat(0))
  tally.energy = 0
  tally.sizeGradient = pressure
  tally.worst = isListFull ? Infinity : 0
  pairEnergy(size)
  wallEnergy(nearWall, nearWallCount, size)
  linkEnergy(size)
  balanceEnergy()
  for (let body = 0; body < bodyCount; body++) gatherBodyGradient(body, size)
  gradient[0] = isSizeFree ? tally.sizeGradient * sizeStep : 0
  // The vector loops run on into the first fixed bodies.
  for (let index = freeCount; index & 7; index++) gradient[index] = 0
}
