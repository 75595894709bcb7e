// The containers of a nest's sheets. `../contact/wall.ts` describes one.
import { Numbers, Records, strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { addContact, clearContacts, contactCount } from './contacts'
import { Form } from './forms'
import { job } from './job'
import { spend } from './work'

@unmanaged
export class Edges {
  left: f64
  bottom: f64
  right: f64
  top: f64
}

export let walls = changetype<Records<Edges>>(0)
export let sheetCount = 0
export let size: f64 = 1
/** How far each edge moves when the container grows by 1. */
let rates = changetype<Edges>(0)
/** For each side of a polygon: its outward normal, and its distance from the centre at size 1. */
let planes = changetype<Numbers<f64>>(0)
let planeCount = 0
let roundRadius: f64 = 0

/** Returns the address of the planes, which the host fills. */
export function beginWalls(sheets: i32, sides: i32, radius: f64): usize {
  walls = changetype<Records<Edges>>(borrow(strideOf<Edges>() * (sheets + 1)))
  rates = walls[sheets]
  sheetCount = sheets
  planes = changetype<Numbers<f64>>(borrow(24 * sides))
  planeCount = sides
  roundRadius = radius
  return changetype<usize>(planes)
}

/** The sheet after the last stands for the rates. */
export function setEdges(sheet: i32, left: f64, bottom: f64, right: f64, top: f64): void {
  const edges = walls[sheet]
  edges.left = left
  edges.bottom = bottom
  edges.right = right
  edges.top = top
}

export function setSize(value: f64): void {
  size = value
}

/** For a nest of one sheet. */
export function growWalls(growth: f64): void {
  const edges = walls[0]
  size += growth
  edges.left += growth * rates.left
  edges.bottom += growth * rates.bottom
  edges.right += growth * rates.right
  edges.top += growth * rates.top
}

export function isCurved(): bool {
  return planeCount > 0 || roundRadius > 0
}

export function clamp(place: f64, low: f64, high: f64): f64 {
  return f64x2.extract_lane(
    f64x2.pmax(f64x2.pmin(f64x2.splat(place), f64x2.splat(high)), f64x2.splat(low)),
    0,
  )
}

/** The nearest place at which the form is within the sheet's box. */
export function clampX(form: Form, sheet: i32, x: f64): f64 {
  return clamp(x, walls[sheet].left - form.left, walls[sheet].right - form.right)
}

export function clampY(form: Form, sheet: i32, y: f64): f64 {
  return clamp(y, walls[sheet].bottom - form.bottom, walls[sheet].top - form.top)
}

function collidePlane(form: Form, x: f64, y: f64, normalX: f64, normalY: f64, offset: f64, give: f64): void {
  const kind = form.kind
  spend(3 * kind.rimCount)
  for (let at = 0; at < 3 * kind.rimCount; at += 3) {
    const pointX = x + form.xx * kind.rim[at] + form.xy * kind.rim[at + 1]
    const pointY = y + form.yx * kind.rim[at] + form.yy * kind.rim[at + 1]
    const depth = normalX * pointX + normalY * pointY + kind.rim[at + 2] + kind.wallGap - offset
    if (depth > job.noise) addContact(depth, -normalX, -normalY, pointX, pointY).give = give
  }
}

function collideCurve(form: Form, x: f64, y: f64): void {
  const kind = form.kind
  spend(2 * planeCount)
  for (let at = 0; at < 3 * planeCount; at += 3)
    if (planes[at] * x + planes[at + 1] * y + kind.radius + kind.wallGap > planes[at + 2] * size)
      collidePlane(form, x, y, planes[at], planes[at + 1], planes[at + 2] * size, planes[at + 2])
  const limit = roundRadius * size - kind.wallGap
  if (roundRadius === 0 || sqrt(x * x + y * y) + kind.radius <= limit) return
  spend(5 * kind.rimCount)
  for (let at = 0; at < 3 * kind.rimCount; at += 3) {
    const pointX = x + form.xx * kind.rim[at] + form.xy * kind.rim[at + 1]
    const pointY = y + form.yx * kind.rim[at] + form.yy * kind.rim[at + 1]
    const length = sqrt(pointX * pointX + pointY * pointY)
    const depth = length + kind.rim[at + 2] - limit
    if (depth <= job.noise) continue
    const inwardX = length > 0 ? -pointX / length : -1
    addContact(depth, inwardX, length > 0 ? -pointY / length : 0, pointX, pointY).give = roundRadius
  }
}

/** Fills the contacts, and returns their number. A part that may turn needs one for each point outside. */
export function collideWall(form: Form, x: f64, y: f64, sheet: i32, isTurning: bool): i32 {
  clearContacts()
  if (isCurved()) {
    collideCurve(form, x, y)
    return contactCount
  }
  const edges = changetype<Numbers<f64>>(walls[sheet])
  const limits = changetype<usize>(form) + offsetof<Form>('left')
  const place = f64x2(x, y)
  const low = f64x2.sub(v128.load(changetype<usize>(edges)), f64x2.add(place, v128.load(limits)))
  const high = f64x2.sub(f64x2.add(place, v128.load(limits, 16)), v128.load(changetype<usize>(edges), 16))
  if (!v128.any_true(f64x2.gt(f64x2.pmax(low, high), f64x2.splat(job.noise)))) return 0
  for (let k = 0; k < 4; k++) {
    const sign: f64 = k < 2 ? -1 : 1
    const depth = sign * ((k & 1 ? y : x) + load<f64>(limits + 8 * k) - edges[k])
    if (depth <= job.noise) continue
    const normalX = k & 1 ? 0 : sign
    const normalY = k & 1 ? sign : 0
    const give = sign * changetype<Numbers<f64>>(rates)[k]
    if (isTurning) collidePlane(form, x, y, normalX, normalY, sign * edges[k], give)
    else addContact(depth, -normalX, -normalY, 0, 0).give = give
  }
  return contactCount
}
