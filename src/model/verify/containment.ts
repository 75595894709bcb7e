import type { SizedContainer } from '../container'
import { identity } from '../math/matrix'
import { add, dot, scale, type Vector } from '../math/vector'
import type { Norm } from '../norm/norm'
import { presetNorm } from '../norm/presets'
import { measure, tangent } from './measure'
import { farthestPoint, reachAlong } from './reach'

/** By how much a sphere passes the wall. Zero or less means that it is inside. */
export type Protrusion = (center: Vector, radius: number) => number

const worstOf =
  (walls: Protrusion[]): Protrusion =>
  (center, radius) =>
    walls.reduce((worst, wall) => Math.max(worst, wall(center, radius)), -Infinity)

function slab(norm: Norm, normal: Vector, limit: number): Protrusion {
  const reach = reachAlong(norm, normal)
  return (center, radius) => Math.abs(dot(normal, center)) + radius * reach - limit
}

/** Every direction with entries -1, 0 and 1; above three dimensions, the axes and their diagonal. */
function compass(dimension: number): Vector[] {
  if (dimension > 3) return [...identity(dimension), new Array<number>(dimension).fill(1)]
  const all = Array.from({ length: 3 ** dimension }, (_, code) =>
    Array.from({ length: dimension }, (_, axis) => (Math.floor(code / 3 ** axis) % 3) - 1),
  )
  return all.filter((direction) => direction.some(Boolean))
}

/**
 * A curved wall. From a point of the sphere, the point that lies farthest along the wall's normal is
 * farther out still; repeating this from all sides climbs to the outermost point.
 */
function curvedWall(norm: Norm, wallNorm: Norm, limit: number, dimension: number): Protrusion {
  const starts = compass(dimension).map((direction) => farthestPoint(norm, direction))
  const boxCorner = identity(dimension).map((axis) => reachAlong(norm, axis))
  const widest = measure(wallNorm, boxCorner)
  const climb = (center: Vector, radius: number, start: Vector): number => {
    let [point, height] = [add(center, scale(start, radius)), -Infinity]
    for (let step = 0; step < 2000 && measure(wallNorm, point) > height; step++) {
      height = measure(wallNorm, point)
      const normal = tangent(wallNorm, point)
      if (normal.some(Boolean)) point = add(center, scale(farthestPoint(norm, normal), radius))
    }
    return height
  }
  return (center, radius) => {
    const surelyWithin = measure(wallNorm, center) + radius * widest - limit
    if (surelyWithin <= 0) return surelyWithin
    const outward = (start: Vector): Vector =>
      dimension > 3 ? start.map((value, k) => (center[k] < 0 ? -1 : 1) * Math.abs(value)) : start
    const onSphere = starts.map(outward).map((start) => scale(start, 1 / measure(norm, start)))
    return (
      Math.max(...[center.map(() => 0), ...onSphere].map((start) => climb(center, radius, start))) - limit
    )
  }
}

function ballWall(norm: Norm, wallNorm: Norm, limit: number, dimension: number): Protrusion {
  if (JSON.stringify(norm) === JSON.stringify(wallNorm))
    return (center, radius) => measure(norm, center) + radius - limit
  if (typeof wallNorm === 'number' || wallNorm === 'inf')
    return lpWall(norm, { p: wallNorm }, limit, dimension)
  if (typeof wallNorm === 'string') return ballWall(norm, presetNorm(wallNorm), limit, dimension)
  if ('max' in wallNorm) return worstOf(wallNorm.max.map((term) => ballWall(norm, term, limit, dimension)))
  if ('facets' in wallNorm)
    return worstOf(
      wallNorm.facets.filter((facet) => facet.some(Boolean)).map((facet) => slab(norm, facet, limit)),
    )
  return lpWall(norm, wallNorm, limit, dimension)
}

/** The flat sides of a cube or an octahedron are checked one by one. */
function lpWall(
  norm: Norm,
  wallNorm: Norm & { p: number | 'inf' },
  limit: number,
  dimension: number,
): Protrusion {
  if (wallNorm.p !== 1 && wallNorm.p !== 'inf') return curvedWall(norm, wallNorm, limit, dimension)
  const corners = Array.from({ length: 2 ** (dimension - 1) }, (_, signs) =>
    Array.from({ length: dimension }, (_, axis) => ((signs >> axis) & 1 ? -1 : 1)),
  )
  const sides = wallNorm.p === 1 ? corners : identity(dimension)
  return worstOf(sides.map((side) => slab(norm, tangent(wallNorm, side), limit)))
}

export function protrusionFrom(
  container: Exclude<SizedContainer, { shape: 'outline' }>,
  norm: Norm,
  dimension: number,
): Protrusion {
  const axes = identity(dimension)
  switch (container.shape) {
    case 'ball':
      return ballWall(norm, container.norm, container.radius, dimension)
    case 'box':
      return worstOf(axes.map((axis, k) => slab(norm, axis, container.size[k] / 2)))
    case 'cylinder': {
      const mantle = curvedWall(norm, { p: 2, axes: [1, 1, Infinity] }, container.radius, dimension)
      return worstOf([mantle, slab(norm, axes[2], container.height / 2)])
    }
  }
}
