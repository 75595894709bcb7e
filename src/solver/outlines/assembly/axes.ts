// Separating axes: the edge of one convex piece that another lies farthest outside of.
import { allocate } from '../../common/assembly/memory'
import { Piece } from './forms'

@unmanaged
export class Axis {
  separation: f64
  edge: i32
  /** The other piece's corner nearest to the edge. */
  corner: i32
}

export function newAxis(): Axis {
  return changetype<Axis>(allocate(offsetof<Axis>()))
}

const EDGE_BITS = 0x3f
export const MOST_ESTIMATED_EDGES = EDGE_BITS + 1

/**
 * The separation less `wanted`, in single precision and for four edges at a time. The edge's number rides in the
 * result's last bits. It stops at a result above `enough`.
 */
export function estimateAxis(edges: Piece, other: Piece, x: f32, y: f32, wanted: f32, enough: f32): f32 {
  const first = changetype<usize>(other.points)
  const end = first + 8 * (other.count as usize)
  let best = f32x4.splat(-Infinity)
  let numbers = i32x4(0, 1, 2, 3)
  for (let index = 0; 4 * index < edges.count; index++) {
    const group = edges.groups[index]
    const normalX = group.normalX
    const normalY = group.normalY
    let least = f32x4.splat(Infinity)
    for (let at = first; at < end; at += 8) {
      const alongX = f32x4.mul(normalX, v128.load32_splat(at))
      least = f32x4.pmin(least, f32x4.add(alongX, f32x4.mul(normalY, v128.load32_splat(at, 4))))
    }
    const shift = f32x4.add(f32x4.mul(normalX, f32x4.splat(x)), f32x4.mul(normalY, f32x4.splat(y)))
    const excess = f32x4.add(least, f32x4.sub(shift, f32x4.add(group.offset, f32x4.splat(wanted))))
    if (v128.any_true(f32x4.gt(excess, f32x4.splat(enough)))) return Infinity
    best = f32x4.pmax(best, v128.or(v128.andnot(excess, i32x4.splat(EDGE_BITS)), numbers))
    numbers = i32x4.add(numbers, i32x4.splat(4))
  }
  best = f32x4.pmax(best, v128.shuffle<f32>(best, best, 2, 3, 0, 1))
  return f32x4.extract_lane(f32x4.pmax(best, v128.shuffle<f32>(best, best, 1, 0, 3, 2)), 0)
}

/** Works out exactly the axis that an estimate names. */
export function confirmAxis(axis: Axis, estimate: f32, edges: Piece, other: Piece, x: f64, y: f64): void {
  axis.edge = min(reinterpret<i32>(estimate) & EDGE_BITS, edges.count - 1)
  const edge = edges.corners[axis.edge]
  let least = Infinity
  let nearest = 0
  for (let k = 0; k < other.count; k++) {
    const height = edge.normalX * other.corners[k].x + edge.normalY * other.corners[k].y
    nearest = select<i32>(k, nearest, height < least)
    least = f64x2.extract_lane(f64x2.pmin(f64x2.splat(least), f64x2.splat(height)), 0)
  }
  axis.corner = nearest
  axis.separation = least + edge.normalX * (x - edge.x) + edge.normalY * (y - edge.y)
}

/** Exact. As the edges go round, so does the nearest corner: one pass over each is enough. */
export function separates(axis: Axis, edges: Piece, other: Piece, x: f64, y: f64, enough: f64): bool {
  const corners = other.corners
  let best = -Infinity
  let corner = 0
  for (let index = 0; index < edges.count && edges.count > 1; index++) {
    const edge = edges.corners[index]
    let least = edge.normalX * corners[corner].x + edge.normalY * corners[corner].y
    for (let step = 1, next = corner; step < other.count; step++) {
      next = next + 1 === other.count ? 0 : next + 1
      const height = edge.normalX * corners[next].x + edge.normalY * corners[next].y
      if (height <= least) {
        least = height
        corner = next
      } else if (index > 0 && height > least + 1e-12) break
    }
    const separation = least + edge.normalX * (x - edge.x) + edge.normalY * (y - edge.y)
    if (separation >= enough) return true
    if (separation <= best) continue
    best = separation
    axis.edge = index
    axis.corner = corner
  }
  axis.separation = best
  return false
}
