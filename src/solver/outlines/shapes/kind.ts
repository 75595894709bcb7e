import type { Matrix } from '../../../geometry/math/matrix'
import { TUNING } from '../tuning'
import { direction } from './hull'
import type { PieceShape } from './shape'

/** Numbers for each corner of a piece: x, y, and the outward normal of the edge that starts there. */
export const CORNER = 4
/** Numbers for a box: left, bottom, right, top. */
export const BOX = 4
const EMPTY_BOX = [Infinity, Infinity, -Infinity, -Infinity]

export interface Traits {
  /** The object's index in the problem, or -1 for an obstacle. */
  object: number
  area: number
  wallGap: number
  /** A box grown by this much meets the grown box of all that is too near. */
  reach: number
}

/** An object or an obstacle, ready for the search. */
export class Kind implements Traits {
  readonly object: number
  readonly area: number
  readonly wallGap: number
  readonly reach: number
  readonly corners: Float64Array
  /** The number of each piece's first corner, and of the one after the last. */
  readonly starts: Int32Array
  readonly radii: Float64Array
  /** From the anchor to the farthest point. */
  readonly radius: number
  /** Overlaps of large parts count for more, as they are harder to get rid of. */
  readonly sizeFactor: number
  readonly isDisc: boolean
  readonly hasDisc: boolean
  /** The turns that it may take beyond its stock: any, or those of a long list. */
  moreTurns: 'free' | Matrix[] = []
  mayMirror = false
  /** The few forms that the search tries first, and keeps tables for. */
  stock: Form[] = []
  /** The turns that the stock stands for. Those that look alike share a form. */
  stockTurns: { matrix: Matrix; form: Form }[] = []

  constructor(
    readonly shape: PieceShape,
    traits: Traits,
  ) {
    this.object = traits.object
    this.area = traits.area
    this.wallGap = traits.wallGap
    this.reach = traits.reach
    const { pieces, rim } = shape
    const numbers: number[] = []
    this.starts = new Int32Array(pieces.length + 1)
    pieces.forEach(({ points }, piece) => {
      points.forEach((point, k) => {
        const [alongX, alongY] =
          points.length > 1 ? direction(point, points[(k + 1) % points.length]) : [0, 0]
        numbers.push(point[0], point[1], alongY, -alongX)
      })
      this.starts[piece + 1] = numbers.length / CORNER
    })
    this.corners = new Float64Array(numbers)
    this.radii = Float64Array.from(pieces, ({ radius }) => radius)
    this.radius = 0
    for (let k = 0; k < rim.length; k += 3)
      this.radius = Math.max(this.radius, Math.hypot(rim[k], rim[k + 1]) + rim[k + 2])
    this.sizeFactor = this.object < 0 ? TUNING.wallFactor : this.area ** TUNING.sizeFactorPower
    this.hasDisc = pieces.some(({ points }) => points.length === 1)
    this.isDisc = this.hasDisc && pieces.length === 1
  }
}

/** A kind in one turn. It never changes. */
export class Form {
  /** Its row in the no-fit tables, or -1 if it has none. */
  id = -1
  /** The box of its pieces, then the box that must stay within the walls. */
  readonly bounds = Float64Array.from([...EMPTY_BOX, ...EMPTY_BOX])

  constructor(
    readonly kind: Kind,
    readonly matrix: Matrix,
    rim = kind.shape.exactRim,
  ) {
    const { corners, starts, radii } = kind
    const [[xx, xy], [yx, yy]] = matrix
    const { bounds } = this
    for (let piece = 0; piece < radii.length; piece++) {
      for (let at = CORNER * starts[piece]; at < CORNER * starts[piece + 1]; at += CORNER) {
        const x = xx * corners[at] + xy * corners[at + 1]
        include(bounds, 0, x, yx * corners[at] + yy * corners[at + 1], radii[piece])
      }
    }
    for (let k = 0; k < rim.length; k += 3)
      include(
        bounds,
        BOX,
        xx * rim[k] + xy * rim[k + 1],
        yx * rim[k] + yy * rim[k + 1],
        rim[k + 2] + kind.wallGap,
      )
  }

  get width(): number {
    return this.bounds[2] - this.bounds[0]
  }

  get height(): number {
    return this.bounds[3] - this.bounds[1]
  }
}

function include(boxes: Float64Array, at: number, x: number, y: number, radius: number): void {
  if (x - radius < boxes[at]) boxes[at] = x - radius
  if (y - radius < boxes[at + 1]) boxes[at + 1] = y - radius
  if (x + radius > boxes[at + 2]) boxes[at + 2] = x + radius
  if (y + radius > boxes[at + 3]) boxes[at + 3] = y + radius
}

/** Where one copy lies: its form, and the place of its anchor. */
export interface Spot {
  readonly form: Form
  readonly x: number
  readonly y: number
  readonly sheet: number
}

export const spotAt = (form: Form, x: number, y: number, sheet: number): Spot => ({ form, x, y, sheet })

export const onSheet = (spots: Spot[], sheet: number): Spot[] =>
  spots.map(({ form, x, y }) => spotAt(form, x, y, sheet))
