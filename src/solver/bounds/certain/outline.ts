import type { Drawing } from '../../../geometry/curves/drawing'
import { flattenCurve, isCurve, roughBox } from '../../../geometry/curves/flatten'
import { boxCenter, boxOf, diagonal, distance, leftness, type Point2 } from '../../../geometry/plane'
import { outlineArea, signedArea, type Outline } from '../../../geometry/rings/outline'
import { doubtOf, type SolidFacts } from './facts'

const perimeterOf = (ring: Point2[]): number =>
  ring.reduce((sum, from, k) => sum + distance(from, ring[(k + 1) % ring.length]), 0)

/** By how much the true area may differ from that of the polygons: a band along each ring, by Steiner's formula. */
export function areaDoubt(outline: Outline): number {
  const doubt = doubtOf(outline)
  if (doubt === 0) return 0
  const rings = [outline.outer, ...(outline.holes ?? [])]
  const perimeter = rings.reduce((sum, ring) => sum + perimeterOf(ring), 0)
  return perimeter * doubt + rings.length * Math.PI * doubt ** 2
}

/** A disc on the inner side of every edge's line lies inside. Most rings that are not convex have none. */
function radiusAbout([x, y]: number[], ring: Point2[]): number {
  const inwards = Math.sign(signedArea(ring))
  const middle: Point2 = [x, y]
  let least = Infinity
  for (let k = 0; k < ring.length && least > 0; k++) {
    const next = ring[(k + 1) % ring.length]
    const length = distance(ring[k], next)
    if (length > 0) least = Math.min(least, (inwards * leftness(ring[k], next, middle)) / length)
  }
  return least
}

export function outlineFacts(outline: Outline): SolidFacts {
  const { outer, holes = [] } = outline
  const doubt = doubtOf(outline)
  const mean = (axis: number): number => outer.reduce((sum, corner) => sum + corner[axis], 0) / outer.length
  const middles = holes.length > 0 ? [] : [boxCenter(boxOf(outer)), [mean(0), mean(1)]]
  return {
    inradius: Math.max(0, ...middles.map((middle) => radiusAbout(middle, outer) - doubt)),
    volume: Math.max(0, outlineArea(outline) - areaDoubt(outline)),
    points: outer,
    doubt,
  }
}

/** Loose curves do not say what is material, but the part reaches all of them. */
export function drawingFacts({ entities }: Drawing): SolidFacts {
  const contours = entities.filter(isCurve).filter(({ mark }) => !mark)
  const tolerance = contours.length > 0 ? 1e-3 * diagonal(roughBox(contours)) : 0
  const points = tolerance > 0 ? contours.flatMap((curve) => flattenCurve(curve, tolerance)) : []
  return { inradius: 0, volume: 0, points, doubt: 0 }
}
