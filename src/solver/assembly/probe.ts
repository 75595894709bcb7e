// Tries one sphere at a place without moving anything, to find holes.
import { gather } from './grid'
import { Doubles, larger } from './memory'
import { currentSize, pairNeed, pairRate, radiusAt, wallRadius } from './needs'
import { gapBound } from './neighbours'
import { normLength, slope } from './norms'
import { absent, centers, freeSpheres, gathered, owners, probe, skin, sphereCount, wallCount } from './state'
import { excessOver, wallAt, wallExcess } from './walls'

const offset = changetype<Doubles>(memory.data(64, 16))
const push = changetype<Doubles>(memory.data(64, 16))
let contacts: f64 = 0

function gatherPresent(sphere: i32, point: Doubles, travel: f64, size: f64): i32 {
  const reach = radiusAt(sphere, size) + gapBound(size) + travel
  const candidates = gather(point, reach + skin / 2, -1)
  let count = 0
  for (let index = 0; index < candidates; index++) {
    const other = gathered[index]
    offset.setDifference(point, centers.point(other))
    gathered[count] = other
    count += i32(offset.largest() < reach + radiusAt(other, size)) & i32(absent[owners[other] + 1] === 0)
  }
  return count
}

function addDepth(depth: f64, direction: f64): f64 {
  if (depth <= 0) return 0
  push.add(direction * depth, slope)
  contacts++
  return depth * depth
}

function energyAt(sphere: i32, point: Doubles, neighbours: i32, size: f64): f64 {
  let energy: f64 = 0
  push.clear()
  contacts = 0
  for (let index = 0; index < neighbours; index++) {
    const other = gathered[index]
    const need = pairNeed(sphere, other) + pairRate(sphere, other) * size
    offset.setDifference(point, centers.point(other))
    energy += addDepth(need - inline.always(normLength(offset, need)), 1)
  }
  for (let index = 0; index < wallCount; index++)
    energy += addDepth(excessOver(wallAt(index), point, wallRadius(sphere, size), size), -1)
  return energy
}

/** Lets a stand-in for the sphere slide from `probe` into the nearest hollow. Returns its energy there. */
export function settleProbe(sphere: i32, steps: i32): f64 {
  const size = currentSize()
  const neighbours = gatherPresent(sphere, probe, radiusAt(sphere, size) + gapBound(size) / 2, size)
  let energy = energyAt(sphere, probe, neighbours, size)
  for (let step = 0; step < steps && energy > 0; step++) {
    probe.add(1 / larger(1, 0.6 * contacts), push)
    energy = energyAt(sphere, probe, neighbours, size)
  }
  return energy
}

/** The energy of a run of spheres where they are, or any value above `cutoff` if it is that high. */
export function strainOf(first: i32, count: i32, cutoff: f64): f64 {
  const size = currentSize()
  let energy: f64 = 0
  for (let sphere = first; sphere < first + count && energy <= cutoff; sphere++) {
    const center = centers.point(sphere)
    energy += energyAt(sphere, center, gatherPresent(sphere, center, 0, size), size)
  }
  return energy
}

/** How deep the sphere would lie, at `probe`, in the wall or in anything fixed. Negative where it is clear. */
export function obstruction(sphere: i32): f64 {
  const size = currentSize()
  let deepest = wallExcess(probe, wallRadius(sphere, size), size)
  for (let other = freeSpheres; other < sphereCount; other++) {
    const need = pairNeed(sphere, other) + pairRate(sphere, other) * size
    offset.setDifference(probe, centers.point(other))
    deepest = larger(deepest, need - normLength(offset, need - deepest))
  }
  return deepest
}
