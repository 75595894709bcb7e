// The contacts of one pair, or of one part with the wall.
import { allocateRecords } from '../../common/assembly/memory'

@unmanaged
export class Contact {
  depth: f64
  /** The unit normal that frees the moving part. */
  normalX: f64
  normalY: f64
  /** The point of contact. A no-fit table gives none. */
  x: f64
  y: f64
  /** How far the wall gives way when the container grows by 1. */
  give: f64
}

const CAPACITY = 256

export const contacts = allocateRecords<Contact>(CAPACITY + 1)
export let contactCount = 0

export function contactsAddress(): usize {
  return changetype<usize>(contacts)
}

export function clearContacts(): void {
  contactCount = 0
}

export function normalOf(contact: Contact): v128 {
  return f64x2(contact.normalX, contact.normalY)
}

export function deepestContact(count: i32): Contact {
  let deepest = contacts[0]
  for (let k = 1; k < count; k++) if (contacts[k].depth > deepest.depth) deepest = contacts[k]
  return deepest
}

/** Those beyond the capacity are written to a spare record. */
export function addContact(depth: f64, normalX: f64, normalY: f64, x: f64, y: f64): Contact {
  const contact = contacts[contactCount]
  contactCount = min(contactCount + 1, CAPACITY)
  contact.depth = depth
  contact.normalX = normalX
  contact.normalY = normalY
  contact.x = x
  contact.y = y
  return contact
}
