// The weighted overlap of one form at thousands of nodes at once, as the sum of its neighbours' maps. After the
// obstruction maps of Sato, Martins, Gomes and Tsuzuki (2019), though here they only say where to descend.
import { allocate } from '../../common/assembly/memory'
import { random } from '../../common/assembly/random'
import { found, queryBox } from './box-index'
import { Form } from './forms'
import { itemCount, items } from './items'
import { leadLimit, offerLead } from './leads'
import { mapOf } from './maps'
import { LANES, MAP_UNIT, OverlapMap, rowBytesOf } from './overlap-map'
import { moved } from './probe'
import { walls } from './walls'
import { spend } from './work'

/** Along each axis. */
const MOST_NODES = 120
const ROW_BYTES = 2 * (MOST_NODES + LANES)
/** What an item of average size and no added weight multiplies its map by. Sums stop at the largest 16-bit number. */
const MULTIPLIER: f64 = 8
/** Each tile of this many rows, and of one SIMD step's columns, gives one lead at most. */
const TILE_ROWS = 8

const nodes = allocate(ROW_BYTES * MOST_NODES)
let columns = 0
let rows = 0
let left: f64 = 0
let bottom: f64 = 0

/** Where a window of `count` nodes begins. It lies against a wall more often than by chance, as good spots do. */
function windowStart(low: f64, high: f64, count: i32, spacing: f64): f64 {
  const span = (count - 1) * spacing
  const spare = max(0, high - low - span)
  const offset = max(0, min(spare, random() * (spare + span) - span / 2))
  return low + offset + (random() - 0.5) * spacing
}

function placeWindow(form: Form, sheet: i32, mostNodes: f64): void {
  const wall = walls[sheet]
  const spacing = form.kind.nodeSpacing
  const across = max(0, wall.right - form.right - wall.left + form.left) / spacing + 1.5
  const up = max(0, wall.top - form.top - wall.bottom + form.bottom) / spacing + 1.5
  rows = min(min(up, max(sqrt(mostNodes), mostNodes / across)), MOST_NODES) as i32
  columns = max(1, min(min(across, mostNodes / rows), MOST_NODES)) as i32
  left = windowStart(wall.left - form.left, wall.right - form.right, columns, spacing)
  bottom = windowStart(wall.bottom - form.bottom, wall.top - form.top, rows, spacing)
}

function clearWindow(): void {
  for (let first = 0; first < columns; first += LANES) {
    // Nodes beyond the window cost the most.
    const beyond = i16x8.ge_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat((columns - first) as i16))
    for (let at = nodes + 2 * first, end = at + rows * ROW_BYTES; at < end; at += ROW_BYTES)
      v128.store(at, beyond)
  }
}

/** The map's first node lies on this column and row of the window. */
function addMap(map: OverlapMap, column: i32, row: i32, multiplier: i32): void {
  const firstRow = max(0, row)
  const rowCount = min(rows, row + map.rows) - firstRow
  const endColumn = min(columns, column + map.columns)
  const rowBytes = rowBytesOf(map)
  const factor = i16x8.splat(multiplier as i16)
  if (rowCount <= 0) return
  for (let first = max(0, column); first < endColumn; first += LANES) {
    let from = changetype<usize>(map) + offsetof<OverlapMap>() + (firstRow - row) * rowBytes + first - column
    let at = nodes + firstRow * ROW_BYTES + 2 * first
    for (const end = at + rowCount * ROW_BYTES; at < end; at += ROW_BYTES, from += rowBytes)
      v128.store(at, i16x8.add_sat_u(v128.load(at), i16x8.mul(v128.load8x8_u(from), factor)))
    spend(6 + rowCount)
  }
}

function offerTile(form: Form, sheet: i32, column: i32, firstRow: i32): void {
  const start = nodes + firstRow * ROW_BYTES + 2 * column
  const end = start + min(TILE_ROWS, rows - firstRow) * ROW_BYTES
  let least = v128.load(start)
  for (let at = start + ROW_BYTES; at < end; at += ROW_BYTES) least = i16x8.min_u(least, v128.load(at))
  least = i16x8.min_u(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1))
  least = i16x8.min_u(least, v128.shuffle<i32>(least, least, 1, 0, 3, 2))
  const sum = min(i16x8.extract_lane_u(least, 0), i16x8.extract_lane_u(least, 1))
  const cost = (sum as f64) / (MULTIPLIER * MAP_UNIT)
  if (cost >= leadLimit) return
  for (let row = firstRow, at = start; at < end; row++, at += ROW_BYTES) {
    const lanes = i16x8.bitmask(i16x8.eq(v128.load(at), i16x8.splat(sum)))
    if (lanes === 0) continue
    const spacing = form.kind.nodeSpacing
    offerLead(form, left + (column + ctz(lanes)) * spacing, bottom + row * spacing, sheet, cost)
    return
  }
}

/** Offers leads from a window of the sheet. Returns the nodes that it held, or 0 if a map was missing. */
export function scanField(form: Form, sheet: i32, mostNodes: f64): i32 {
  placeWindow(form, sheet, mostNodes)
  const spacing = form.kind.nodeSpacing
  const reach = form.kind.reach
  const corners = f32x4(
    (left - reach) as f32,
    (bottom - reach) as f32,
    (left + (columns - 1) * spacing + reach) as f32,
    (bottom + (rows - 1) * spacing + reach) as f32,
  )
  const count = queryBox(
    f32x4.add(corners, v128.shuffle<f32>(form.low, form.high, 0, 1, 4, 5)),
    sheet,
    itemCount,
  )
  clearWindow()
  for (let k = 0; k < count; k++) {
    if (found[k] === moved) continue
    const item = items[found[k]]
    const map = mapOf(form, item.form)
    if (changetype<usize>(map) === 0) return 0
    const column = nearest((item.x + map.left - left) / spacing) as i32
    const row = nearest((item.y + map.bottom - bottom) / spacing) as i32
    addMap(map, column, row, max(1, min(255, MULTIPLIER * item.charge + 0.5)) as i32)
  }
  for (let row = 0; row < rows; row += TILE_ROWS)
    for (let column = 0; column < columns; column += LANES) offerTile(form, sheet, column, row)
  spend(200 + 20 * count + ((rows * columns) >> 2))
  return rows * columns
}
