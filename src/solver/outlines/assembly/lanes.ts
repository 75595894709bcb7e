// Vectors of two doubles.

export function laneSum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1)
}

export function dot(a: v128, b: v128): f64 {
  return laneSum(f64x2.mul(a, b))
}

export function addScaled(base: v128, factor: f64, step: v128): v128 {
  return f64x2.add(base, f64x2.mul(f64x2.splat(factor), step))
}
