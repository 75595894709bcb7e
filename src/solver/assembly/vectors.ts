// The long-vector work of L-BFGS. Its history only steers, so single precision serves, at twice the lanes.
// Each function is one pass, and `bytes` is a multiple of 32.
import { Doubles, laneSum } from './memory'

function sumOfFour(lanes: v128): f64 {
  return laneSum(
    f64x2.add(f64x2.promote_low_f32x4(lanes), f64x2.promote_low_f32x4(v128.shuffle<f64>(lanes, lanes, 1, 1))),
  )
}

function narrow(values: Doubles, offset: usize, factor: v128): v128 {
  const address = values.address(0) + 2 * offset
  const low = f32x4.demote_f64x2_zero(f64x2.mul(v128.load(address), factor))
  const high = f32x4.demote_f64x2_zero(f64x2.mul(v128.load(address, 16), factor))
  return v128.shuffle<f64>(low, high, 0, 2)
}

export function lengthOf(values: Doubles, bytes: usize): f64 {
  let even = f64x2.splat(0)
  let odd = even
  for (let index = 0, end = (bytes >> 2) as i32; index < end; index += 4) {
    even = f64x2.add(even, f64x2.mul(values.lanes(index), values.lanes(index)))
    odd = f64x2.add(odd, f64x2.mul(values.lanes(index + 2), values.lanes(index + 2)))
  }
  return sqrt(laneSum(f64x2.add(even, odd)))
}

export function narrowInto(target: usize, values: Doubles, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor)
  for (let offset: usize = 0; offset < bytes; offset += 16)
    v128.store(target + offset, inline.always(narrow(values, offset, factors)))
}

/** target = scale · (source + factor · step). Returns the product of the result with `other`. */
export function combine(
  target: usize,
  source: usize,
  factor: f64,
  step: usize,
  scale: f64,
  other: usize,
  bytes: usize,
): f64 {
  const factors = f32x4.splat((factor * scale) as f32)
  const scales = f32x4.splat(scale as f32)
  let even = f32x4.splat(0)
  let odd = even
  for (let offset: usize = 0; offset < bytes; offset += 32) {
    const low = f32x4.add(
      f32x4.mul(scales, v128.load(source + offset)),
      f32x4.mul(factors, v128.load(step + offset)),
    )
    const high = f32x4.add(
      f32x4.mul(scales, v128.load(source + offset, 16)),
      f32x4.mul(factors, v128.load(step + offset, 16)),
    )
    v128.store(target + offset, low)
    v128.store(target + offset, high, 16)
    even = f32x4.add(even, f32x4.mul(low, v128.load(other + offset)))
    odd = f32x4.add(odd, f32x4.mul(high, v128.load(other + offset, 16)))
  }
  return inline.always(sumOfFour(f32x4.add(even, odd)))
}

export function largestOf(vector: usize, bytes: usize): f64 {
  let top = f32x4.splat(0)
  for (let offset: usize = 0; offset < bytes; offset += 32) {
    top = f32x4.pmax(
      top,
      f32x4.pmax(f32x4.abs(v128.load(vector + offset)), f32x4.abs(v128.load(vector + offset, 16))),
    )
  }
  top = f32x4.pmax(top, v128.shuffle<f32>(top, top, 2, 3, 0, 1))
  return f32x4.extract_lane(f32x4.pmax(top, v128.shuffle<f32>(top, top, 1, 0, 3, 2)), 0) as f64
}

/** values += factor · step */
export function advance(values: Doubles, factor: f64, step: usize, bytes: usize): void {
  const factors = f64x2.splat(factor)
  for (let offset: usize = 0; offset < bytes; offset += 16) {
    const address = values.address(0) + 2 * offset
    v128.store(
      address,
      f64x2.add(
        v128.load(address),
        f64x2.mul(factors, f64x2.promote_low_f32x4(v128.load64_zero(step + offset))),
      ),
    )
    v128.store(
      address,
      f64x2.add(
        v128.load(address, 16),
        f64x2.mul(factors, f64x2.promote_low_f32x4(v128.load64_zero(step + offset, 8))),
      ),
      16,
    )
  }
}

/** The square length of the change that `recordChange` wrote last. */
export let changeSquare: f64 = 0

/** change = scale · (before - factor · now). Returns its product with `step`. */
export function recordChange(
  change: usize,
  before: usize,
  now: Doubles,
  factor: f64,
  scale: f64,
  step: usize,
  bytes: usize,
): f64 {
  const factors = f64x2.splat(factor)
  const scales = f32x4.splat(scale as f32)
  let product = f32x4.splat(0)
  let square = product
  for (let offset: usize = 0; offset < bytes; offset += 16) {
    const difference = f32x4.mul(
      scales,
      f32x4.sub(v128.load(before + offset), inline.always(narrow(now, offset, factors))),
    )
    v128.store(change + offset, difference)
    product = f32x4.add(product, f32x4.mul(difference, v128.load(step + offset)))
    square = f32x4.add(square, f32x4.mul(difference, difference))
  }
  changeSquare = sumOfFour(square)
  return sumOfFour(product)
}
