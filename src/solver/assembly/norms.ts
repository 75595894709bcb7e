import { axes, Doubles } from './memory'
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

function powerBelow(base: f64, p: f64): f64 {
  if (p === 3) return base * base
  if (p === 4) return base * base * base
  if (p === 1.5) return sqrt(base)
  if (p === 6) return base * base * (base * base) * base
  return base === 1 ? 1 : Math.pow(base, p - 1)
}

function root(sum: f64, p: f64): f64 {
  if (p === 4) return sqrt(sqrt(sum))
  if (p !== 3 && p !== 6 && p !== 1.5) return Math.pow(sum, 1 / p)
  const third = Math.cbrt(sum)
  return p === 3 ? third : p === 6 ? sqrt(third) : third * third
}

function curvedLength(p: f64, x: Doubles, largest: f64, limit: f64): f64 {
  // Dividing by the largest entry keeps any power from overflowing.
  const inverse = 1 / largest
  let sum: f64 = 0
  for (let axis = 0; axis < axes(); axis++) {
    const ratio = abs(x[axis]) === largest ? 1 : abs(x[axis]) * inverse
    const power = powerBelow(ratio, p)
    slope[axis] = copysign(power, x[axis])
    sum += power * ratio
  }
  const room = limit * inverse
  if ((p === 3 || p === 4 || p === 6 || p === 1.5) && sum >= powerBelow(room, p) * room) return limit
  const factor = root(sum, p)
  for (let axis = 0; axis < axes(); axis++) slope[axis] *= factor / sum
  return largest * factor
}

/** `‖x‖ₚ`, or any value of at least `limit` if it is that long. */
export function lpLength(p: f64, x: Doubles, limit: f64): f64 {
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
  if (p < Infinity && largest > 0) return curvedLength(p, x, largest, limit)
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
  const length = lpLength(term.p, stretched, Infinity)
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
