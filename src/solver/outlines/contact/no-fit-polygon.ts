// The no-fit polygon of two forms: all the places of the moving one at which it is too near the other.
import { CORNER, type Form } from '../shapes/kind'

/** The stretch from `from` to `to` of the line `normal · p = offset`, measured counter-clockwise. */
export interface Side {
  normalX: number
  normalY: number
  offset: number
  from: number
  to: number
}

export interface Convex {
  sides: Side[]
  /** Left, bottom, right, top. */
  box: number[]
}

interface Edge {
  angle: number
  normalX: number
  normalY: number
  x: number
  y: number
  length: number
}

const SAME_ANGLE = 1e-14

function edgesOf(
  { matrix: [[xx, xy], [yx, yy]], kind: { corners, starts } }: Form,
  piece: number,
  sign: number,
): Edge[] {
  const isMirrored = xx * yy < xy * yx
  const edges: Edge[] = []
  for (let corner = starts[piece]; corner < starts[piece + 1]; corner++) {
    const at = CORNER * corner
    const next = CORNER * (corner + 1 === starts[piece + 1] ? starts[piece] : corner + 1)
    // The edges of a mirror image run backward.
    const start = isMirrored ? next : at
    const normalX = sign * (xx * corners[at + 2] + xy * corners[at + 3])
    const normalY = sign * (yx * corners[at + 2] + yy * corners[at + 3])
    edges.push({
      angle: Math.atan2(normalY, normalX),
      normalX,
      normalY,
      x: sign * (xx * corners[start] + xy * corners[start + 1]),
      y: sign * (yx * corners[start] + yy * corners[start + 1]),
      length: Math.hypot(corners[next] - corners[at], corners[next + 1] - corners[at + 1]),
    })
  }
  return edges.sort((a, b) => a.angle - b.angle)
}

/** The Minkowski sum of two convex polygons and a disc, whose arcs are replaced by tangents. */
function convexSum(first: Edge[], second: Edge[], radius: number, arcStep: number): Convex {
  const edges = [...first, ...second].filter(({ length }) => length > 0).sort((a, b) => a.angle - b.angle)
  let x = first[0].x + second[0].x
  let y = first[0].y + second[0].y
  const sides: Side[] = []
  const box = [Infinity, Infinity, -Infinity, -Infinity]
  const addSide = (normalX: number, normalY: number, before: number, length: number): Side => {
    const along = normalX * y - normalY * x
    const side = {
      normalX,
      normalY,
      offset: normalX * x + normalY * y + radius,
      from: along - before,
      to: along + length,
    }
    return sides[sides.push(side) - 1]
  }
  let overhang = 0
  let open: Side | undefined
  edges.forEach(({ angle, normalX, normalY, length }, k) => {
    if (open) open.to += length
    else open = addSide(normalX, normalY, overhang, length)
    x -= normalY * length
    y += normalX * length
    const bend = (edges[k + 1]?.angle ?? edges[0].angle + 2 * Math.PI) - angle
    if (bend < SAME_ANGLE) return
    const steps = radius > 0 ? Math.ceil(bend / arcStep) : 1
    overhang = radius * Math.tan(bend / steps / 2)
    open.to += overhang
    open = undefined
    for (let step = 1; step < steps; step++)
      addSide(
        Math.cos(angle + (bend * step) / steps),
        Math.sin(angle + (bend * step) / steps),
        overhang,
        overhang,
      )
  })
  if (!open) sides[0].from -= overhang
  for (const { normalX, normalY, offset, from } of sides) {
    const corner = [offset * normalX - from * normalY, offset * normalY + from * normalX]
    for (let axis = 0; axis < 2; axis++) {
      box[axis] = Math.min(box[axis], corner[axis])
      box[axis + 2] = Math.max(box[axis + 2], corner[axis])
    }
  }
  return { sides, box }
}

/** One convex region for each pair of pieces. Their union is the no-fit polygon. */
export function noFitRegions(moving: Form, other: Form, gap: number, arcStep: number): Convex[] {
  const others = Array.from(other.kind.radii, (_, piece) => edgesOf(other, piece, 1))
  return Array.from(moving.kind.radii).flatMap((radius, piece) => {
    const edges = edgesOf(moving, piece, -1)
    return others.map((otherEdges, k) =>
      convexSum(edges, otherEdges, gap + radius + other.kind.radii[k], arcStep),
    )
  })
}

/** Adds what is left of a side outside a region. */
function addOutside(rest: Side[], side: Side, { sides }: Convex, noise: number): void {
  const { normalX, normalY, offset } = side
  let enters = -Infinity
  let leaves = Infinity
  for (const wall of sides) {
    const rate = normalX * wall.normalY - normalY * wall.normalX
    const room = wall.offset - noise - offset * (normalX * wall.normalX + normalY * wall.normalY)
    if (rate > 0) leaves = Math.min(leaves, room / rate)
    else if (rate < 0) enters = Math.max(enters, room / rate)
    else if (room <= 0) return void rest.push(side)
    if (enters >= leaves || enters >= side.to || leaves <= side.from) return void rest.push(side)
  }
  if (enters > side.from) rest.push({ normalX, normalY, offset, from: side.from, to: enters })
  if (leaves < side.to) rest.push({ normalX, normalY, offset, from: leaves, to: side.to })
}

/** The edge of the regions' union. It keeps the slits and points where a part fits exactly. */
export function boundaryOf(regions: Convex[], noise: number): Side[] {
  const boundary: Side[] = []
  const areaOf = ({ box }: Convex): number => (box[2] - box[0]) * (box[3] - box[1])
  const largestFirst = regions.toSorted((a, b) => areaOf(b) - areaOf(a))
  for (const region of regions) {
    let left = region.sides
    const [minX, minY, maxX, maxY] = region.box
    for (const other of largestFirst) {
      const { box } = other
      if (other === region || box[0] > maxX || box[2] < minX || box[1] > maxY || box[3] < minY) continue
      const rest: Side[] = []
      for (const side of left) addOutside(rest, side, other, noise)
      left = rest
      if (left.length === 0) break
    }
    for (const side of left) {
      const twin = boundary.find(
        ({ normalX, normalY, offset, from, to }) =>
          Math.abs(normalX - side.normalX) + Math.abs(normalY - side.normalY) < SAME_ANGLE &&
          Math.abs(offset - side.offset) < noise / 4 &&
          from <= side.to &&
          side.from <= to,
      )
      if (twin) {
        twin.from = Math.min(twin.from, side.from)
        twin.to = Math.max(twin.to, side.to)
      } else boundary.push({ ...side })
    }
  }
  return boundary
}
