// The contacts of two forms. A pair that keeps meeting gets a table, once that has become worth its cost.
import { clearContacts } from './contacts'
import { collidePieces } from './convex'
import { Form } from './forms'
import { job } from './job'
import { settings } from './settings'
import { collideByTable, Table } from './tables'
import { work } from './work'

/** The host's. If two stock forms are to have a table, it enters that for them, and for all pairs that lie alike. */
declare function makeTable(firstKind: i32, firstForm: i32, secondKind: i32, secondForm: i32): void

const NEVER = i32.MIN_VALUE
const MOST_SHARED_TURNS = 4
const MOST_TABLE_WORK = 1e9

export function enterTable(movingId: i32, otherId: i32, table: Table): void {
  job.tables[movingId * job.formCount + otherId] = changetype<i32>(table)
}

function collideAndCount(moving: Form, other: Form, x: f64, y: f64): i32 {
  const pair = moving.id * job.formCount + other.id
  const before = work
  const count = collidePieces(moving, other, x, y, false)
  job.tables[pair] -= (work - before) as i32
  // The pairs that will share the table have done about as much work as this one.
  const sharers = 2 * min(MOST_SHARED_TURNS, min(moving.kind.stockCount, other.kind.stockCount))
  const price = ((moving.kind.pieceCount as f64) * other.kind.pieceCount * settings.tablePrice) / sharers
  if (-job.tables[pair] < min(MOST_TABLE_WORK, price)) return count
  job.tables[pair] = NEVER
  makeTable(moving.kind.serial, moving.stockIndex, other.kind.serial, other.stockIndex)
  return count
}

/** Fills the contacts of a form at (x, y) from another, and returns their number. */
export function collide(moving: Form, other: Form, x: f64, y: f64): i32 {
  const entry = (moving.id | other.id) < 0 ? NEVER : job.tables[moving.id * job.formCount + other.id]
  if (entry <= 0)
    return entry === NEVER ? collidePieces(moving, other, x, y, false) : collideAndCount(moving, other, x, y)
  clearContacts()
  return collideByTable(changetype<Table>(entry), x, y)
}
