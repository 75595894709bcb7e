// Contacts between the convex pieces of two forms.
import { Axis, confirmAxis, estimateAxis, MOST_ESTIMATED_EDGES, newAxis, separates } from './axes'
import { addContact, clearContacts, contactCount } from './contacts'
import { Form, heightsOf, Piece } from './forms'
import { gapBetween, job } from './job'
import { spend } from './work'

/** What single precision may be off by, as a share of the lengths at hand. */
const ROUNDING = 2e-6
/** Beyond this many pairs of an edge and a corner, one exact pass is quicker than the estimate. */
const MOST_ESTIMATED_PAIRS = 700

const ofMoving = newAxis()
const ofOther = newAxis()
/** The distance that the two pieces at hand must keep. */
let wanted: f64 = 0
let rounding: f32 = 0
let givesBothEnds = false

function addBetween(apartX: f64, apartY: f64, x: f64, y: f64): void {
  const length = sqrt(apartX * apartX + apartY * apartY)
  if (wanted - length <= job.noise) return
  if (length === 0) addContact(wanted, 0.6, 0.8, x, y)
  else addContact(wanted - length, apartX / length, apartY / length, x, y)
}

/** `sign` is 1 if `other`, which has the axis's corner, belongs to the moving form at (x, y). */
function addContacts(axis: Axis, sign: f64, edges: Piece, other: Piece, x: f64, y: f64): void {
  const separation = axis.separation
  const edge = edges.corners[axis.edge]
  const normalX = edge.normalX
  const normalY = edge.normalY
  const edgeEnd = edges.corners[axis.edge + 1 === edges.count ? 0 : axis.edge + 1]
  const length = normalX * (edgeEnd.y - edge.y) - normalY * (edgeEnd.x - edge.x)
  // The corner's edge that faces this one most squarely, in this one's frame.
  const corner = other.corners[axis.corner]
  const before = other.corners[(axis.corner === 0 ? other.count : axis.corner) - 1]
  const after = other.corners[axis.corner + 1 === other.count ? 0 : axis.corner + 1]
  const facing = normalX * (before.normalX - corner.normalX) + normalY * (before.normalY - corner.normalY)
  const neighbour = facing < 0 ? before : after
  const offsetX = sign * x - edge.x
  const offsetY = sign * y - edge.y
  const along = normalX * (corner.y + offsetY) - normalY * (corner.x + offsetX)
  const run = normalX * (neighbour.y + offsetY) - normalY * (neighbour.x + offsetX) - along
  const rise = normalX * (neighbour.x + offsetX) + normalY * (neighbour.y + offsetY) - separation
  const originX = edge.x + (sign > 0 ? 0 : x)
  const originY = edge.y + (sign > 0 ? 0 : y)
  const foot = max(0, min(length, along))
  if (separation > job.noise && foot !== along) {
    // Past the end of the edge, the gap is measured from that end.
    const toward = (foot - along) * run - separation * rise
    const share = toward > 0 ? min(1, toward / (run * run + rise * rise)) : 0
    const reached = along + share * run
    const base = max(0, min(length, reached))
    const aside = sign * (reached - base)
    const up = sign * (separation + share * rise)
    const apartX = up * normalX - aside * normalY
    addBetween(apartX, up * normalY + aside * normalX, originX - base * normalY, originY + base * normalX)
  } else {
    const depth = wanted - separation
    addContact(depth, sign * normalX, sign * normalY, originX - along * normalY, originY + along * normalX)
  }
  if (!givesBothEnds || run === 0) return
  const far = max(0, min(length, along + run))
  const depth = wanted - separation - (rise * (far - along)) / run
  if (far !== foot && depth > job.noise)
    addContact(depth, sign * normalX, sign * normalY, originX - far * normalY, originY + far * normalX)
}

