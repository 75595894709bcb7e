// Parts as convex pieces, before any turn. `../shapes/kind.ts` explains the fields.
import { allocate, allocateNumbers, Numbers, Records } from '../../common/assembly/memory'

/** A corner of a piece, and the outward normal of the edge that starts there. */
@unmanaged
export class Corner {
  x: f64
  y: f64
  normalX: f64
  normalY: f64
}

/** Stands for the count of a kind's further turns, where it may take any. */
export const ANY_TURN = -1

@unmanaged
export class Kind {
  radius: f64
  area: f64
  sizeFactor: f64
  wallGap: f64
  reach: f64
  /** The spacing of the nodes at which a field tries this kind. */
  nodeSpacing: f64
  /** The running mean of the least cost that a look at other spots has found. */
  costElsewhere: f64
  /** The host's number for it. */
  serial: i32
  gapClass: i32
  pieceCount: i32
  /** Where each piece's corners start, and where the last end. */
  starts: Numbers<f64>
  radii: Numbers<f64>
  corners: Records<Corner>
  /** x, y and radius of each outermost point. */
  rim: Numbers<f64>
  rimCount: i32
  stock: Numbers<usize>
  stockCount: i32
  /** The matrices of the turns beyond the stock. */
  turns: Numbers<f64>
  turnCount: i32
  mayMirror: bool
}

export function newKind(
  serial: i32,
  gapClass: i32,
  radius: f64,
  area: f64,
  sizeFactor: f64,
  wallGap: f64,
  reach: f64,
  nodeSpacing: f64,
): Kind {
  const kind = changetype<Kind>(allocate(offsetof<Kind>()))
  kind.serial = serial
  kind.gapClass = gapClass
  kind.radius = radius
  kind.area = area
  kind.sizeFactor = sizeFactor
  kind.wallGap = wallGap
  kind.reach = reach
  kind.nodeSpacing = nodeSpacing
  return kind
}

export function setPieces(
  kind: Kind,
  count: i32,
  starts: Numbers<f64>,
  radii: Numbers<f64>,
  corners: Records<Corner>,
): void {
  kind.pieceCount = count
  kind.starts = starts
  kind.radii = radii
  kind.corners = corners
}

export function setRim(kind: Kind, count: i32, rim: Numbers<f64>): void {
  kind.rimCount = count
  kind.rim = rim
}

export function setTurns(
  kind: Kind,
  stockCount: i32,
  count: i32,
  turns: Numbers<f64>,
  mayMirror: bool,
): void {
  kind.stock = allocateNumbers<usize>(stockCount)
  kind.turnCount = count
  kind.turns = turns
  kind.mayMirror = mayMirror
}

export function cornerCountOf(kind: Kind): i32 {
  return kind.starts[kind.pieceCount] as i32
}
