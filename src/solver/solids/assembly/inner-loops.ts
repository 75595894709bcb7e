// The three loops in which most of the time goes. `bench/solids-simd.ts` swaps them for scalar ones, to compare.
import { GROUP_BYTES, ROW } from './sizes'
import { PAIR_BYTES } from './shapes'
import { largestLane } from './vector'

/** The vertex that reaches farthest. Its number rides in the last 8 bits of its height. */
export function farthest(vertices: usize, bytes: usize, x: f64, y: f64, z: f64): i32 {
  const byX = f64x2.splat(x)
  const byY = f64x2.splat(y)
  const byZ = f64x2.splat(z)
  const mask = i64x2.splat(~255)
  const two = i64x2.splat(2)
  let numbers = i64x2(0, 1)
  let best = f64x2.splat(-Infinity)
  for (let at = vertices, end = at + bytes; at < end; at += PAIR_BYTES) {
    const level = f64x2.add(f64x2.mul(v128.load(at), byX), f64x2.mul(v128.load(at, 16), byY))
    const height = f64x2.add(level, f64x2.mul(v128.load(at, 32), byZ))
    best = f64x2.pmax(best, v128.or(v128.and(height, mask), numbers))
    numbers = i64x2.add(numbers, two)
  }
  return (reinterpret<i64>(largestLane(best)) as i32) & 255
}

function rowDepths(a: usize, b: usize): v128 {
  const along = i16x8.add_sat_s(v128.load(a, 2 * ROW), v128.load(b, 3 * ROW))
  return i16x8.min_s(along, i16x8.add_sat_s(v128.load(a, 3 * ROW), v128.load(b, 2 * ROW)))
}

/** How deep two pieces' slabs overlap, in the direction in which that is least. */
export function slabDepth(a: usize, b: usize): i32 {
  const early = i16x8.min_s(rowDepths(a, b), rowDepths(a + 16, b + 16))
  const late = i16x8.min_s(rowDepths(a + 32, b + 32), rowDepths(a + 48, b + 48))
  let least = i16x8.min_s(i16x8.min_s(early, late), rowDepths(a + 64, b + 64))
  least = i16x8.min_s(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1))
  least = i16x8.min_s(least, v128.shuffle<i32>(least, least, 1, 0, 3, 2))
  return i16x8.extract_lane_s(i16x8.min_s(least, i32x4.shr_u(least, 16)), 0)
}

export function boxesMeeting(start: usize, count: i32, low: v128, high: v128): u32 {
  const lowX = v128.shuffle<f32>(low, low, 0, 0, 0, 0)
  const lowY = v128.shuffle<f32>(low, low, 1, 1, 1, 1)
  const lowZ = v128.shuffle<f32>(low, low, 2, 2, 2, 2)
  const highX = v128.shuffle<f32>(high, high, 0, 0, 0, 0)
  const highY = v128.shuffle<f32>(high, high, 1, 1, 1, 1)
  const highZ = v128.shuffle<f32>(high, high, 2, 2, 2, 2)
  let bits: u32 = 0
  for (let done = 0, at = start; done < count; done += 4, at += GROUP_BYTES) {
    const inX = v128.and(f32x4.lt(v128.load(at), highX), f32x4.lt(lowX, v128.load(at, 48)))
    const inY = v128.and(f32x4.lt(v128.load(at, 16), highY), f32x4.lt(lowY, v128.load(at, 64)))
    const inZ = v128.and(f32x4.lt(v128.load(at, 32), highZ), f32x4.lt(lowZ, v128.load(at, 80)))
    bits |= i32x4.bitmask(v128.and(inX, v128.and(inY, inZ))) << done
  }
  return bits
}
