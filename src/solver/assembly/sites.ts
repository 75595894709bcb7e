// Round spheres as `agitate` sees them: each is one SIMD value, of its centre and its radius with half the gap.
// A swap exchanges the radii of two sites, so their neighbours stay the same.
import { buildGrid, gather } from './grid'
import { axes } from './memory'
import { radiusAt } from './needs'
import { forgetNeighbours, gapBound, isDeferred } from './neighbours'
import {
  centers,
  gapRate,
  gapTable,
  gathered,
  owners,
  ranked,
  rankedCount,
  rankedSites,
  siteCapacity,
  siteMotions,
  siteNeighbours,
  sites,
  siteStarts,
  sphereCount,
  wallGaps,
} from './state'

export function siteAt(index: i32): usize {
  return sites + ((index as usize) << 4)
}

/** A site's velocity, and after it the place from which it was launched. */
export function motionAt(index: i32): usize {
  return siteMotions + ((index as usize) << 5)
}

export function halfGap(size: f64): f64 {
  return (gapTable[0] + gapRate * size) / 2
}

function listNeighbours(size: f64, skin: f64): void {
  const spacing = gapBound(size) + skin
  const list = siteNeighbours
  const found = gathered
  let count = 0
  buildGrid(size, spacing)
  // Probes rely on the grid being the one that the energy's lists were made from.
  forgetNeighbours()
  for (let rank = 0; rank < rankedCount; rank++) {
    const sphere = ranked[rank]
    const candidates = gather(centers.point(sphere), radiusAt(sphere, size) + spacing, -1)
    siteStarts[rank] = count
    for (let index = 0, end = min(candidates, siteCapacity - count); index < end; index++) {
      const other = found[index]
      list[count] = siteAt(rankedSites[other]) as i32
      count += i32(other !== sphere) & i32(!isDeferred(other))
    }
    while (count & 3) list[count++] = siteAt(sphereCount) as i32
  }
  siteStarts[rankedCount] = count
}

/** The moving sites come first, by rank. The site after all spheres lies far away, and pads the lists. */
export function loadSites(size: f64, skin: f64): void {
  // Until the lists are made, this gives the site of each sphere.
  for (let sphere = 0; sphere < sphereCount; sphere++) rankedSites[sphere] = sphere
  for (let rank = 0; rank < rankedCount; rank++) rankedSites[ranked[rank]] = rank
  for (let sphere = 0; sphere < sphereCount; sphere++) {
    if (isDeferred(sphere)) continue
    const center = centers.point(sphere)
    // A zone is kept at the distance of a wall.
    const gap = owners[sphere] < 0 ? wallGaps[0] + gapRate * size - halfGap(size) : halfGap(size)
    const height = axes() > 2 ? center[2] : 0
    v128.store(
      siteAt(rankedSites[sphere]),
      f32x4(center[0] as f32, center[1] as f32, height as f32, (radiusAt(sphere, size) + gap) as f32),
    )
  }
  v128.store(siteAt(sphereCount), f32x4(1e15, 0, 0, 0))
  listNeighbours(size, skin)
  for (let rank = 0; rank < rankedCount; rank++) rankedSites[rank] = rank
}

export function storeSites(): void {
  for (let rank = 0; rank < rankedCount; rank++) {
    for (let axis = 0; axis < axes(); axis++)
      centers.point(ranked[rank])[axis] = load<f32>(siteAt(rankedSites[rank]) + ((axis as usize) << 2))
  }
}
