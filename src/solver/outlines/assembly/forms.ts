// A kind in one turn, laid out for the tests of contact.
import { allocate, Numbers, Records, strideOf } from '../../common/assembly/memory'
import { below } from '../../common/assembly/random'
import { Corner, cornerCountOf, Kind } from './kinds'
import { spend } from './work'

/** Four edges in single precision: their normals and offsets. */
@unmanaged
export class EdgeGroup {
  normalX: v128
  normalY: v128
  offset: v128
}

@unmanaged
export class Piece {
  /** The octagon round it: its extents along x, y and the diagonals. */
  low: v128
  high: v128
  radius: f64
  corners: Records<Corner>
  count: i32
  groups: Records<EdgeGroup>
  /** The corners' x and y in single precision. */
  points: Numbers<f32>
}

@unmanaged
export class Form {
  low: v128
  high: v128
  xx: f64
  xy: f64
  yx: f64
  yy: f64
  /** The box that must stay within the walls. */
  left: f64
  bottom: f64
  right: f64
  top: f64
  kind: Kind
  /** Its row in the job's tables, or -1. */
  id: i32
  /** Its place in its kind's stock, or -1 for a form that is written over. */
  stockIndex: i32
  pieces: Records<Piece>
}

const HALF_ROOT: f32 = 0.70710678

/** A point's height along each of the octagon's directions. */
export function heightsOf(x: f32, y: f32): v128 {
  return f32x4.add(
    f32x4.mul(f32x4.splat(x), f32x4(1, 0, HALF_ROOT, HALF_ROOT)),
    f32x4.mul(f32x4.splat(y), f32x4(0, 1, HALF_ROOT, -HALF_ROOT)),
  )
}

export function formBytes(kind: Kind): usize {
  const corners = cornerCountOf(kind) as usize
  const forPiece = strideOf<Piece>() + strideOf<EdgeGroup>() + 8
  const forCorner = strideOf<Corner>() + strideOf<EdgeGroup>() / 4 + 8
  return strideOf<Form>() + (kind.pieceCount as usize) * forPiece + corners * forCorner
}

function fillPiece(piece: Piece, form: Form, first: i32): void {
  const source = form.kind.corners
  const count = piece.count
  const isMirrored = isMirrorImage(form)
  let low = f32x4.splat(Infinity)
  let high = f32x4.splat(-Infinity)
  for (let k = 0; k < count; k++) {
    // A mirror image is read backward, to stay counter-clockwise.
    const place = source[first + (isMirrored ? count - 1 - k : k)]
    const edge = source[first + (!isMirrored ? k : k === count - 1 ? k : count - 2 - k)]
    const corner = piece.corners[k]
    corner.x = form.xx * place.x + form.xy * place.y
    corner.y = form.yx * place.x + form.yy * place.y
    corner.normalX = form.xx * edge.normalX + form.xy * edge.normalY
    corner.normalY = form.yx * edge.normalX + form.yy * edge.normalY
    piece.points[2 * k] = corner.x as f32
    piece.points[2 * k + 1] = corner.y as f32
    const heights = heightsOf(corner.x as f32, corner.y as f32)
    low = f32x4.pmin(low, heights)
    high = f32x4.pmax(high, heights)
  }
  // The last edge fills up the last group.
  for (let k = 0; k < ((count + 3) & ~3); k++) {
    const corner = piece.corners[min(k, count - 1)]
    const lanes = changetype<Numbers<f32>>(piece.groups[k >> 2])
    lanes[k & 3] = corner.normalX as f32
    lanes[4 + (k & 3)] = corner.normalY as f32
    lanes[8 + (k & 3)] = (corner.normalX * corner.x + corner.normalY * corner.y) as f32
  }
  piece.low = f32x4.sub(low, f32x4.splat(piece.radius as f32))
  piece.high = f32x4.add(high, f32x4.splat(piece.radius as f32))
}

