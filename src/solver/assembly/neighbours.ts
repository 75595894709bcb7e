// The pairs and the spheres at the wall that may touch before anything has moved by half the skin.
import { buildGrid, gather } from './grid'
import { axes, Doubles, laneMax, larger } from './memory'
import { pairNeed, pairRate, radiusAt, wallRadius } from './needs'
import { normLength } from './norms'
import {
  absent,
  centers,
  cornerLength,
  gapClassCount,
  gapRate,
  gathered,
  largestGap,
  listedCenters,
  nearWall,
  owners,
  pairCapacity,
  pairNeeds,
  pairRates,
  pairs,
  plainExponent,
  radiusRates,
  skin,
  sphereCount,
} from './state'
import { fastestWallRate, wallExcess } from './walls'

/** Always even, for the kernel that takes two pairs at once. */
export let pairCount: i32 = 0
export let nearWallCount: i32 = 0
/** Set while the spheres are so crowded that some pairs are not listed. */
export let isListFull: bool = false

let listedSize: f64 = 0
let listedSkin: f64 = -1
let fastestRate: f64 = 0
const offset = changetype<Doubles>(memory.data(64, 16))

export function forgetNeighbours(): void {
  listedSkin = -1
}

export function gapBound(size: f64): f64 {
  return larger(0, largestGap + gapRate * size)
}

export function isDeferred(sphere: i32): bool {
  return absent[owners[sphere] + 1] === 2
}

function listPairs(size: f64): void {
  const spacing = gapBound(size) + skin
  const points = centers
  const found = gathered
  const isSieveExact =
    axes() <= 3 && (plainExponent === 2 || plainExponent === Infinity) && gapClassCount === 1
  let count = 0
  buildGrid(size, spacing)
  for (let first = 0; first < sphereCount; first++) {
    if (isDeferred(first)) continue
    const center = points.point(first)
    const reach = radiusAt(first, size) + spacing
    const candidates = gather(center, reach, first)
    for (let index = 0; index < candidates; index++) {
      const second = found[index]
      if (owners[first] === owners[second] || isDeferred(second) || count >= pairCapacity) continue
      const need = pairNeed(first, second)
      const rate = pairRate(first, second)
      if (!isSieveExact) {
        const range = need + rate * size + skin
        offset.setDifference(center, points.point(second))
        if (normLength(offset, range) >= range) continue
      }
      pairs[2 * count] = first
      pairs[2 * count + 1] = second
      pairNeeds[count] = need
      pairRates[count++] = rate
    }
  }
  isListFull = count >= pairCapacity
  pairs[2 * count] = 0
  pairs[2 * count + 1] = 0
  pairNeeds[count] = -1e30
  pairRates[count] = 0
  pairCount = count + (count & 1)
}

function rebuild(size: f64): void {
  listPairs(size)
  nearWallCount = 0
  let fastestRadius: f64 = 0
  for (let sphere = 0; sphere < sphereCount; sphere++) {
    fastestRadius = larger(fastestRadius, abs(radiusRates[sphere]))
    if (
      owners[sphere] >= 0 &&
      !isDeferred(sphere) &&
      wallExcess(centers.point(sphere), wallRadius(sphere, size) + skin, size) > 0
    )
      nearWall[nearWallCount++] = sphere
  }
  fastestRate = 2 * fastestRadius + abs(gapRate) + fastestWallRate()
  memory.copy(listedCenters.address(0), centers.address(0), (sphereCount * axes() + 1) << 3)
  listedSize = size
  listedSkin = skin
}

/** No sphere has moved further than this, in the norm, since the lists were made. */
function longestMove(): f64 {
  const now = centers
  const then = listedCenters
  if (plainExponent === 2 && sphereCount > 1000) {
    // Among many spheres one is always on the move, so the exact length saves more than it costs.
    let square: f64 = 0
    for (let sphere = 0, end = sphereCount; sphere < end; sphere++) {
      offset.setDifference(now.point(sphere), then.point(sphere))
      square = larger(square, offset.dot(offset))
    }
    return sqrt(square)
  }
  let moved = f64x2.splat(0)
  for (let index = 0, end = sphereCount * axes(); index < end; index += 2) {
    moved = f64x2.pmax(moved, f64x2.abs(f64x2.sub(now.lanes(index), then.lanes(index))))
  }
  return cornerLength * laneMax(moved)
}

export function refreshNeighbours(size: f64, margin: f64): void {
  if (!(2 * longestMove() + fastestRate * abs(size - listedSize) + margin <= listedSkin)) rebuild(size)
}
