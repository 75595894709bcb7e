import type { Point2 } from '../../../geometry/plane'
import { direction } from '../shapes/hull'
import { BOX, type Form, type Spot } from '../shapes/kind'

/** A ball of radius 1: a circle, or a convex polygon within the true curve. */
export type Curve = { radius: number } | { corners: Point2[] }

/** The container at one size. Each edge of its box lies at `base + rate · size`; a ball also has its curve. */
export class Wall {
  /** Left, bottom, right, top. */
  readonly edges = new Float64Array(BOX)
  /** For each side of a polygon: its outward normal, and its distance from the centre at size 1. */
  readonly planes: Float64Array
  /** At size 1; 0 if the wall is no circle. */
  readonly roundRadius: number

  constructor(
    readonly base: number[],
    readonly rates: number[],
    readonly size: number,
    readonly noise: number,
    readonly curve?: Curve,
    planes?: Float64Array,
  ) {
    for (let k = 0; k < BOX; k++) this.edges[k] = base[k] + rates[k] * size
    this.roundRadius = curve && 'radius' in curve ? curve.radius : 0
    this.planes = planes ?? planesOf(curve && 'corners' in curve ? curve.corners : [])
  }

  resized(size: number): Wall {
    return new Wall(this.base, this.rates, size, this.noise, this.curve, this.planes)
  }

  /** How much room the form's box has to spare along an axis. */
  room({ bounds }: Form, axis: number): number {
    return this.edges[axis + 2] - this.edges[axis] - bounds[BOX + axis + 2] + bounds[BOX + axis] + this.noise
  }

  /** The nearest place along an axis at which the form is within the box. */
  clamp({ bounds }: Form, axis: number, place: number): number {
    return Math.max(
      this.edges[axis] - bounds[BOX + axis],
      Math.min(this.edges[axis + 2] - bounds[BOX + axis + 2], place),
    )
  }

  /** The smallest size that holds these spots where they are. */
  sizeFor(spots: Spot[]): number {
    return spots.reduce(
      (size, spot) => Math.max(size, this.curve ? this.curveFor(spot) : this.boxFor(spot)),
      0,
    )
  }

  private boxFor({ form, x, y }: Spot): number {
    const sizes = this.rates.map(
      (rate, k) => rate && ((k & 1 ? y : x) + form.bounds[BOX + k] - this.base[k]) / rate,
    )
    return Math.max(...sizes)
  }

  private curveFor({ form, x, y }: Spot): number {
    const { planes, roundRadius } = this
    const { rim } = form.kind.shape
    const [first, second] = form.matrix
    let size = 0
    for (let at = 0; at < rim.length; at += 3) {
      const pointX = x + first[0] * rim[at] + first[1] * rim[at + 1]
      const pointY = y + second[0] * rim[at] + second[1] * rim[at + 1]
      const margin = rim[at + 2] + form.kind.wallGap
      if (roundRadius > 0) size = Math.max(size, (Math.hypot(pointX, pointY) + margin) / roundRadius)
      for (let k = 0; k < planes.length; k += 3)
        size = Math.max(size, (planes[k] * pointX + planes[k + 1] * pointY + margin) / planes[k + 2])
    }
    return size
  }
}

const planesOf = (corners: Point2[]): Float64Array =>
  new Float64Array(
    corners.flatMap((corner, k) => {
      const [alongX, alongY] = direction(corner, corners[(k + 1) % corners.length])
      return [alongY, -alongX, alongY * corner[0] - alongX * corner[1]]
    }),
  )
