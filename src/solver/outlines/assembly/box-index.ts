// Finds the boxes that may meet a box. Each axis is cut into slabs, and each slab has two bit sets: the boxes that
// start at or before it, and those that end at or after it. A query is the AND of four sets and the sheet's.
import { Numbers } from '../../common/assembly/memory'
import { borrow } from './arena'
import { spend } from './work'

/** The answer to the latest query, in rising order. */
export let found = changetype<Numbers<i32>>(0)

let words = 0
let slabs = 0
let sheets = 0
let sets = changetype<Numbers<u64>>(0)
let onSheet = changetype<Numbers<u64>>(0)
/** For each box, the slabs of its four edges. */
let held = changetype<Numbers<i32>>(0)
/** Where the slabs start, and how many there are per unit of length: for x, y, x and y. */
let origins = f32x4.splat(0)
let scales = f32x4.splat(0)

export function beginIndex(
  capacity: i32,
  sheetCount: i32,
  left: f64,
  bottom: f64,
  right: f64,
  top: f64,
): void {
  slabs = capacity > 200 ? 256 : 128
  words = (capacity + 63) >> 6
  sheets = sheetCount
  found = changetype<Numbers<i32>>(borrow(4 * capacity))
  sets = changetype<Numbers<u64>>(borrow(32 * slabs * words))
  onSheet = changetype<Numbers<u64>>(borrow(8 * sheets * words))
  held = changetype<Numbers<i32>>(borrow(16 * capacity))
  for (let item = 0; item < capacity; item++) held[4 * item] = held[4 * item + 1] = slabs
  const scaleX = (slabs / max(right - left, 1e-9)) as f32
  const scaleY = (slabs / max(top - bottom, 1e-9)) as f32
  origins = f32x4(left as f32, bottom as f32, left as f32, bottom as f32)
  scales = f32x4(scaleX, scaleY, scaleX, scaleY)
}

/** Adding this leaves a number's nearest integer in its last bits. */
const ROUNDER: f32 = 8388608

/** A box is its left, bottom, right and top. */
function slabsOf(box: v128): v128 {
  const places = f32x4.mul(f32x4.sub(box, origins), scales)
  const within = f32x4.pmin(f32x4.splat((slabs - 1) as f32), f32x4.pmax(f32x4.splat(0), places))
  return v128.and(f32x4.add(within, f32x4.splat(ROUNDER)), i32x4.splat(0xffff))
}

function moveEdge(item: i32, edge: i32, now: i32): void {
  const before = held[4 * item + edge]
  const bit = (1 as u64) << (item & 63)
  held[4 * item + edge] = now
  for (let slab = min(now, before), end = max(now, before); slab < end; slab++)
    sets[(edge * slabs + slab) * words + (item >> 6)] ^= bit
}

/** A sheet of -1 stands for all sheets. */
export function putBox(item: i32, box: v128, sheet: i32): void {
  const edges = slabsOf(box)
  moveEdge(item, 0, i32x4.extract_lane(edges, 0))
  moveEdge(item, 1, i32x4.extract_lane(edges, 1))
  moveEdge(item, 2, i32x4.extract_lane(edges, 2) + 1)
  moveEdge(item, 3, i32x4.extract_lane(edges, 3) + 1)
  const bit = (1 as u64) << (item & 63)
  for (let k = 0; k < sheets; k++) {
    const at = k * words + (item >> 6)
    onSheet[at] = k === sheet || sheet < 0 ? onSheet[at] | bit : onSheet[at] & ~bit
  }
  spend(50 + sheets)
}

/** Fills `found` with items below `limit`, and returns their number. */
export function queryBox(box: v128, sheet: i32, limit: i32): i32 {
  const edges = slabsOf(box)
  const startsLeft = i32x4.extract_lane(edges, 2) * words
  const startsBelow = (slabs + i32x4.extract_lane(edges, 3)) * words
  const endsRight = (2 * slabs + i32x4.extract_lane(edges, 0)) * words
  const endsAbove = (3 * slabs + i32x4.extract_lane(edges, 1)) * words
  let count = 0
  for (let word = 0; 64 * word < limit; word++) {
    let bits = sets[startsLeft + word] & sets[endsRight + word] & sets[startsBelow + word]
    bits &= sets[endsAbove + word] & onSheet[sheet * words + word]
    for (; bits !== 0; bits &= bits - 1) {
      const item = 64 * word + (ctz(bits) as i32)
      found[count] = item
      count += i32(item < limit)
    }
  }
  spend(20 + 3 * words + 2 * count)
  return count
}
