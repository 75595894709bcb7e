// Up to four points of the difference of two convex pieces, and the point among them nearest to a query.
// The regions of a triangle follow Ericson, Real-Time Collision Detection (2005), section 5.1.5.
import { allocateRecords, copyRecord } from '../../common/assembly/memory'
import { newVector, Vector } from './vector'

@unmanaged
export class Corner extends Vector {
  /** Which vertex of each piece it comes from. */
  id: i32
}

export const corners = allocateRecords<Corner>(4)
export let cornerCount = 0
/** What each corner adds to the nearest point. */
export const shares = newVector()
export const query = newVector()
/** From the nearest point to the query. */
export const offset = newVector()

const trialShares = newVector()
const trialOffset = newVector()
const first = newVector()
const second = newVector()

export function setCornerCount(count: i32): void {
  cornerCount = count
}

/** Sets `trialShares` and `trialOffset`. With `c` the same as `b` it serves for a segment. */
function tryTriangle(a: Vector, b: Vector, c: Vector): void {
  const bx = b.x - a.x
  const by = b.y - a.y
  const bz = b.z - a.z
  const cx = c.x - a.x
  const cy = c.y - a.y
  const cz = c.z - a.z
  const qx = query.x - a.x
  const qy = query.y - a.y
  const qz = query.z - a.z
  const bb = bx * bx + by * by + bz * bz
  const bc = bx * cx + by * cy + bz * cz
  const cc = cx * cx + cy * cy + cz * cz
  const qb = qx * bx + qy * by + qz * bz
  const qc = qx * cx + qy * cy + qz * cz
  // The areas opposite b, c and a, all times the same factor.
  const areaB = qb * cc - qc * bc
  const areaC = qc * bb - qb * bc
  const areaA = bb * cc - bc * bc - areaB - areaC
  const pastB = qc - bc - (qb - bb)
  const pastC = qb - bc - (qc - cc)
  let shareB: f64 = 0
  let shareC: f64 = 0
  let shareA: f64 = 0
  if (qb <= 0 && qc <= 0) shareA = 1
  else if (qb >= bb && pastB <= 0) shareB = 1
  else if (areaC <= 0 && qb >= 0 && qb <= bb) shareA = 1 - (shareB = qb / bb)
  else if (qc >= cc && pastC <= 0) shareC = 1
  else if (areaB <= 0 && qc >= 0 && qc <= cc) shareA = 1 - (shareC = qc / cc)
  else if (areaA <= 0 && pastB >= 0 && pastC >= 0) shareB = 1 - (shareC = pastB / (pastB + pastC))
  else {
    const inverse = 1 / (areaA + areaB + areaC)
    shareA = areaA * inverse
    shareB = areaB * inverse
    shareC = areaC * inverse
  }
  trialShares.set(shareA, shareB, shareC)
  trialOffset.set(
    qx - shareB * bx - shareC * cx,
    qy - shareB * by - shareC * cy,
    qz - shareB * bz - shareC * cz,
  )
}

/** Not of unit length. */
export function setNormal(normal: Vector, a: Vector, b: Vector, c: Vector): void {
  first.setDifference(b, a)
  second.setDifference(c, a)
  normal.setCross(first, second)
}

const normal = newVector()
const edge = newVector()

/** Drops the corner opposite the nearest face. Returns false if the query is inside; `offset` then points out. */
function reduceTetrahedron(): bool {
  let nearest = Infinity
  let dropped = -1
  let shallowest = Infinity
  let opposite = 3
  for (let apex = 0; apex < 4; apex++) {
    const a = corners[apex === 0 ? 3 : 0]
    const b = corners[apex === 1 ? 3 : 1]
    const c = corners[apex === 2 ? 3 : 2]
    setNormal(normal, a, b, c)
    edge.setDifference(corners[apex], a)
    const apexHeight = edge.dot(normal)
    edge.setDifference(query, a)
    const queryHeight = edge.dot(normal)
    const isFlat = apexHeight * apexHeight < 1e-20 * normal.dot(normal) * first.dot(first)
    if (apexHeight * queryHeight > 0 && !isFlat) {
      if (dropped >= 0) continue
      const depth = (queryHeight * queryHeight) / normal.dot(normal)
      if (depth >= shallowest) continue
      shallowest = depth
      opposite = apex
      offset.setScaled(apexHeight > 0 ? -1 : 1, normal)
      continue
    }
    tryTriangle(a, b, c)
    const distance = trialOffset.dot(trialOffset)
    if (!(distance < nearest)) continue
    nearest = distance
    dropped = apex
    shares.copy(trialShares)
    offset.copy(trialOffset)
  }
  copyRecord(corners[dropped < 0 ? opposite : dropped], corners[3])
  cornerCount = 3
  return dropped >= 0
}

/** Keeps only the corners that make the nearest point. Returns false if they enclose the query. */
export function reduce(): bool {
  if (cornerCount < 4) {
    tryTriangle(corners[0], corners[cornerCount > 1 ? 1 : 0], corners[cornerCount - 1])
    shares.copy(trialShares)
    offset.copy(trialOffset)
  } else if (!reduceTetrahedron()) return false
  for (let index = cornerCount - 1; index >= 0 && cornerCount > 1; index--) {
    if (shares.along(index) > 0) continue
    copyRecord(corners[index], corners[--cornerCount])
    shares.setAlong(index, shares.along(cornerCount))
  }
  return true
}
