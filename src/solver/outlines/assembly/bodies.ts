// What the parts of a melt have beyond their places. All have the mass 1, and an overlap is a spring of stiffness 1.
import { copyRecord, Records, strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { contacts, deepestContact } from './contacts'
import { Form } from './forms'
import { firstMovable, itemCount } from './items'
import { collideWall, isCurved } from './walls'

@unmanaged
export class Body {
  velocity: v128
  force: v128
  /** The energy in its springs. */
  energy: f64
}

/** A wall does not share the overlap. */
export const WALL_STIFFNESS: f64 = 2

export let bodies = changetype<Records<Body>>(0)

export function beginBodies(): void {
  bodies = changetype<Records<Body>>(borrow(strideOf<Body>() * itemCount))
}

export function stiffnessOf(other: i32): f64 {
  return other < firstMovable ? WALL_STIFFNESS : 1
}

/** Fills the contacts with the wall. A curved one is met by many points at once, and gives only the deepest. */
export function pressWall(form: Form, x: f64, y: f64): i32 {
  const count = collideWall(form, x, y, 0, false)
  if (count < 2 || !isCurved()) return count
  copyRecord(contacts[0], deepestContact(count))
  return 1
}
