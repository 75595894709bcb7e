// The sum of all squared overlaps, and its slope, for `../search/relax.ts`. The variables are x, y and an arc length
// for each movable part, then the container's size.
import { Numbers, Records, strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { found } from './box-index'
import { collide } from './collide'
import { contacts } from './contacts'
import { collidePieces } from './convex'
import { angleOf, isMirrorImage, writeTurned } from './forms'
import { findNear, firstMovable, itemCount, items, ownFormOf, shift, wallItem } from './items'
import { ANY_TURN } from './kinds'
import { collideWall } from './walls'
import { spend } from './work'

@unmanaged
class Pivot {
  /** The turn per unit of the third variable; 0 if the part keeps its form. */
  rate: f64
  firstAngle: f64
  /** The third variable as of the form that the item has. */
  arc: f64
}

let pivots = changetype<Records<Pivot>>(0)
let point = changetype<Numbers<f64>>(0)
let slope = changetype<Numbers<f64>>(0)
let energy: f64 = 0

export function forgetVariables(): void {
  point = changetype<Numbers<f64>>(0)
}

/** Returns the address of the variables, which the slope follows at once. */
export function beginRelaxing(mayTurn: bool): usize {
  if (changetype<usize>(point) === 0) {
    pivots = changetype<Records<Pivot>>(borrow(strideOf<Pivot>() * wallItem))
    point = changetype<Numbers<f64>>(borrow(16 * (3 * wallItem + 1)))
  }
  slope = changetype<Numbers<f64>>(changetype<usize>(point) + 8 * (3 * (itemCount - firstMovable) + 1))
  for (let index = firstMovable; index < itemCount; index++) {
    const item = items[index]
    const pivot = pivots[index]
    const at = 3 * (index - firstMovable)
    const turns = mayTurn && item.form.kind.turnCount === ANY_TURN
    pivot.rate = turns ? 1.5 / item.form.kind.radius : 0
    if (turns) pivot.firstAngle = angleOf(item.form)
    point[at] = item.x
    point[at + 1] = item.y
    point[at + 2] = pivot.arc = 0
  }
  return changetype<usize>(point)
}

function follow(index: i32): void {
  const item = items[index]
  const pivot = pivots[index]
  const at = 3 * (index - firstMovable)
  let form = item.form
  if (pivot.rate > 0 && point[at + 2] !== pivot.arc) {
    pivot.arc = point[at + 2]
    const angle = pivot.firstAngle + pivot.rate * pivot.arc
    form = writeTurned(ownFormOf(item, form.kind), form.kind, angle, isMirrorImage(form))
  } else if (point[at] === item.x && point[at + 1] === item.y) return
  shift(index, form, point[at], point[at + 1], item.sheet)
}

/** Adds the latest contacts to the slope of an item whose anchor is at (x, y) in their frame. */
function push(item: i32, count: i32, sign: f64, x: f64, y: f64): void {
  const at = 3 * (item - firstMovable)
  for (let k = 0; k < count; k++) {
    const contact = contacts[k]
    const forceX = sign * contact.depth * contact.normalX
    const forceY = sign * contact.depth * contact.normalY
    slope[at] -= forceX
    slope[at + 1] -= forceY
    slope[at + 2] -= pivots[item].rate * ((contact.x - x) * forceY - (contact.y - y) * forceX)
    if (sign > 0) energy += (contact.depth * contact.depth) / 2
  }
  spend(8 * count)
}

/** Moves the parts to the variables, writes the slope, and returns half the sum of the squared depths. */
export function measure(): f64 {
  const last = 3 * (itemCount - firstMovable)
  for (let index = firstMovable; index < itemCount; index++) follow(index)
  memory.fill(changetype<usize>(slope), 0, 8 * (last + 1))
  energy = 0
  for (let index = firstMovable; index < itemCount; index++) {
    const item = items[index]
    const wallContacts = collideWall(item.form, item.x, item.y, item.sheet, pivots[index].rate > 0)
    push(index, wallContacts, 1, item.x, item.y)
    for (let k = 0; k < wallContacts; k++) slope[last] -= contacts[k].depth * contacts[k].give
    for (let k = findNear(item.form, item.x, item.y, item.sheet, index) - 1; k >= 0; k--) {
      const other = items[found[k]]
      const x = item.x - other.x
      const y = item.y - other.y
      const isTurning = pivots[index].rate + pivots[found[k]].rate > 0
      const count = isTurning
        ? collidePieces(item.form, other.form, x, y, true)
        : collide(item.form, other.form, x, y)
      if (count === 0) continue
      push(index, count, 1, x, y)
      if (found[k] >= firstMovable) push(found[k], count, -1, 0, 0)
    }
  }
  return energy
}
