// The sum of all squared overlaps, and its slope, for `./minimise.ts`. The variables are the container's size,
// x and y for each movable part, and an arc length for each that turns.
import { Numbers, Records, strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { found } from './box-index'
import { collide } from './collide'
import { contacts } from './contacts'
import { collidePieces } from './convex'
import { angleOf, isMirrorImage, writeTurned } from './forms'
import { findNear, firstMovable, itemCount, items, ownFormOf, shift, wallItem } from './items'
import { ANY_TURN } from './kinds'
import { collideWall, growWalls, size } from './walls'
import { spend } from './work'

@unmanaged
class Pivot {
  /** The turn per unit of its arc length; 0 if the part keeps its form. */
  rate: f64
  firstAngle: f64
  /** The arc length as of the form that the item has. */
  arc: f64
  /** Where the arc length stands among the variables. */
  variable: i32
}

/** The size stands first, beside a 0 that keeps each part's x and y together for SIMD. */
export const SIZE = 0

let pivots = changetype<Records<Pivot>>(0)
let variableCount = 0
let slope = changetype<Numbers<f64>>(0)
let energy: f64 = 0

export function forgetVariables(): void {
  pivots = changetype<Records<Pivot>>(0)
}

export function mostVariables(): i32 {
  return 3 * wallItem + 3
}

function variableOf(index: i32): i32 {
  return 2 * (index - firstMovable + 1)
}

/** Writes the variables as they stand, and returns their number, which is even. */
export function beginVariables(point: Numbers<f64>, mayTurn: bool): i32 {
  if (changetype<usize>(pivots) === 0)
    pivots = changetype<Records<Pivot>>(borrow(strideOf<Pivot>() * wallItem))
  memory.fill(changetype<usize>(point), 0, 8 * mostVariables())
  point[SIZE] = size
  variableCount = variableOf(itemCount)
  for (let index = firstMovable; index < itemCount; index++) {
    const item = items[index]
    const pivot = pivots[index]
    point[variableOf(index)] = item.x
    point[variableOf(index) + 1] = item.y
    pivot.rate = pivot.arc = 0
    if (!mayTurn || item.form.kind.turnCount !== ANY_TURN) continue
    pivot.rate = 1.5 / item.form.kind.radius
    pivot.firstAngle = angleOf(item.form)
    pivot.variable = variableCount++
  }
  return (variableCount += variableCount & 1)
}

function follow(index: i32, point: Numbers<f64>): void {
  const item = items[index]
  const pivot = pivots[index]
  const at = variableOf(index)
  let form = item.form
  if (pivot.rate > 0 && point[pivot.variable] !== pivot.arc) {
    pivot.arc = point[pivot.variable]
    const angle = pivot.firstAngle + pivot.rate * pivot.arc
    form = writeTurned(ownFormOf(item, form.kind), form.kind, angle, isMirrorImage(form))
  } else if (point[at] === item.x && point[at + 1] === item.y) return
  shift(index, form, point[at], point[at + 1], item.sheet)
}

/** Adds the latest contacts to the slope of an item whose anchor is at (x, y) in their frame. */
function push(item: i32, count: i32, sign: f64, x: f64, y: f64): void {
  const at = variableOf(item)
  const pivot = pivots[item]
  for (let k = 0; k < count; k++) {
    const contact = contacts[k]
    const forceX = sign * contact.depth * contact.normalX
    const forceY = sign * contact.depth * contact.normalY
    slope[at] -= forceX
    slope[at + 1] -= forceY
    if (pivot.rate > 0)
      slope[pivot.variable] -= pivot.rate * ((contact.x - x) * forceY - (contact.y - y) * forceX)
    if (sign > 0) energy += (contact.depth * contact.depth) / 2
  }
  spend(8 * count)
}

/** Moves the parts and the walls to the variables, writes the slope, and returns half the sum of the squared depths. */
export function measure(point: Numbers<f64>, gradient: Numbers<f64>): f64 {
  if (point[SIZE] !== size) growWalls(point[SIZE] - size)
  for (let index = firstMovable; index < itemCount; index++) follow(index, point)
  slope = gradient
  memory.fill(changetype<usize>(slope), 0, 8 * variableCount)
  energy = 0
  for (let index = firstMovable; index < itemCount; index++) {
    const item = items[index]
    const wallContacts = collideWall(item.form, item.x, item.y, item.sheet, pivots[index].rate > 0)
    push(index, wallContacts, 1, item.x, item.y)
    for (let k = 0; k < wallContacts; k++) slope[SIZE] -= contacts[k].depth * contacts[k].give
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
