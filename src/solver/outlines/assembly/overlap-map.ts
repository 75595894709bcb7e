// A map of overlap: what one form costs at each node of a grid round another, in a byte.
import { allocate, allocateNumbers } from '../../common/assembly/memory'
import { collide } from './collide'
import { contacts } from './contacts'
import { Form, Piece } from './forms'
import { job } from './job'
import { overlapCost, settings } from './settings'
import { spend } from './work'

/** The nodes that one SIMD step handles. */
export const LANES = 8
/** A cost of 1 in a map. */
export const MAP_UNIT: f64 = 128
export const MOST_BYTES = 1 << 16
const MOST_SIDES = 256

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

/** The summed depths at a map's nodes while it is made. A step may write past the end of a row. */
const depths = allocate(4 * (MOST_BYTES + 4))
/** The depth behind each side of two pieces' no-fit polygon: at the first node, and its change by column and by row. */
const sides = allocateNumbers<f32>(3 * MOST_SIDES)
let sideCount = 0

/** `sign` is 1 if `corners` belongs to the moving form, whose first node is at (x, y). */
function addSides(edges: Piece, corners: Piece, sign: f64, wanted: f64, x: f64, y: f64, spacing: f64): void {
  for (let index = 0; index < edges.count; index++) {
    const edge = edges.corners[index]
    let nearest = Infinity
    for (let k = 0; k < corners.count; k++) {
      const height = edge.normalX * corners.corners[k].x + edge.normalY * corners.corners[k].y
      nearest = f64x2.extract_lane(f64x2.pmin(f64x2.splat(nearest), f64x2.splat(height)), 0)
    }
    const offset = edge.normalX * (edge.x - sign * x) + edge.normalY * (edge.y - sign * y)
    sides[3 * sideCount] = (wanted + offset - nearest) as f32
    sides[3 * sideCount + 1] = (-sign * spacing * edge.normalX) as f32
    sides[3 * sideCount++ + 2] = (-sign * spacing * edge.normalY) as f32
  }
  spend(edges.count * (4 + corners.count))
}

function addPieces(map: OverlapMap, moving: Piece, other: Piece, gap: f64, spacing: f64): void {
  const origin = f32x4(map.left, map.bottom, map.left, map.bottom)
  const low = f32x4.sub(other.low, moving.high)
  const box = v128.shuffle<f32>(low, f32x4.sub(other.high, moving.low), 0, 1, 4, 5)
  const grown = f32x4.add(box, f32x4.mul(f32x4.splat(gap as f32), f32x4(-1, -1, 1, 1)))
  const span = i32x4.trunc_sat_f32x4_s(
    f32x4.ceil(f32x4.div(f32x4.sub(grown, origin), f32x4.splat(spacing as f32))),
  )
  const firstColumn = max(0, i32x4.extract_lane(span, 0))
  const endColumn = min(map.columns, i32x4.extract_lane(span, 2))
  const endRow = min(map.rows, i32x4.extract_lane(span, 3))
  const wanted = gap + moving.radius + other.radius
  sideCount = 0
  addSides(other, moving, 1, wanted, map.left, map.bottom, spacing)
  addSides(moving, other, -1, wanted, map.left, map.bottom, spacing)
  const end = changetype<usize>(sides) + 12 * sideCount
  for (let row = max(0, i32x4.extract_lane(span, 1)); row < endRow; row++) {
    const rows = f32x4.splat(row as f32)
    for (let column = firstColumn; column < endColumn; column += 4) {
      const columns = f32x4.add(f32x4.splat(column as f32), f32x4(0, 1, 2, 3))
      let depth = f32x4.splat(Infinity)
      for (let at = changetype<usize>(sides); at < end; at += 12) {
        const change = f32x4.add(
          f32x4.mul(v128.load32_splat(at, 4), columns),
          f32x4.mul(v128.load32_splat(at, 8), rows),
        )
        depth = f32x4.pmin(depth, f32x4.add(v128.load32_splat(at), change))
      }
      const node = depths + 4 * (row * rowBytesOf(map) + column)
      v128.store(node, f32x4.add(v128.load(node), f32x4.pmax(depth, f32x4.splat(0))))
      spend(2 + sideCount)
    }
  }
}

function addByNodes(map: OverlapMap, moving: Form, other: Form, spacing: f64): void {
  for (let row = 0; row < map.rows; row++)
    for (let column = 0; column < map.columns; column++) {
      let depth: f64 = 0
      const count = collide(moving, other, map.left + column * spacing, map.bottom + row * spacing)
      for (let k = 0; k < count; k++) depth += contacts[k].depth
      store<f32>(depths + 4 * (row * rowBytesOf(map) + column), depth as f32)
    }
}

/** Whether all its pieces are polygons, of few enough sides. */
function isPolygonal(form: Form): bool {
  for (let k = 0; k < form.kind.pieceCount; k++)
    if (form.pieces[k].count < 3 || 2 * form.pieces[k].count > MOST_SIDES) return false
  return true
}

export function fillMap(map: OverlapMap, moving: Form, other: Form, gap: f64): void {
  const spacing = moving.kind.nodeSpacing
  memory.fill(depths, 0, 4 * map.rows * rowBytesOf(map))
  const hasTable = job.tables[moving.id * job.formCount + other.id] > 0
  if (hasTable || !isPolygonal(moving) || !isPolygonal(other)) addByNodes(map, moving, other, spacing)
  else
    for (let i = 0; i < moving.kind.pieceCount; i++)
      for (let j = 0; j < other.kind.pieceCount; j++)
        addPieces(map, moving.pieces[i], other.pieces[j], gap, spacing)
  for (let row = 0; row < map.rows; row++)
    for (let node = row * rowBytesOf(map), end = node + map.columns; node < end; node++) {
      // The best spot near a node overlaps less than the node does.
      const depth = load<f32>(depths + 4 * node) - settings.fieldOptimism * spacing
      const cost = depth > 0 ? (min(255, MAP_UNIT * overlapCost(depth)) as u8) : 0
      store<u8>(changetype<usize>(map) + node, cost, offsetof<OverlapMap>())
    }
  spend(4 * map.rows * map.columns)
}
