import { apply, identity, transpose } from '../math/matrix'
import { add, dot, euclideanLength, scale, subtract, type Vector } from '../math/vector'
import type { Norm } from '../norm/norm'
import { presetNorm } from '../norm/presets'
import { measure, tangent } from './measure'

/** The ellipsoid method, for the shortest `x` in the plane `direction · x = 1`. */
function searchFarthestPoint(norm: Norm, direction: Vector): Vector {
  const normal = scale(direction, 1 / euclideanLength(direction))
  const size = direction.length
  let [x, best] = [normal, normal]
  let axes = identity(size).map((axis) => scale(subtract(axis, scale(normal, dot(axis, normal))), 1e4))
  for (let step = 0; step < 100 * size * size; step++) {
    if (measure(norm, x) / dot(normal, x) < measure(norm, best) / dot(normal, best)) best = x
    const slope = apply(axes, tangent(norm, x))
    const spread = euclideanLength(slope)
    if (!(spread > 1e-16 * measure(norm, x))) break
    const cut = scale(slope, 1 / spread)
    const along = apply(transpose(axes), cut)
    x = subtract(x, scale(along, 1 / (size + 1)))
    const [squeeze, growth] = [Math.sqrt((size - 1) / (size + 1)) - 1, size / Math.sqrt(size * size - 1)]
    axes = axes
      .map((axis, k) => scale(add(axis, scale(along, squeeze * cut[k])), growth))
      .map((axis) => subtract(axis, scale(normal, dot(axis, normal))))
  }
  return scale(best, 1 / measure(norm, best))
}

/** The point of the unit ball that lies farthest along `direction`. */
export function farthestPoint(norm: Norm, direction: Vector): Vector {
  if (typeof norm === 'number' || norm === 'inf') {
    return tangent(norm === 'inf' ? 1 : norm === 1 ? 'inf' : norm / (norm - 1), direction)
  }
  if (typeof norm === 'string') return farthestPoint(presetNorm(norm), direction)
  if (!('p' in norm)) return searchFarthestPoint(norm, direction)
  const stretch = (x: Vector): Vector =>
    x.map((value, k) => (value * (norm.axes?.[k] ?? 1)) / (norm.weight ?? 1))
  return stretch(farthestPoint(norm.p, stretch(direction)))
}

export const reachAlong = (norm: Norm, direction: Vector): number =>
  dot(direction, farthestPoint(norm, direction))
