import { allocate } from '../../common/assembly/memory'

@unmanaged
export class Vector {
  x: f64
  y: f64
  z: f64

  @inline set(x: f64, y: f64, z: f64): void {
    this.x = x
    this.y = y
    this.z = z
  }
  @inline copy(other: Vector): void {
    this.set(other.x, other.y, other.z)
  }
  @inline setScaled(factor: f64, a: Vector): void {
    this.set(factor * a.x, factor * a.y, factor * a.z)
  }
  @inline add(factor: f64, a: Vector): void {
    this.set(this.x + factor * a.x, this.y + factor * a.y, this.z + factor * a.z)
  }
  @inline setDifference(a: Vector, b: Vector): void {
    this.set(a.x - b.x, a.y - b.y, a.z - b.z)
  }
  @inline setCross(a: Vector, b: Vector): void {
    this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)
  }
  @inline dot(a: Vector): f64 {
    return this.x * a.x + this.y * a.y + this.z * a.z
  }
  @inline length(): f64 {
    return sqrt(this.dot(this))
  }
  @inline normalise(): void {
    this.setScaled(1 / this.length(), this)
  }
  @inline along(axis: i32): f64 {
    return load<f64>(changetype<usize>(this) + ((axis as usize) << 3))
  }
  @inline setAlong(axis: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + ((axis as usize) << 3), value)
  }
  @inline lanes(): v128 {
    return f32x4(this.x as f32, this.y as f32, this.z as f32, 0)
  }
}

export function newVector(): Vector {
  return changetype<Vector>(allocate(32))
}

/** The vector whose x is this many bytes into a record. */
export function vectorIn<Record>(record: Record, offset: usize): Vector {
  return changetype<Vector>(changetype<usize>(record) + offset)
}

/** One instruction each, where `min` and `max` need several to handle NaN. */
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0)
}

export function smaller(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0)
}

export function largestLane(lanes: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(lanes, v128.shuffle<f64>(lanes, lanes, 1, 0)), 0)
}

export function sumOfLanes(lanes: v128): f32 {
  const halves = f32x4.add(lanes, v128.shuffle<f32>(lanes, lanes, 2, 3, 0, 1))
  return f32x4.extract_lane(f32x4.add(halves, v128.shuffle<f32>(halves, halves, 1, 0, 3, 2)), 0)
}
