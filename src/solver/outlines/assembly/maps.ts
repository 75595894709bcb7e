// A job's maps of overlap, each made when it is first needed.
import { allocate } from '../../common/assembly/memory'
import { Form } from './forms'
import { gapBetween, job } from './job'
import { fillMap, LANES, MOST_BYTES, OverlapMap } from './overlap-map'
import { work } from './work'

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
  fillMap(map, moving, other, gap)
  return start
}

/** Null if there is none, or no work to spare for it yet. */
export function mapOf(moving: Form, other: Form): OverlapMap {
  if ((moving.id | other.id) < 0) return changetype<OverlapMap>(0)
  const pair = moving.id * job.formCount + other.id
  if (job.maps[pair] === 0 && job.mapCredit > 0) {
    const before = work
    job.maps[pair] = newMap(moving, other)
    job.mapCredit -= (work - before) as f64
  }
  return changetype<OverlapMap>(job.maps[pair])
}
