// Molecular dynamics with Metropolis swaps of radii (Berthier, Flenner, Fullerton, Scalliet and Singh, 2019).
// It only proposes layouts, so single precision serves, and a pair that the lists miss does no harm.
import { lastLane, total } from './lanes'
import { axes } from './memory'
import { currentSize } from './needs'
import { accelerate, growthCost } from './site-contacts'
import { loadWalls, wallRelief } from './site-walls'
import { loadSites, motionAt, siteAt, storeSites } from './sites'
import { gapRate, radiusRates, ranked, rankedCount, rankedSites, swapRanges } from './state'

let randomState: u64 = 0

function randomBits(): u32 {
  // eslint-disable-next-line no-loss-of-precision -- these are 64-bit integers here
  randomState = randomState * 6364136223846793005 + 1442695040888963407
  return (randomState >> 32) as u32
}

/** Exponentially distributed, to within the straight lines by which a float's bits follow its logarithm. */
function randomAllowance(): f32 {
  const belowTop: i32 = 0x4f800000 - reinterpret<i32>((randomBits() | 1) as f32)
  return ((belowTop as f64) * (Math.LN2 / 0x800000)) as f32
}

function launch(temperature: f64): void {
  const unit = (sqrt(3 * temperature) / 0x80000000) as f32
  for (let index = 0; index < rankedCount; index++) {
    const bits = i32x4(randomBits(), randomBits(), axes() > 2 ? randomBits() : 0, 0)
    v128.store(motionAt(index), f32x4.mul(f32x4.convert_i32x4_s(bits), f32x4.splat(unit)))
    v128.store(motionAt(index), v128.load(siteAt(index)), 16)
  }
}

/** Returns whether any site is now further than `range`, along an axis, from where it was launched. */
function drift(timeStep: f32, range: f32): bool {
  const steps = f32x4(timeStep, timeStep, timeStep, 0)
  const ranges = f32x4(range, range, range, Infinity)
  let hasStrayed = i32x4.splat(0)
  for (let index = 0, count = rankedCount; index < count; index++) {
    const site = f32x4.add(v128.load(siteAt(index)), f32x4.mul(steps, v128.load(motionAt(index))))
    v128.store(siteAt(index), site)
    const way = f32x4.abs(f32x4.sub(site, v128.load(motionAt(index), 16)))
    hasStrayed = v128.or(hasStrayed, f32x4.gt(way, ranges))
  }
  return v128.any_true(hasStrayed)
}

/** Offers every second sphere a swap with a larger one. The overlap of the two would stay the same. */
function swapRadii(temperature: f32, firstRank: i32): void {
  for (let rank = firstRank, count = rankedCount; rank < count; rank += 2) {
    const choices = swapRanges[2 * rank + 1]
    if (choices === 0) break
    const otherRank = swapRanges[2 * rank] + ((((randomBits() as u64) * (choices as u64)) >> 32) as i32)
    const small = rankedSites[rank]
    const large = rankedSites[otherRank]
    const smallSite = v128.load(siteAt(small))
    const largeSite = v128.load(siteAt(large))
    const growth = lastLane(f32x4.sub(largeSite, smallSite))
    const cost = f32x4.add(
      inline.always(growthCost(small, growth, siteAt(large))),
      inline.always(growthCost(large, f32x4.neg(growth), siteAt(small))),
    )
    if (f32x4.extract_lane(total(cost), 0) >= temperature * randomAllowance()) continue
    v128.store(siteAt(small), v128.shuffle<f32>(smallSite, largeSite, 0, 1, 2, 7))
    v128.store(siteAt(large), v128.shuffle<f32>(largeSite, smallSite, 0, 1, 2, 7))
    rankedSites[rank] = large
    rankedSites[otherRank] = small
  }
}

/**
 * One flight of the ranked spheres, from fresh velocities and at the present size. It ends early once a sphere has
 * crossed the skin, or deep overlaps would heat the system without end. Returns the mean slope of the energy
 * against the size.
 */
export function agitate(steps: i32, timeStep: f32, temperature: f32, skin: f32, seed: u32): f64 {
  const size = currentSize()
  randomState = seed
  loadSites(size, skin)
  loadWalls(size)
  launch(temperature)
  let wallLoads = f32x4.splat(0)
  let step = 0
  while (step < steps) {
    // Leapfrog begins with half a kick. A force is twice its overlap.
    wallLoads = f32x4.add(wallLoads, accelerate(step === 0 ? timeStep : 2 * timeStep))
    step++
    if (drift(timeStep, skin)) break
    swapRadii(temperature, step & 1)
  }
  storeSites()
  let impulse: f64 = -wallRelief(wallLoads)
  for (let rank = 0; rank < rankedCount; rank++)
    impulse += load<f32>(motionAt(rankedSites[rank]), 12) * (radiusRates[ranked[rank]] + gapRate / 2)
  return impulse / (timeStep * ((step as f64) - 0.5))
}
