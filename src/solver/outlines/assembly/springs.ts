// The contacts of a melt. A flight is so short that each can be taken for a straight line, and so shapes are compared
// once for all its steps.
import { Records, strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { bodies, Body, stiffnessOf } from './bodies'
import { found } from './box-index'
import { contacts, normalOf } from './contacts'
import { collideWithin } from './convex'
import { findWithin, firstMovable, Item, itemCount, items, placeOf } from './items'
import { dot } from './lanes'
import { spend } from './work'

@unmanaged
class Spring {
  normal: v128
  /** The depth is this less the normal's product with the way from the second part to the first. */
  offset: f64
  stiffness: f64
  first: Item
  second: Item
  firstBody: Body
  secondBody: Body
}

/** Those beyond are left out, and their overlaps to the separation that follows a melt. */
const SPRINGS_PER_ITEM = 12
/** Contacts of one pair whose normals have a larger cosine count as one. */
const SAME_WAY = 0.8

let springs = changetype<Records<Spring>>(0)
let springCount = 0

export function beginSprings(): void {
  springs = changetype<Records<Spring>>(borrow(strideOf<Spring>() * SPRINGS_PER_ITEM * itemCount))
}

function hasDeeperTwin(index: i32, count: i32): bool {
  const contact = contacts[index]
  for (let k = 0; k < count; k++) {
    const isDeeper = contacts[k].depth > contact.depth || (contacts[k].depth === contact.depth && k < index)
    if (isDeeper && dot(normalOf(contact), normalOf(contacts[k])) > SAME_WAY) return true
  }
  return false
}

function addSprings(index: i32, other: i32, skin: f64): void {
  const first = items[index]
  const second = items[other]
  const count = collideWithin(first.form, second.form, first.x - second.x, first.y - second.y, skin)
  for (let k = 0; k < count && springCount < SPRINGS_PER_ITEM * itemCount; k++) {
    if (hasDeeperTwin(k, count)) continue
    const spring = springs[springCount++]
    spring.normal = normalOf(contacts[k])
    spring.offset = contacts[k].depth - skin + dot(spring.normal, f64x2.sub(placeOf(first), placeOf(second)))
    spring.stiffness = stiffnessOf(other)
    spring.first = first
    spring.second = second
    spring.firstBody = bodies[index]
    spring.secondBody = bodies[other]
  }
}

/** Finds all that overlaps, or is within `skin` of it. */
export function listSprings(skin: f64): void {
  springCount = 0
  for (let index = firstMovable; index < itemCount; index++)
    for (let k = findWithin(index, skin) - 1; k >= 0; k--) addSprings(index, found[k], skin)
}

function depthOf(spring: Spring): f64 {
  const depth = spring.offset - dot(spring.normal, f64x2.sub(placeOf(spring.first), placeOf(spring.second)))
  return (depth + abs(depth)) / 2
}

export function addSpringForces(): void {
  for (let k = 0; k < springCount; k++) {
    const spring = springs[k]
    const force = f64x2.mul(spring.normal, f64x2.splat(spring.stiffness * depthOf(spring)))
    spring.firstBody.force = f64x2.add(spring.firstBody.force, force)
    spring.secondBody.force = f64x2.sub(spring.secondBody.force, force)
  }
  spend(3 * springCount)
}

export function addSpringEnergies(): void {
  for (let k = 0; k < springCount; k++) {
    const spring = springs[k]
    const depth = depthOf(spring)
    const energy = (spring.stiffness * depth * depth) / 2
    spring.firstBody.energy += energy
    spring.secondBody.energy += energy
  }
}
