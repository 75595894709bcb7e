// Tries one part at one spot of the nest.
import { allocateRecords } from '../../common/assembly/memory'
import { found } from './box-index'
import { collide } from './collide'
import { contacts } from './contacts'
import { Form } from './forms'
import { findNear, itemCount, items, wallItem } from './items'
import { overlapCost } from './settings'
import { collideWall } from './walls'
import { spend } from './work'

@unmanaged
export class Hit {
  /** The depth and the normal of the deepest contact. */
  depth: f64
  normalX: f64
  normalY: f64
  /** What the overlap costs, before its weight. */
  cost: f64
  item: i32
}

const MOST_HITS = 512

/** What the latest try ran into. */
export const hits = allocateRecords<Hit>(MOST_HITS + 1)
export let hitCount = 0
/** The item that is being moved, and so is not in its own way. */
export let moved = -1

export function setMoved(item: i32): void {
  moved = item
}

function record(other: i32, contactCount: i32): f64 {
  let deepest = contacts[0]
  let depth = deepest.depth
  for (let k = 1; k < contactCount; k++) {
    depth += contacts[k].depth
    if (contacts[k].depth > deepest.depth) deepest = contacts[k]
  }
  const hit = hits[hitCount]
  hitCount = min(hitCount + 1, MOST_HITS)
  hit.item = other
  hit.depth = deepest.depth
  hit.normalX = deepest.normalX
  hit.normalY = deepest.normalY
  // A curved wall is met by many points at once, and all for one reason.
  hit.cost = overlapCost(other === wallItem ? deepest.depth : depth)
  spend(10)
  return items[other].charge * hit.cost
}

/** The weighted overlap. It gives up once that reaches `limit`. */
export function costAt(form: Form, x: f64, y: f64, sheet: i32, limit: f64): f64 {
  hitCount = 0
  const wallContacts = collideWall(form, x, y, sheet, false)
  let cost = wallContacts > 0 ? record(wallItem, wallContacts) : 0
  const count = findNear(form, x, y, sheet, itemCount)
  for (let k = 0; k < count && cost < limit; k++) {
    const other = found[k]
    if (other === moved) continue
    const item = items[other]
    const contactCount = collide(form, item.form, x - item.x, y - item.y)
    if (contactCount > 0) cost += record(other, contactCount)
  }
  return cost
}
