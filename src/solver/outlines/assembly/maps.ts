// Maps of overlap: what one form costs at each node of a grid round another, in a byte.
import { allocate } from '../../common/assembly/memory'
import { collide } from './collide'
import { contacts } from './contacts'
import { Form } from './forms'
import { gapBetween, job } from './job'
import { overlapCost, settings } from './settings'
import { work } from './work'

/** The nodes that one SIMD step handles. */
export const LANES = 8
/** A cost of 1 in a map. */
export const MAP_UNIT: f64 = 128
const MOST_BYTES = 1 << 16

@unmanaged
export class OverlapMap {
  /** The first node, seen from the other form. */
  left: f32
  bottom: f32
  columns: i32
  rows: i32
}

/** The rows follow the head. Each ends in zeros, so that a step may begin at any of its nodes. */
export function rowBytesOf(map: OverlapMap): i32 {
  return map.columns + LANES - 1
}

function costOf(moving: Form, other: Form, x: f64, y: f64): u8 {
  // The best spot near a node overlaps less than the node does.
  let depth = -settings.fieldOptimism * moving.kind.nodeSpacing
  for (let k = collide(moving, other, x, y) - 1; k >= 0; k--) depth += contacts[k].depth
  return depth > 0 ? (min(255, MAP_UNIT * overlapCost(depth)) as u8) : 0
}

function newMap(moving: Form, other: Form): usize {
  const spacing = moving.kind.nodeSpacing
  const gap = gapBetween(moving.kind, other.kind)
  const low = f32x4.sub(other.low, moving.high)
  const spans = f32x4.sub(f32x4.sub(other.high, moving.low), low)
  const width = f32x4.extract_lane(spans, 0) + 2 * gap
  const height = f32x4.extract_lane(spans, 1) + 2 * gap
  const columns = max(1, nearest(width / spacing))
  const rows = max(1, nearest(height / spacing))
  const bytes = (columns + LANES - 1) * rows
  if (bytes > min(MOST_BYTES, job.mapBytes)) return 0
  job.mapBytes -= bytes as i32
  const start = allocate(offsetof<OverlapMap>() + (bytes as usize))
  const map = changetype<OverlapMap>(start)
  map.columns = columns as i32
  map.rows = rows as i32
  map.left = (f32x4.extract_lane(low, 0) - gap + (width - (columns - 1) * spacing) / 2) as f32
  map.bottom = (f32x4.extract_lane(low, 1) - gap + (height - (rows - 1) * spacing) / 2) as f32
  for (let row = 0; row < map.rows; row++) {
    const first = start + offsetof<OverlapMap>() + row * rowBytesOf(map)
    for (let column = 0; column < map.columns; column++)
      store<u8>(
        first + column,
        costOf(moving, other, map.left + column * spacing, map.bottom + row * spacing),
      )
  }
  return start
}

/** Null if there is none, or no work to spare for it yet. */
export function mapOf(moving: Form, other: Form): OverlapMap {
  if (other.id < 0) return changetype<OverlapMap>(0)
  const pair = moving.id * job.formCount + other.id
  if (job.maps[pair] === 0 && job.mapCredit > 0) {
    const before = work
    job.maps[pair] = newMap(moving, other)
    job.mapCredit -= (work - before) as f64
  }
  return changetype<OverlapMap>(job.maps[pair])
}