/** Returns whether single precision was enough to settle the pair. */
function collideQuickly(moving: Piece, other: Piece, x: f64, y: f64): bool {
  spend(12 + ((moving.count * other.count) >> 1))
  const byOther = estimateAxis(other, moving, x as f32, y as f32, wanted as f32, rounding)
  if (byOther > rounding) return true
  const byMoving = estimateAxis(moving, other, -x as f32, -y as f32, wanted as f32, rounding)
  if (byMoving > rounding) return true
  const isByMoving = byMoving > byOther
  const estimate = isByMoving ? byMoving : byOther
  const sign: f64 = isByMoving ? -1 : 1
  const edges = isByMoving ? moving : other
  const corners = isByMoving ? other : moving
  spend(50)
  confirmAxis(ofOther, estimate, edges, corners, sign * x, sign * y)
  if (ofOther.separation >= wanted - job.noise) return true
  if (estimate > -2 * rounding) return false
  addContacts(ofOther, sign, edges, corners, x, y)
  return true
}

function collidePair(moving: Piece, other: Piece, x: f64, y: f64): void {
  const pairs = moving.count * other.count
  if (pairs === 1) {
    const middle = other.corners[0]
    spend(12)
    addBetween(moving.corners[0].x + x - middle.x, moving.corners[0].y + y - middle.y, middle.x, middle.y)
    return
  }
  const suitsEstimate =
    min(moving.count, other.count) > 1 &&
    max(moving.count, other.count) <= MOST_ESTIMATED_EDGES &&
    pairs <= MOST_ESTIMATED_PAIRS
  if (suitsEstimate && collideQuickly(moving, other, x, y)) return
  spend(30 + 6 * (moving.count + other.count))
  if (separates(ofOther, other, moving, x, y, wanted - job.noise)) return
  if (separates(ofMoving, moving, other, -x, -y, wanted - job.noise)) return
  if (ofMoving.separation > ofOther.separation) addContacts(ofMoving, -1, moving, other, x, y)
  else addContacts(ofOther, 1, other, moving, x, y)
}

function meet(low: v128, high: v128, otherLow: v128, otherHigh: v128): bool {
  return i32x4.all_true(v128.and(f32x4.lt(low, otherHigh), f32x4.gt(high, otherLow)))
}

/**
 * Fills the contacts of a form at (x, y) from another, and returns their number. With `wantsBothEnds` an edge that
 * lies on another gives two, without which a turning part would rock.
 */
export function collidePieces(moving: Form, other: Form, x: f64, y: f64, wantsBothEnds: bool): i32 {
  givesBothEnds = wantsBothEnds
  return collideAtGap(moving, other, x, y, gapBetween(moving.kind, other.kind))
}

/** The same, as if the gap were wider by `skin`. */
export function collideWithin(moving: Form, other: Form, x: f64, y: f64, skin: f64): i32 {
  givesBothEnds = false
  return collideAtGap(moving, other, x, y, gapBetween(moving.kind, other.kind) + skin)
}

function collideAtGap(moving: Form, other: Form, x: f64, y: f64, gap: f64): i32 {
  clearContacts()
  rounding = (ROUNDING * (moving.kind.radius + other.kind.radius + gap)) as f32
  const shift = heightsOf(x as f32, y as f32)
  const lowShift = f32x4.sub(shift, f32x4.splat((gap as f32) + rounding))
  const highShift = f32x4.add(shift, f32x4.splat((gap as f32) + rounding))
  spend(12)
  if (!meet(f32x4.add(moving.low, lowShift), f32x4.add(moving.high, highShift), other.low, other.high))
    return 0
  const otherCount = other.kind.pieceCount
  spend(2 * moving.kind.pieceCount)
  for (let i = 0; i < moving.kind.pieceCount; i++) {
    const piece = moving.pieces[i]
    const low = f32x4.add(piece.low, lowShift)
    const high = f32x4.add(piece.high, highShift)
    if (!meet(low, high, other.low, other.high)) continue
    spend(10 + 2 * otherCount)
    for (let j = 0; j < otherCount; j++) {
      const otherPiece = other.pieces[j]
      if (!meet(low, high, otherPiece.low, otherPiece.high)) continue
      wanted = gap + piece.radius + otherPiece.radius
      collidePair(piece, otherPiece, x, y)
    }
  }
  return contactCount
}
