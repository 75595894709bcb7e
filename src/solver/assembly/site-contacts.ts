// A site against its neighbours, four at a time, and against the walls.
import { highHalves, highLanes, lastLane, lowHalves, lowLanes, positivePart } from './lanes'
import { FIXED_DIMENSION } from './memory'
import { wallDepths, wallDistances, wallThrust } from './site-walls'
import { motionAt, siteAt } from './sites'
import { rankedCount, siteNeighbours, siteStarts } from './state'

function squareLength(x: v128, y: v128, z: v128): v128 {
  const planar = f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y))
  return FIXED_DIMENSION === 3 ? f32x4.add(planar, f32x4.mul(z, z)) : planar
}

/**
 * Accelerates every site by `kick` times its overlaps. A velocity's last lane adds up their depths.
 * Returns the same sum for each wall.
 */
export function accelerate(kick: f32): v128 {
  const list = siteNeighbours
  const starts = siteStarts
  const kicks = f32x4.splat(kick)
  const tiny = f32x4.splat(1e-12)
  let wallLoads = f32x4.splat(0)
  for (let index = 0, count = rankedCount; index < count; index++) {
    const site = v128.load(siteAt(index))
    const radius = lastLane(site)
    const distances = wallDistances(site)
    let load = positivePart(wallDepths(site, distances))
    const thrust = f32x4.replace_lane(wallThrust(site, distances, load), 3, 0)
    wallLoads = f32x4.add(wallLoads, load)
    let pushX = f32x4.splat(0)
    let pushY = pushX
    let pushZ = pushX
    for (let place = starts[index], end = starts[index + 1]; place < end; place += 4) {
      const a = v128.load(list[place])
      const b = v128.load(list[place + 1])
      const c = v128.load(list[place + 2])
      const d = v128.load(list[place + 3])
      const x = f32x4.sub(
        v128.shuffle<f32>(site, site, 0, 0, 0, 0),
        lowHalves(lowLanes(a, b), lowLanes(c, d)),
      )
      const y = f32x4.sub(
        v128.shuffle<f32>(site, site, 1, 1, 1, 1),
        highHalves(lowLanes(a, b), lowLanes(c, d)),
      )
      const z = f32x4.sub(
        v128.shuffle<f32>(site, site, 2, 2, 2, 2),
        lowHalves(highLanes(a, b), highLanes(c, d)),
      )
      const need = f32x4.add(radius, highHalves(highLanes(a, b), highLanes(c, d)))
      const distance = f32x4.sqrt(f32x4.add(squareLength(x, y, z), tiny))
      const depth = positivePart(f32x4.sub(need, distance))
      const share = f32x4.div(depth, distance)
      load = f32x4.add(load, depth)
      pushX = f32x4.add(pushX, f32x4.mul(share, x))
      pushY = f32x4.add(pushY, f32x4.mul(share, y))
      if (FIXED_DIMENSION === 3) pushZ = f32x4.add(pushZ, f32x4.mul(share, z))
    }
    const planar = f32x4.add(lowLanes(pushX, pushY), highLanes(pushX, pushY))
    const rest = f32x4.add(lowLanes(pushZ, load), highLanes(pushZ, load))
    const push = f32x4.sub(f32x4.add(lowHalves(planar, rest), highHalves(planar, rest)), thrust)
    v128.store(motionAt(index), f32x4.add(v128.load(motionAt(index)), f32x4.mul(kicks, push)))
  }
  return f32x4.mul(kicks, wallLoads)
}

function energyRise(depths: v128, growth: v128): v128 {
  const before = positivePart(depths)
  const after = positivePart(f32x4.add(depths, growth))
  return f32x4.mul(f32x4.sub(after, before), f32x4.add(after, before))
}

/** What a site's energy would gain if its radius grew, spread over the lanes. The site `partner` is left out. */
export function growthCost(index: i32, growth: v128, partner: usize): v128 {
  const list = siteNeighbours
  const site = v128.load(siteAt(index))
  const radius = lastLane(site)
  const partners = i32x4.splat(partner as i32)
  let rise = energyRise(wallDepths(site, wallDistances(site)), growth)
  for (let place = siteStarts[index], end = siteStarts[index + 1]; place < end; place += 4) {
    const a = v128.load(list[place])
    const b = v128.load(list[place + 1])
    const c = v128.load(list[place + 2])
    const d = v128.load(list[place + 3])
    const x = f32x4.sub(v128.shuffle<f32>(site, site, 0, 0, 0, 0), lowHalves(lowLanes(a, b), lowLanes(c, d)))
    const y = f32x4.sub(v128.shuffle<f32>(site, site, 1, 1, 1, 1), highHalves(lowLanes(a, b), lowLanes(c, d)))
    const z = f32x4.sub(
      v128.shuffle<f32>(site, site, 2, 2, 2, 2),
      lowHalves(highLanes(a, b), highLanes(c, d)),
    )
    const need = f32x4.add(radius, highHalves(highLanes(a, b), highLanes(c, d)))
    const depths = f32x4.sub(need, f32x4.sqrt(squareLength(x, y, z)))
    const isPartner = i32x4.eq(partners, v128.load(changetype<usize>(list) + ((place as usize) << 2)))
    rise = f32x4.add(rise, v128.andnot(energyRise(depths, growth), isPartner))
  }
  return rise
}
