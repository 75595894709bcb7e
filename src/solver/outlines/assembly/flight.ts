// Molecular dynamics for `../shrinking/melt.ts`. The container's free walls are a piston.
import { signedRandom } from '../../common/assembly/random'
import { beginBodies, bodies, pressWall, WALL_STIFFNESS } from './bodies'
import { contacts, normalOf } from './contacts'
import { firstMovable, itemCount, items, placeOf, shift } from './items'
import { beginJumps } from './jumps'
import { addScaled, dot } from './lanes'
import { meltSettings } from './settings'
import { addSpringEnergies, addSpringForces, beginSprings, listSprings } from './springs'
import { growWalls, size } from './walls'
import { spend } from './work'

/** A part among six others rings once in about a dozen steps. */
const TIME_STEP = 0.28
/** What parts drift at while the piston packs them, however cold they are. */
const LEAST_SPEED = 0.002
const MOST_EXCESS_HEAT = 1.2

let pistonSpeed: f64 = 0

export function beginMelt(): void {
  beginBodies()
  beginSprings()
  beginJumps()
  pistonSpeed = 0
}

function step(load: f64): void {
  addSpringForces()
  let push = -load
  for (let index = firstMovable; index < itemCount; index++) {
    const item = items[index]
    const body = bodies[index]
    let force = body.force
    body.energy = 0
    for (let k = pressWall(item.form, item.x, item.y) - 1; k >= 0; k--) {
      const strength = WALL_STIFFNESS * contacts[k].depth
      force = addScaled(force, strength, normalOf(contacts[k]))
      push += strength * contacts[k].give
      body.energy += (strength * contacts[k].depth) / 2
    }
    body.force = f64x2.splat(0)
    body.velocity = addScaled(body.velocity, TIME_STEP, force)
    const place = addScaled(placeOf(item), TIME_STEP, body.velocity)
    item.x = f64x2.extract_lane(place, 0)
    item.y = f64x2.extract_lane(place, 1)
  }
  pistonSpeed += (TIME_STEP * push) / (meltSettings.pistonShare * (itemCount - firstMovable))
  growWalls(TIME_STEP * pistonSpeed)
  spend(8 * itemCount)
}

/** Langevin's thermostat, with a brake: contacts that a flight overlooks heat the melt, and then it overlooks more. */
function keepAt(temperature: f64): void {
  let motion: f64 = 0
  for (let index = firstMovable; index < itemCount; index++)
    motion += dot(bodies[index].velocity, bodies[index].velocity) / 2
  const kept = 1 - meltSettings.friction
  const braked = kept * min(1, sqrt((MOST_EXCESS_HEAT * temperature * (itemCount - firstMovable)) / motion))
  const kick = sqrt(3 * temperature * (1 - kept * kept))
  for (let index = firstMovable; index < itemCount; index++) {
    const change = f64x2(kick * signedRandom(), kick * signedRandom())
    bodies[index].velocity = addScaled(change, braked, bodies[index].velocity)
  }
  pistonSpeed *= braked
}

/** `load` is the force on the piston. Returns the container's size. */
export function fly(temperature: f64, load: f64): f64 {
  const steps = meltSettings.flightSteps as i32
  listSprings(meltSettings.skin * (sqrt(temperature) + LEAST_SPEED) * TIME_STEP * steps)
  for (let k = 0; k < steps; k++) step(load)
  addSpringEnergies()
  for (let index = firstMovable; index < itemCount; index++)
    shift(index, items[index].form, items[index].x, items[index].y, 0)
  keepAt(temperature)
  return size
}
