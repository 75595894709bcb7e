// The most promising spots that a move has seen, the cheapest first.
import { allocateRecords, copyRecord } from '../../common/assembly/memory'
import { Form } from './forms'
import { setSpot, Spot } from './spot'

const MOST_LEADS = 16

export const leads = allocateRecords<Spot>(MOST_LEADS)
export let leadCount = 0
/** A spot must cost less than this to become a lead. */
export let leadLimit: f64 = Infinity
let wantedCount = 0

export function beginLeads(count: i32): void {
  wantedCount = min(count, MOST_LEADS)
  leadCount = 0
  leadLimit = Infinity
}

export function offerLead(form: Form, x: f64, y: f64, sheet: i32, cost: f64): void {
  if (cost >= leadLimit) return
  let place = min(leadCount, wantedCount - 1)
  leadCount = place + 1
  for (; place > 0 && leads[place - 1].cost > cost; place--) copyRecord(leads[place], leads[place - 1])
  setSpot(leads[place], form, x, y, sheet, cost)
  if (leadCount === wantedCount) leadLimit = leads[leadCount - 1].cost
}
