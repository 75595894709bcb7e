// Looks up the penetration depth in a no-fit table, which `../contact/no-fit-table.ts` makes and explains.
import { allocate, Numbers } from '../../common/assembly/memory'
import { addContact } from './contacts'
import { job } from './job'
import { dot } from './lanes'
import { spend } from './work'

@unmanaged
export class Table {
  /** The columns of the turn into the frame of its numbers, which all pairs that lie alike share. */
  turnOfX: v128
  turnOfY: v128
  left: f64
  bottom: f64
  /** Cells per unit of length. */
  scaleX: f64
  scaleY: f64
  /** Along each axis; 0 for a convex polygon. */
  cells: i32
  numberCount: i32
  numbers: Numbers<f64>
  lists: Numbers<u16>
}

export function newTable(cells: i32, numberCount: i32, numbers: Numbers<f64>, lists: Numbers<u16>): Table {
  const table = changetype<Table>(allocate(offsetof<Table>()))
  table.cells = cells
  table.numberCount = numberCount
  table.numbers = numbers
  table.lists = lists
  return table
}

export function setGrid(table: Table, left: f64, bottom: f64, scaleX: f64, scaleY: f64): void {
  table.left = left
  table.bottom = bottom
  table.scaleX = scaleX
  table.scaleY = scaleY
}

export function setTurn(table: Table, xx: f64, xy: f64, yx: f64, yy: f64): void {
  table.turnOfX = f64x2(xx, yx)
  table.turnOfY = f64x2(xy, yy)
}

function addTurnedBack(table: Table, depth: f64, normal: v128): i32 {
  const forX = f64x2.mul(table.turnOfX, normal)
  const forY = f64x2.mul(table.turnOfY, normal)
  const back = f64x2.add(v128.shuffle<f64>(forX, forY, 0, 2), v128.shuffle<f64>(forX, forY, 1, 3))
  addContact(depth, f64x2.extract_lane(back, 0), f64x2.extract_lane(back, 1), 0, 0)
  return 1
}

/** A candidate's place among the numbers rides in the last bits of its depth, so that no branch has to pick it. */
const PLACE_BITS: i64 = 0xffff

function collideConvex(table: Table, x: f64, y: f64): i32 {
  const numbers = table.numbers
  let least = f64x2.splat(Infinity)
  let places = i64x2(0, 1)
  for (let at = 0; at < table.numberCount; at += 6) {
    const address = changetype<usize>(numbers) + 8 * at
    const alongX = f64x2.mul(v128.load(address), f64x2.splat(x))
    const height = f64x2.add(alongX, f64x2.mul(v128.load(address, 16), f64x2.splat(y)))
    const depths = f64x2.sub(v128.load(address, 32), height)
    least = f64x2.pmin(least, v128.or(v128.andnot(depths, i64x2.splat(PLACE_BITS)), places))
    places = i64x2.add(places, i64x2.splat(6))
  }
  spend(8 + (table.numberCount >> 2))
  const marked = f64x2.extract_lane(f64x2.pmin(least, v128.shuffle<f64>(least, least, 1, 0)), 0)
  if (marked <= job.noise) return 0
  const at = (reinterpret<i64>(marked) & PLACE_BITS) as i32
  const depth = numbers[at + 4] - numbers[at] * x - numbers[at + 2] * y
  return addTurnedBack(table, depth, f64x2(numbers[at], numbers[at + 2]))
}

/** From a point to the nearest one of a side: across the side, and along it. `turned` is the point's (y, -x). */
function wayTo(side: usize, point: v128, turned: v128): v128 {
  const place = f64x2.add(
    f64x2.mul(v128.load64_splat(side), point),
    f64x2.mul(v128.load64_splat(side, 8), turned),
  )
  return f64x2.sub(f64x2.pmin(f64x2.pmax(place, v128.load(side, 16)), v128.load(side, 32)), place)
}

/** Adds the shortest way out for a form at (x, y). */
export function collideByTable(table: Table, x: f64, y: f64): i32 {
  const point = f64x2.add(f64x2.mul(table.turnOfX, f64x2.splat(x)), f64x2.mul(table.turnOfY, f64x2.splat(y)))
  x = f64x2.extract_lane(point, 0)
  y = f64x2.extract_lane(point, 1)
  if (table.cells === 0) return collideConvex(table, x, y)
  const numbers = table.numbers
  const lists = table.lists
  const column = (x - table.left) * table.scaleX
  const row = (y - table.bottom) * table.scaleY
  spend(12)
  if (!(column > 0 && row > 0 && column < table.cells && row < table.cells)) return 0
  let next = lists[(row as i32) * table.cells + (column as i32)] as i32
  if (next === 0) return 0
  let isInside = 0
  for (let clauses = lists[next++] as i32; clauses > 0; clauses--) {
    const end = next + 1 + lists[next]
    let holds = 1
    for (next++; next < end; next++) {
      const at = lists[next] as i32
      holds &= i32(numbers[at] * x + numbers[at + 1] * y < numbers[at + 2])
    }
    isInside |= holds
  }
  spend(20)
  if (!isInside) return 0
  const turned = f64x2(y, -x)
  let least = i64.MAX_VALUE
  for (let at = lists[next] as i32, end = next + 1 + at; ++next < end;) {
    at = lists[next]
    const way = wayTo(changetype<usize>(numbers) + 8 * at, point, turned)
    least = min(least, (reinterpret<i64>(dot(way, way)) & ~PLACE_BITS) | at)
  }
  spend(35)
  const at = (least & PLACE_BITS) as i32
  const way = wayTo(changetype<usize>(numbers) + 8 * at, point, turned)
  const across = f64x2.extract_lane(way, 0)
  const along = f64x2.extract_lane(way, 1)
  const depth = sqrt(across * across + along * along)
  if (depth === 0) return 0
  const normalX = across * numbers[at] - along * numbers[at + 1]
  const normalY = across * numbers[at + 1] + along * numbers[at]
  return addTurnedBack(table, depth, f64x2.div(f64x2(normalX, normalY), f64x2.splat(depth)))
}