function fitLimits(form: Form): void {
  const kind = form.kind
  form.left = form.bottom = Infinity
  form.right = form.top = -Infinity
  for (let at = 0; at < 3 * kind.rimCount; at += 3) {
    const x = form.xx * kind.rim[at] + form.xy * kind.rim[at + 1]
    const y = form.yx * kind.rim[at] + form.yy * kind.rim[at + 1]
    const margin = kind.rim[at + 2] + kind.wallGap
    if (x - margin < form.left) form.left = x - margin
    if (y - margin < form.bottom) form.bottom = y - margin
    if (x + margin > form.right) form.right = x + margin
    if (y + margin > form.top) form.top = y + margin
  }
}

/** `form` has room for `formBytes(kind)`. */
export function writeForm(form: Form, kind: Kind, xx: f64, xy: f64, yx: f64, yy: f64): Form {
  form.kind = kind
  form.id = form.stockIndex = -1
  form.xx = xx
  form.xy = xy
  form.yx = yx
  form.yy = yy
  form.low = f32x4.splat(Infinity)
  form.high = f32x4.splat(-Infinity)
  form.pieces = changetype<Records<Piece>>(changetype<usize>(form) + strideOf<Form>())
  let free = changetype<usize>(form.pieces[kind.pieceCount])
  for (let index = 0; index < kind.pieceCount; index++) {
    const piece = form.pieces[index]
    const first = kind.starts[index] as i32
    piece.count = (kind.starts[index + 1] as i32) - first
    piece.radius = kind.radii[index]
    piece.groups = changetype<Records<EdgeGroup>>(free)
    piece.points = changetype<Numbers<f32>>(piece.groups[(piece.count + 3) >> 2])
    piece.corners = changetype<Records<Corner>>(
      changetype<usize>(piece.points) + 16 * ((piece.count + 1) >> 1),
    )
    free = changetype<usize>(piece.corners[piece.count])
    fillPiece(piece, form, first)
    form.low = f32x4.pmin(form.low, piece.low)
    form.high = f32x4.pmax(form.high, piece.high)
  }
  fitLimits(form)
  spend(60 + 12 * cornerCountOf(kind) + 4 * kind.rimCount)
  return form
}

/** Going through the angle keeps many small turns from adding up to a shear. */
export function writeTurned(form: Form, kind: Kind, angle: f64, isMirrored: bool): Form {
  const cos = Math.cos(angle)
  const sin = Math.sin(angle)
  return isMirrored
    ? writeForm(form, kind, -cos, -sin, -sin, cos)
    : writeForm(form, kind, cos, -sin, sin, cos)
}

export function angleOf(form: Form): f64 {
  return Math.atan2(-form.xy, form.yy)
}

export function isMirrorImage(form: Form): bool {
  return form.xx * form.yy < form.xy * form.yx
}

/** The host knows a part's exact extents, where the kernel has only its rim. */
export function setLimits(form: Form, left: f64, bottom: f64, right: f64, top: f64): void {
  form.left = left
  form.bottom = bottom
  form.right = right
  form.top = top
}

export function addStockForm(kind: Kind, id: i32, xx: f64, xy: f64, yx: f64, yy: f64): Form {
  const form = writeForm(changetype<Form>(allocate(formBytes(kind))), kind, xx, xy, yx, yy)
  form.id = id
  form.stockIndex = kind.stockCount
  kind.stock[kind.stockCount++] = changetype<usize>(form)
  return form
}

export function anyStockForm(kind: Kind): Form {
  return changetype<Form>(kind.stock[below(kind.stockCount)])
}

/** Room for a form that is written over again and again. */
@unmanaged
export class Draft {
  form: Form
  bytes: usize
}

export function roomIn(draft: Draft, kind: Kind): Form {
  const bytes = formBytes(kind)
  if (bytes > draft.bytes) {
    draft.bytes = max(bytes, 2 * draft.bytes)
    draft.form = changetype<Form>(allocate(draft.bytes))
  }
  return draft.form
}
