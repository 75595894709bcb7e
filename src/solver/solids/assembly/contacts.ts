// The overlaps of the whole nest, as linear conditions on the bodies' next step. A contact outlives the survey that
// found it for a few steps, so that two faces come to rest on several points and do not rock on one.
import { hasBalance, lean, measureLean } from './balance'
import { bodies, Body, bodyCount } from './bodies'
import { findNeighbours, hitBodies, hitCount, hits, hitWalls, neighbours } from './hits'
import { clearCosts, ensureLink, importanceOf, linkOf, softened } from './links'
import { allocateRecords, copyRecord, Records } from '../../common/assembly/memory'
import { settings } from './settings'
import { newVector, sumOfLanes } from './vector'

@unmanaged
export class Contact {
  normal: v128
  /** How a spin of each body deepens it. */
  firstLever: v128
  secondLever: v128
  first: Body
  second: Body
  depth: f32
  /** How far it has pushed the two apart in this step. */
  push: f32
  compliance: f32
  inverseMass: f32
  age: i32
  /** The first body's next contact, or -1. */
  next: i32
}

export let contacts = changetype<Records<Contact>>(0)
export let contactCount = 0
/** The deepest overlap of the latest survey. */
export let deepest: f64 = 0
let mostContacts = 0
/** Stands for the walls, and never gives way. */
const ground = allocateRecords<Body>(1)[0]
const arm = newVector()
const lever = newVector()

export function allocateContacts(pieceCount: i32): void {
  mostContacts = 256 + 64 * bodyCount + 4 * pieceCount
  contacts = allocateRecords<Contact>(mostContacts)
  forgetContacts()
}

export function forgetContacts(): void {
  contactCount = 0
  for (let index = 0; index < bodyCount; index++) {
    bodies[index].firstContact = -1
    bodies[index].slide = bodies[index].spin = f32x4.splat(0)
  }
}

/** Drops the contacts that no longer push, that are too old to trust, or that one of whose bodies has jumped. */
export function dropStaleContacts(jumped: Body | null): void {
  let kept = 0
  for (let index = 0; index < bodyCount; index++) bodies[index].firstContact = -1
  for (let index = 0; index < contactCount; index++) {
    const contact = contacts[index]
    if (contact.push <= 0 || contact.age > (settings.contactAge as i32)) continue
    if (contact.first === jumped || contact.second === jumped) continue
    contact.next = contact.first.firstContact
    contact.first.firstContact = kept
    copyRecord(contacts[kept++], contact)
  }
  contactCount = kept
}

function squareOf(lanes: v128, ease: v128): f32 {
  return sumOfLanes(f32x4.mul(f32x4.mul(lanes, lanes), ease))
}

/** The contact of this pair that is much the same, or a new one. */
function contactLike(first: Body, second: Body, normal: v128, firstLever: v128): Contact | null {
  for (let index = first.firstContact; index >= 0; index = contacts[index].next) {
    const contact = contacts[index]
    if (contact.second !== second) continue
    const tilt = squareOf(f32x4.sub(contact.normal, normal), f32x4.splat(1))
    if (tilt + squareOf(f32x4.sub(contact.firstLever, firstLever), first.spinEase) < 0.02) return contact
  }
  if (contactCount === mostContacts) return null
  const contact = contacts[contactCount]
  contact.first = first
  contact.second = second
  contact.push = 0
  contact.age = 1
  contact.next = first.firstContact
  first.firstContact = contactCount++
  return contact
}

/** Turns the latest hits into contacts, and returns what they cost. */
function record(first: Body, partner: Body, squares: f64): f64 {
  const link = ensureLink(first, partner)
  const importance = importanceOf(first, partner)
  const second = partner === first ? ground : partner
  link.cost = importance * softened(squares)
  for (let index = 0; index < hitCount; index++) {
    const hit = hits[index]
    deepest = max(deepest, hit.depth)
    const normal = hit.normal.lanes()
    lever.setCross(hit.point, hit.normal)
    const firstLever = lever.lanes()
    const contact = contactLike(first, second, normal, firstLever)
    if (!contact || (contact.age === 0 && contact.depth >= hit.depth)) continue
    arm.setDifference(first.pose.place, partner.pose.place)
    arm.add(1, hit.point)
    lever.setCross(hit.normal, arm)
    contact.normal = normal
    contact.firstLever = firstLever
    contact.secondLever = lever.lanes()
    contact.depth = hit.depth as f32
    contact.age = 0
    contact.compliance = (1 / (settings.stiffness * importance * link.weight)) as f32
    const slideEase = f32x4.add(first.slideEase, second.slideEase)
    const spinEase = squareOf(firstLever, first.spinEase) + squareOf(contact.secondLever, second.spinEase)
    contact.inverseMass = max<f32>(1e-3, squareOf(normal, slideEase) + spinEase)
  }
  return link.cost
}

/** Finds every overlap anew. Returns their cost without weights, which is 0 only for a valid layout. */
export function survey(): f64 {
  let total: f64 = 0
  deepest = 0
  clearCosts()
  for (let index = 0; index < bodyCount; index++) {
    const body = bodies[index]
    if (body.isAbsent) continue
    const outside = body.isFixed ? 0 : hitWalls(body)
    if (outside > 0) total += record(body, body, outside)
    for (let next = findNeighbours(body, index + 1) - 1; next >= 0; next--) {
      const other = bodies[neighbours[next]]
      if (body.isFixed && other.isFixed) continue
      const squares = hitBodies(body, other, linkOf(body, other).byHulls, Infinity)
      if (squares > 0) total += record(body, other, squares)
    }
  }
  if (!hasBalance()) return total
  measureLean()
  const excess = lean.length() - settings.balanceTolerance
  return excess > 100 * settings.tolerance ? total + softened(excess * excess) : total
}
