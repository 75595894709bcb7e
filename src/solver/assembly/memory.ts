// Unchecked views of linear memory. The host allocates every array and passes its address.

/** Set at build time: 2, 3, or 0 for the build that takes any dimension. */
export const FIXED_DIMENSION: i32 = DIMENSION
let dimension: i32 = DIMENSION

export function setDimension(value: i32): void {
  dimension = value
}

export function axes(): i32 {
  return FIXED_DIMENSION > 0 ? FIXED_DIMENSION : dimension
}

@unmanaged
export class Integers {
  @inline @operator('[]') read(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((index as usize) << 2))
  }
  @inline @operator('[]=') write(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + ((index as usize) << 2), value)
  }
}

/** An array of numbers. The methods from `point` on treat its start as one vector. */
@unmanaged
export class Doubles {
  @inline @operator('[]') read(index: i32): f64 {
    return load<f64>(this.address(index))
  }
  @inline @operator('[]=') write(index: i32, value: f64): void {
    store<f64>(this.address(index), value)
  }
  @inline address(index: i32): usize {
    return changetype<usize>(this) + ((index as usize) << 3)
  }
  @inline from(index: i32): Doubles {
    return changetype<Doubles>(this.address(index))
  }
  /** Two neighbouring entries, as SIMD lanes. */
  @inline lanes(index: i32): v128 {
    return v128.load(this.address(index))
  }
  @inline setLanes(index: i32, value: v128): void {
    v128.store(this.address(index), value)
  }
  @inline point(index: i32): Doubles {
    return this.from(index * axes())
  }
  @inline clear(): void {
    this.setLanes(0, f64x2.splat(0))
    if (FIXED_DIMENSION === 3) this[2] = 0
    if (FIXED_DIMENSION === 0) for (let axis = 2; axis < dimension; axis++) this[axis] = 0
  }
  @inline dot(other: Doubles): f64 {
    let sum = laneSum(f64x2.mul(this.lanes(0), other.lanes(0)))
    if (FIXED_DIMENSION === 3) sum += this[2] * other[2]
    if (FIXED_DIMENSION === 0) for (let axis = 2; axis < dimension; axis++) sum += this[axis] * other[axis]
    return sum
  }
  @inline largest(): f64 {
    const sizes = f64x2.abs(this.lanes(0))
    let top = laneMax(sizes)
    if (FIXED_DIMENSION === 3) top = larger(top, abs(this[2]))
    if (FIXED_DIMENSION === 0) for (let axis = 2; axis < dimension; axis++) top = larger(top, abs(this[axis]))
    return top
  }
  /** this = base + factor · step */
  @inline setSum(base: Doubles, factor: f64, step: Doubles): void {
    this.setLanes(0, f64x2.add(base.lanes(0), f64x2.mul(f64x2.splat(factor), step.lanes(0))))
    if (FIXED_DIMENSION === 3) this[2] = base[2] + factor * step[2]
    if (FIXED_DIMENSION === 0)
      for (let axis = 2; axis < dimension; axis++) this[axis] = base[axis] + factor * step[axis]
  }
  @inline add(factor: f64, step: Doubles): void {
    this.setSum(this, factor, step)
  }
  @inline setDifference(a: Doubles, b: Doubles): void {
    this.setLanes(0, f64x2.sub(a.lanes(0), b.lanes(0)))
    if (FIXED_DIMENSION === 3) this[2] = a[2] - b[2]
    if (FIXED_DIMENSION === 0) for (let axis = 2; axis < dimension; axis++) this[axis] = a[axis] - b[axis]
  }
  @inline setScaled(factor: f64, a: Doubles): void {
    this.setLanes(0, f64x2.mul(f64x2.splat(factor), a.lanes(0)))
    if (FIXED_DIMENSION === 3) this[2] = factor * a[2]
    if (FIXED_DIMENSION === 0) for (let axis = 2; axis < dimension; axis++) this[axis] = factor * a[axis]
  }
  @inline setProduct(a: Doubles, b: Doubles): void {
    this.setLanes(0, f64x2.mul(a.lanes(0), b.lanes(0)))
    if (FIXED_DIMENSION === 3) this[2] = a[2] * b[2]
    if (FIXED_DIMENSION === 0) for (let axis = 2; axis < dimension; axis++) this[axis] = a[axis] * b[axis]
  }
}

export function laneSum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1)
}

export function laneMax(lanes: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(lanes, v128.shuffle<f64>(lanes, lanes, 1, 0)), 0)
}

/** One instruction, where `max` needs several to handle NaN. */
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0)
}
