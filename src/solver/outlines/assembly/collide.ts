// The contacts of two forms. A pair that keeps meeting gets a table, once that has become worth its cost.
import { clearContacts } from './contacts'
import { collidePieces } from './convex'
import { Form } from './forms'
import { job } from './job'
import { collideByTable, Table } from './tables'
import { work } from './work'

/** The host's. It returns the table of two stock forms, or 0 if they are to have none. */
declare function makeTable(firstKind: i32, firstForm: i32, secondKind: i32, secondForm: i32): i32

const NEVER = i32.MIN_VALUE
/** About what a table takes to make, for each pair of pieces. */
const TABLE_WORK = 50_000
const MOST_TABLE_WORK = 1e9

function collideAndCount(moving: Form, other: Form, x: f64, y: f64): i32 {
  const first = moving.id <= other.id ? moving : other
  const second = moving.id <= other.id ? other : moving
  const before = work
  const count = collidePieces(moving, other, x, y, false)
  let entry = job.tables[first.id * job.formCount + second.id] - ((work - before) as i32)
  const price = min(MOST_TABLE_WORK, (first.kind.pieceCount as f64) * second.kind.pieceCount * TABLE_WORK)
  if (-entry > price)
    entry = makeTable(first.kind.serial, first.stockIndex, second.kind.serial, second.stockIndex) || NEVER
  job.tables[first.id * job.formCount + second.id] = entry
  job.tables[second.id * job.formCount + first.id] = entry
  return count
}

/** Fills the contacts of a form at (x, y) from another, and returns their number. */
export function collide(moving: Form, other: Form, x: f64, y: f64): i32 {
  const entry = (moving.id | other.id) < 0 ? NEVER : job.tables[moving.id * job.formCount + other.id]
  if (entry <= 0)
    return entry === NEVER ? collidePieces(moving, other, x, y, false) : collideAndCount(moving, other, x, y)
  clearContacts()
  return collideByTable(changetype<Table>(entry), x, y, moving.id <= other.id ? 1 : -1)
}
