import { axes, Doubles, FIXED_DIMENSION, laneSum } from './memory'
import { hasQuickPowers, quickPowers, rootOverSum } from './powers'
import { normTermCount, plainExponent, terms } from './state'

/** `|a·x|` if `p` is 0, and otherwise `‖a ∘ x‖ₚ`. The limits make it a wall. */
@unmanaged
export class Term {
  p: f64
  limit: f64
  limitRate: f64
  /** Nonzero if the ball has another shape than this wall, so that its radius only bounds how far it reaches. */
  needsRim: f64

  @inline coefficients(): Doubles {
    return changetype<Doubles>(changetype<usize>(this) + 64)
  }
}

export function termAt(index: i32): Term {
  return changetype<Term>(terms + ((index as usize) << 7))
}

/** The gradient of the length measured last, if that was below its `limit`. */
export const slope = changetype<Doubles>(memory.data(64, 16))
const stretched = changetype<Doubles>(memory.data(64, 16))
const topSlope = changetype<Doubles>(memory.data(64, 16))

/** Dividing by the largest entry keeps any power from overflowing. */
function anyCurvedLength(p: f64, x: Doubles, largest: f64): f64 {
  let sum: f64 = 0
  for (let axis = 0; axis < axes(); axis++) {
    const ratio = abs(x[axis]) / largest
    const power = ratio === 1 ? 1 : Math.pow(ratio, p - 1)
    slope[axis] = copysign(power, x[axis])
    sum += power * ratio
  }
  const factor = rootOverSum(sum, p)
  slope.setScaled(factor, slope)
  return largest * sum * factor
}

/** The same for common p in 2D and 3D, and without a root where the limit is passed. */
function quickCurvedLength(p: f64, x: Doubles, largest: f64, limit: f64): f64 {
  const inverse = f64x2.splat(1 / largest)
  const planar = f64x2.mul(f64x2.abs(x.lanes(0)), inverse)
  const rest = f64x2.mul(f64x2(FIXED_DIMENSION === 3 ? abs(x[2]) : 0, limit), inverse)
  const planarPowers = quickPowers(planar, p)
  const restPowers = quickPowers(rest, p)
  const restTerms = f64x2.mul(restPowers, rest)
  const sum = laneSum(f64x2.mul(planarPowers, planar)) + f64x2.extract_lane(restTerms, 0)
  if (sum >= f64x2.extract_lane(restTerms, 1)) return limit
  const factor = rootOverSum(sum, p)
  const signs = v128.and(x.lanes(0), f64x2.splat(-0.0))
  slope.setLanes(0, v128.or(f64x2.mul(planarPowers, f64x2.splat(factor)), signs))
  if (FIXED_DIMENSION === 3) slope[2] = copysign(factor * f64x2.extract_lane(restPowers, 0), x[2])
  return largest * sum * factor
}

/** `‖x‖ₚ`, or any value of at least `limit` if it is that long. */
function lpLength(p: f64, x: Doubles, limit: f64): f64 {
  if (p === 2) {
    const square = x.dot(x)
    if (square >= limit * limit) return limit
    const length = sqrt(square + 1e-300)
    slope.setScaled(1 / length, x)
    return length
  }
  const largest = x.largest()
  if (largest >= limit) return largest
  if (p === 1) {
    let sum: f64 = 0
    for (let axis = 0; axis < axes(); axis++) {
      sum += abs(x[axis])
      slope[axis] = copysign(1, x[axis])
    }
    return sum
  }
  if (p < Infinity && largest > 1e-300) {
    return FIXED_DIMENSION > 0 && hasQuickPowers(p)
      ? inline.always(quickCurvedLength(p, x, largest, limit))
      : anyCurvedLength(p, x, largest)
  }
  let top = 0
  while (top < axes() - 1 && abs(x[top]) < largest) top++
  slope.clear()
  slope[top] = copysign(1, x[top])
  return largest
}

export function termLength(term: Term, x: Doubles): f64 {
  const coefficients = term.coefficients()
  if (term.p === 0) {
    const product = coefficients.dot(x)
    slope.setScaled(copysign(1, product), coefficients)
    return abs(product)
  }
  stretched.setProduct(coefficients, x)
  const p = term.p
  const length = inline.always(lpLength(p, stretched, Infinity))
  slope.setProduct(slope, coefficients)
  return length
}

/** The largest of `count` terms, or any value of at least `limit` if it is that long. */
export function largestTerm(first: i32, count: i32, x: Doubles, limit: f64): f64 {
  let largest: f64 = -1
  for (let index = first; index < first + count; index++) {
    const length = termLength(termAt(index), x)
    if (length >= limit) return length
    if (length <= largest) continue
    largest = length
    topSlope.setScaled(1, slope)
  }
  slope.setScaled(1, topSlope)
  return largest
}

/** The length in the layout's norm, or any value of at least `limit` if it is that long. */
export function normLength(x: Doubles, limit: f64): f64 {
  if (plainExponent > 0) return inline.always(lpLength(plainExponent, x, limit))
  return x.largest() >= limit ? limit : largestTerm(0, normTermCount, x, limit)
}
