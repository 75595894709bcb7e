import { allocate } from '../../common/assembly/memory'
import { Form } from './forms'

/** A place for a part, and its weighted overlap there. */
@unmanaged
export class Spot {
  x: f64
  y: f64
  cost: f64
  form: Form
  sheet: i32
}

export function newSpot(): Spot {
  return changetype<Spot>(allocate(offsetof<Spot>()))
}

export function setSpot(spot: Spot, form: Form, x: f64, y: f64, sheet: i32, cost: f64): void {
  spot.form = form
  spot.x = x
  spot.y = y
  spot.sheet = sheet
  spot.cost = cost
}
