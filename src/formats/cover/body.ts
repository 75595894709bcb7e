import type { Vector } from '../../model/math/vector'
import type { Outline, Point2 } from '../../model/problem'
import { RingIndex } from '../drawing/ring-index'

/** A shape as the cover sees it. */
export interface Body {
  low: Vector
  high: Vector
  /** How far the true surface may lie from the one that `nearest` measures to. */
  blur: number
  nearest(point: Vector): { foot: Vector; distance: number }
  contains(point: Vector): boolean
}

/** Holes count as material: spheres that followed them would be many, and gain nothing at the rim. */
export function outlineBody({ outer, tolerance = 0 }: Outline): Body {
  const index = new RingIndex(outer)
  return {
    low: index.box.min,
    high: index.box.max,
    blur: tolerance,
    nearest: (point) => index.nearest(point as Point2),
    contains: (point) => index.contains(point as Point2),
  }
}
