// A coarse first test of nearness, four spheres at a time. It keeps the first three coordinates and the
// radius in grid order, as four arrays in single precision, and errs on the side of too many.
import { axes, Doubles } from './memory'
import { cellMembers, centers, gathered, plainExponent, sieve, sphereCount } from './state'

function column(index: i32): usize {
  return sieve + (((index * (sphereCount + 4)) as usize) << 2)
}

/** More than single precision can lose of a distance near this point. */
function rounding(point: Doubles, radius: f64): f64 {
  return 4e-7 * (point.largest() + abs(radius))
}

export function fileSphere(place: i32, sphere: i32, radius: f64): void {
  const center = centers.point(sphere)
  const offset = (place as usize) << 2
  cellMembers[place] = sphere
  store<f32>(column(0) + offset, center[0] as f32)
  store<f32>(column(1) + offset, center[1] as f32)
  if (axes() > 2) store<f32>(column(2) + offset, center[2] as f32)
  store<f32>(column(3) + offset, (radius + rounding(center, radius)) as f32)
}

/** Appends those of the places from `start` to `end` that are near. Returns the new length of `gathered`. */
export function sift(point: Doubles, reach: f64, start: i32, end: i32, length: i32): i32 {
  const x = f32x4.splat(point[0] as f32)
  const y = f32x4.splat(point[1] as f32)
  const z = f32x4.splat(axes() > 2 ? (point[2] as f32) : 0)
  const reaches = f32x4.splat((reach + rounding(point, reach)) as f32)
  const isWithinRound = plainExponent > 0 && plainExponent <= 2
  const xs = column(0)
  const ys = column(1)
  const zs = column(2)
  const radii = column(3)
  for (let place = start; place < end; place += 4) {
    const offset = (place as usize) << 2
    const range = f32x4.add(reaches, v128.load(radii + offset))
    const dx = f32x4.sub(x, v128.load(xs + offset))
    const dy = f32x4.sub(y, v128.load(ys + offset))
    let square = isWithinRound
      ? f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy))
      : f32x4.pmax(f32x4.mul(dx, dx), f32x4.mul(dy, dy))
    if (axes() > 2) {
      const dz = f32x4.sub(z, v128.load(zs + offset))
      square = isWithinRound ? f32x4.add(square, f32x4.mul(dz, dz)) : f32x4.pmax(square, f32x4.mul(dz, dz))
    }
    for (let near = i32x4.bitmask(f32x4.lt(square, f32x4.mul(range, range))); near !== 0; near &= near - 1) {
      if (place + ctz(near) < end) gathered[length++] = cellMembers[place + ctz(near)]
    }
  }
  return length
}
