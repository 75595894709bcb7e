import { Doubles, FIXED_DIMENSION, laneMax, laneSum, larger } from './memory'
import { pairCount } from './neighbours'
import { normLength, slope } from './norms'
import {
  centerGradient,
  centers,
  gapRate,
  margin,
  pairNeeds,
  pairRates,
  pairs,
  plainExponent,
  scaleRate,
} from './state'
import { tally } from './tally'

const offset = changetype<Doubles>(memory.data(64, 16))

function addPairs(energy: f64, rateSum: f64, deepest: f64): void {
  tally.energy += energy
  tally.sizeGradient += 2 * rateSum
  tally.worst = larger(tally.worst, deepest - margin)
}

function anyNormPairs(size: f64): void {
  const points = centers
  const slopes = centerGradient
  const list = pairs
  let energy: f64 = 0
  let rateSum: f64 = 0
  let deepest: f64 = 0
  for (let pair = 0, end = pairCount; pair < end; pair++) {
    const first = list[2 * pair]
    const second = list[2 * pair + 1]
    const need = pairNeeds[pair] + pairRates[pair] * size + margin
    offset.setDifference(points.point(first), points.point(second))
    const depth = need - inline.always(normLength(offset, need))
    if (depth <= 0) continue
    energy += depth * depth
    rateSum += depth * pairRates[pair]
    deepest = larger(deepest, depth)
    slopes.point(first).add(-2 * depth, slope)
    slopes.point(second).add(2 * depth, slope)
  }
  addPairs(energy, rateSum, deepest)
}

function pushApart(first: Doubles, second: Doubles, planar: v128, vertical: f64): void {
  first.setLanes(0, f64x2.sub(first.lanes(0), planar))
  second.setLanes(0, f64x2.add(second.lanes(0), planar))
  if (FIXED_DIMENSION !== 3) return
  first[2] -= vertical
  second[2] += vertical
}

/** Round spheres in 2D and 3D, two pairs at a time. */
function roundPairs(size: f64): void {
  const points = centers
  const slopes = centerGradient
  const list = pairs
  const needs = pairNeeds
  const rates = pairRates
  // Where only the container grows, every rate is 0, and reading the first two again spares the cache.
  const rateMask = scaleRate === 0 && gapRate === 0 ? 0 : -1
  const zero = f64x2.splat(0)
  const sizes = f64x2.splat(size)
  const margins = f64x2.splat(margin)
  const tiny = f64x2.splat(1e-300)
  let energy = zero
  let rateSum = zero
  let deepest = zero
  for (let pair = 0, end = pairCount; pair < end; pair += 2) {
    const a = list[2 * pair]
    const b = list[2 * pair + 1]
    const c = list[2 * pair + 2]
    const d = list[2 * pair + 3]
    const offsetAB = f64x2.sub(points.point(a).lanes(0), points.point(b).lanes(0))
    const offsetCD = f64x2.sub(points.point(c).lanes(0), points.point(d).lanes(0))
    const x = v128.shuffle<f64>(offsetAB, offsetCD, 0, 2)
    const y = v128.shuffle<f64>(offsetAB, offsetCD, 1, 3)
    const z =
      FIXED_DIMENSION === 3
        ? f64x2(points.point(a)[2] - points.point(b)[2], points.point(c)[2] - points.point(d)[2])
        : zero
    let square = f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y))
    if (FIXED_DIMENSION === 3) square = f64x2.add(square, f64x2.mul(z, z))
    const need = f64x2.add(
      f64x2.add(needs.lanes(pair), margins),
      f64x2.mul(rates.lanes(pair & rateMask), sizes),
    )
    if (!v128.any_true(f64x2.lt(square, f64x2.mul(need, need)))) continue
    const distance = f64x2.sqrt(f64x2.add(square, tiny))
    const depth = f64x2.pmax(f64x2.sub(need, distance), zero)
    energy = f64x2.add(energy, f64x2.mul(depth, depth))
    rateSum = f64x2.add(rateSum, f64x2.mul(depth, rates.lanes(pair & rateMask)))
    deepest = f64x2.pmax(deepest, depth)
    const push = f64x2.div(f64x2.add(depth, depth), distance)
    const lift = f64x2.mul(push, z)
    inline.always(
      pushApart(
        slopes.point(a),
        slopes.point(b),
        f64x2.mul(offsetAB, v128.shuffle<f64>(push, push, 0, 0)),
        f64x2.extract_lane(lift, 0),
      ),
    )
    inline.always(
      pushApart(
        slopes.point(c),
        slopes.point(d),
        f64x2.mul(offsetCD, v128.shuffle<f64>(push, push, 1, 1)),
        f64x2.extract_lane(lift, 1),
      ),
    )
  }
  addPairs(laneSum(energy), laneSum(rateSum), laneMax(deepest))
}

/** Condition (5) of the paper, and the zones. */
export function pairEnergy(size: f64): void {
  if (FIXED_DIMENSION > 0 && plainExponent === 2) roundPairs(size)
  else anyNormPairs(size)
}
