// Tries one part of a melt at a spot, and lets it slide down the energy of its springs.
import { pressWall, stiffnessOf, WALL_STIFFNESS } from './bodies'
import { found } from './box-index'
import { collide } from './collide'
import { Contact, contacts, deepestContact, normalOf } from './contacts'
import { Form } from './forms'
import { findNear, itemCount, items } from './items'
import { addScaled, laneSum } from './lanes'
import { meltSettings } from './settings'
import { newSpot, setSpot } from './spot'
import { clampX, clampY } from './walls'
import { spend } from './work'

/** Keeps a step short along a way in which nothing holds the part. */
const DAMPING = 0.05
/** Each step must bring the energy this much nearer to what is allowed. */
const LEEWAY_DECAY = 0.3
/** A slide ends at this share of what is allowed. */
const ENOUGH = 0.2

/** The best spot of the latest slide, with its energy for a cost. */
export const slid = newSpot()

let energy: f64 = 0
let force = f64x2.splat(0)
/** The energy's second derivatives. */
let diagonal = f64x2.splat(0)
let mixed: f64 = 0

function press(contact: Contact, stiffness: f64): void {
  const normal = normalOf(contact)
  const scaled = f64x2.mul(normal, f64x2.splat(stiffness))
  energy += (stiffness * contact.depth * contact.depth) / 2
  force = addScaled(force, contact.depth, scaled)
  diagonal = f64x2.add(diagonal, f64x2.mul(scaled, normal))
  mixed += stiffness * contact.normalX * contact.normalY
  spend(10)
}

/** It gives up once the energy passes `limit`. */
function measure(index: i32, absent: i32, form: Form, x: f64, y: f64, limit: f64): void {
  energy = mixed = 0
  force = diagonal = f64x2.splat(0)
  for (let k = pressWall(form, x, y) - 1; k >= 0; k--) press(contacts[k], WALL_STIFFNESS)
  for (let k = findNear(form, x, y, 0, itemCount) - 1; k >= 0 && energy <= limit; k--) {
    const other = found[k]
    if (other === index || other === absent) continue
    const count = collide(form, items[other].form, x - items[other].x, y - items[other].y)
    if (count > 0) press(deepestContact(count), stiffnessOf(other))
  }
}

/** Takes a few Newton steps, as if `absent` were gone. Returns whether they got the energy down to `allowed`. */
export function slide(index: i32, absent: i32, form: Form, x: f64, y: f64, allowed: f64): bool {
  x = clampX(form, 0, x)
  y = clampY(form, 0, y)
  slid.cost = Infinity
  let leeway = meltSettings.slideLeeway * items[index].form.kind.area
  for (let steps = meltSettings.slideSteps as i32; steps >= 0; steps--, leeway *= LEEWAY_DECAY) {
    const limit = min(slid.cost, steps > 0 ? allowed + leeway : allowed)
    measure(index, absent, form, x, y, limit)
    if (energy > limit) break
    setSpot(slid, form, x, y, 0, energy)
    if (energy <= ENOUGH * allowed) break
    const damping = DAMPING * laneSum(diagonal)
    const alongX = f64x2.extract_lane(diagonal, 0) + damping
    const alongY = f64x2.extract_lane(diagonal, 1) + damping
    const forceX = f64x2.extract_lane(force, 0)
    const forceY = f64x2.extract_lane(force, 1)
    const determinant = alongX * alongY - mixed * mixed
    x += (alongY * forceX - mixed * forceY) / determinant
    y += (alongX * forceY - mixed * forceX) / determinant
  }
  return slid.cost <= allowed
}
