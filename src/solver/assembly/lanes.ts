// Small steps on four single-precision lanes.

/** The sum of the lanes, in each of them. */
export function total(lanes: v128): v128 {
  const halves = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1))
  return f32x4.add(halves, v128.shuffle<f32>(halves, halves, 1, 0, 3, 2))
}

export function positivePart(lanes: v128): v128 {
  return v128.and(lanes, f32x4.gt(lanes, f32x4.splat(0)))
}

export function lastLane(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 3, 3, 3, 3)
}

// The four steps of a transposition.
export function lowLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5)
}

export function highLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7)
}

export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2)
}

export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3)
}
