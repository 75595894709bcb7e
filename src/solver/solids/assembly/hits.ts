// Where one body overlaps another, or the walls. Each test lists its hits, and returns their squared depths' sum.
import { Body, bodyBoxes, bodyCount, meetsWalls, Piece } from './bodies'
import { farthest } from './inner-loops'
import { allocateNumbers, allocateRecords, Numbers, Records } from '../../common/assembly/memory'
import {
  beginMemo,
  contactNormal,
  contactPoint,
  Memo,
  penetration,
  readVertex,
  separation,
} from './penetration'
import { Settings, settings } from './settings'
import { gapBetween, PAIR_BYTES } from './shapes'
import { largestLane, Vector, vectorIn } from './vector'

/** The body gets clear by moving against the normal. The point is measured from its centre. */
@unmanaged
export class Hit {
  normalX: f64
  normalY: f64
  normalZ: f64
  pointX: f64
  pointY: f64
  pointZ: f64
  depth: f64

  @inline get normal(): Vector {
    return vectorIn(this, 0)
  }
  @inline get point(): Vector {
    return vectorIn(this, 24)
  }
}

const MOST_HITS = 256
export const hits = allocateRecords<Hit>(MOST_HITS)
export let hitCount = 0
export let neighbours = changetype<Numbers<i32>>(0)
/** No gap between two bodies is wider. It includes the rounding of boxes, which are of single precision. */
let widestGap: f32 = 0
export let boxRounding: f64 = 0

let memos = changetype<Records<Memo>>(0)
let memoShift = 0

export function allocateHits(pieceCount: i32, gap: f64, extent: f64): void {
  const bits = min(20, max(10, 37 - clz(pieceCount)))
  memoShift = 32 - bits
  memos = allocateRecords<Memo>(1 << bits)
  neighbours = allocateNumbers<i32>(bodyCount)
  boxRounding = 1e-6 * extent
  widestGap = (gap + boxRounding) as f32
}

/** Lists in `neighbours` the bodies from `first` on, but this one, whose boxes come near its own. */
export function findNeighbours(body: Body, first: i32): i32 {
  const place = body.pose.place.lanes()
  const low = f32x4.sub(f32x4.add(body.lowLanes, place), f32x4.splat(widestGap))
  const high = f32x4.add(f32x4.add(body.highLanes, place), f32x4.splat(widestGap))
  let count = 0
  for (let block = first & ~3; block < bodyCount; block += 32) {
    for (let bits = bodyBoxes.meeting(block, min(32, bodyCount - block), low, high); bits; bits &= bits - 1) {
      const other = block + ctz(bits)
      if (other >= first && other !== body.index) neighbours[count++] = other
    }
  }
  settings.work += (2 + ((bodyCount - first) >> 4)) as f64
  return count
}

function addHit(depth: f64): f64 {
  if (hitCount < MOST_HITS) {
    const hit = hits[hitCount++]
    hit.normal.copy(contactNormal)
    hit.point.copy(contactPoint)
    hit.depth = depth
  }
  return depth * depth
}

/** The memos are a cache: a pair that has lost its own to another just starts afresh. */
function hitPieces(first: Body, a: Piece, second: Body, b: Piece, gap: f64): f64 {
  const firstKey = first.serial + a.index
  const secondKey = second.serial + b.index
  const memo = memos[((firstKey * 0x2545f491 + secondKey) * 0x61c88647) >>> memoShift]
  if (memo.firstKey !== firstKey || memo.secondKey !== secondKey) {
    memo.firstKey = firstKey
    memo.secondKey = secondKey
    beginMemo(memo, a, b)
  }
  const depth = penetration(a, b, gap, memo, false)
  return depth > 0 ? addHit(depth) : 0
}

/** It may stop once the sum passes `enough`. With `byHulls`, neither may enter the other's hollows. */
export function hitBodies(first: Body, second: Body, byHulls: bool, enough: f64): f64 {
  const gap = gapBetween(first.shape, second.shape)
  hitCount = 0
  separation.setDifference(first.pose.place, second.pose.place)
  if (byHulls)
    return hitPieces(first, first.pieces[first.shape.hull], second, second.pieces[second.shape.hull], gap)
  const margin = f32x4.splat((gap + boxRounding) as f32)
  const lowShift = f32x4.sub(separation.lanes(), margin)
  const highShift = f32x4.add(separation.lanes(), margin)
  const ownCount = first.shape.pieceCount
  const otherCount = second.shape.pieceCount
  const otherLow = f32x4.sub(second.lowLanes, highShift)
  const otherHigh = f32x4.sub(second.highLanes, lowShift)
  let sum: f64 = 0
  for (let ownBlock = 0; ownBlock < ownCount; ownBlock += 32) {
    let own = first.pieceBoxes.meeting(ownBlock, min(32, ownCount - ownBlock), otherLow, otherHigh)
    for (; own && sum <= enough; own &= own - 1) {
      const piece = first.pieces[ownBlock + ctz(own)]
      const low = f32x4.add(piece.lowLanes, lowShift)
      const high = f32x4.add(piece.highLanes, highShift)
      settings.work += 1
      for (let block = 0; block < otherCount; block += 32) {
        let near = second.pieceBoxes.meeting(block, min(32, otherCount - block), low, high)
        for (; near; near &= near - 1)
          sum += hitPieces(first, piece, second, second.pieces[block + ctz(near)], gap)
      }
    }
  }
  return sum
}

function hitFlatWall(body: Body, axis: i32, sign: f64, depth: f64): f64 {
  contactNormal.set(0, 0, 0)
  contactNormal.setAlong(axis, sign)
  let piece = body.pieces[body.shape.hull]
  for (let index = 0; index < body.shape.pieceCount && !body.shape.hasTightHull; index++) {
    const own = body.pieces[index]
    if (
      sign > 0 ? own.high.along(axis) === body.high.along(axis) : own.low.along(axis) === body.low.along(axis)
    )
      piece = own
  }
  readVertex(
    contactPoint,
    piece,
    farthest(piece.vertices, piece.bytes, contactNormal.x, contactNormal.y, contactNormal.z),
  )
  return addHit(depth)
}

/** Sets the contact to the vertex farthest from the round wall's middle, and returns that distance. */
export function reachFromMiddle(piece: Piece, place: Vector): f64 {
  const zFactor = settings.roundAxes - 2
  let numbers = i64x2(0, 1)
  let best = f64x2.splat(-1)
  for (let at = piece.vertices, end = at + piece.bytes; at < end; at += PAIR_BYTES) {
    const x = f64x2.add(v128.load(at), f64x2.splat(place.x))
    const y = f64x2.add(v128.load(at, 16), f64x2.splat(place.y))
    const z = f64x2.mul(f64x2.add(v128.load(at, 32), f64x2.splat(place.z)), f64x2.splat(zFactor))
    const square = f64x2.add(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), f64x2.mul(z, z))
    best = f64x2.pmax(best, v128.or(v128.and(square, i64x2.splat(~255)), numbers))
    numbers = i64x2.add(numbers, i64x2.splat(2))
  }
  settings.work += (1 + (piece.bytes >> 9)) as f64
  readVertex(contactPoint, piece, (reinterpret<i64>(largestLane(best)) as i32) & 255)
  contactNormal.set(contactPoint.x + place.x, contactPoint.y + place.y, zFactor * (contactPoint.z + place.z))
  const distance = contactNormal.length()
  if (distance > 0) contactNormal.setScaled(1 / distance, contactNormal)
  else contactNormal.set(1, 0, 0)
  return distance + piece.radius
}

export const wallLow = vectorIn(settings, offsetof<Settings>('lowX'))
export const wallHigh = vectorIn(settings, offsetof<Settings>('highX'))

export function hitWalls(body: Body): f64 {
  const shape = body.shape
  const place = body.pose.place
  let sum: f64 = 0
  hitCount = 0
  for (let axis = settings.roundAxes as i32; axis < 3; axis++) {
    const below = wallLow.along(axis) + shape.wallGap - place.along(axis) - body.low.along(axis)
    const above = place.along(axis) + body.high.along(axis) + shape.wallGap - wallHigh.along(axis)
    const standsOnIt = axis === 2 && settings.onFloor !== 0
    if (below > settings.tolerance && !standsOnIt) sum += hitFlatWall(body, axis, -1, below)
    if (above > settings.tolerance) sum += hitFlatWall(body, axis, 1, above)
  }
  for (let index = 0; index <= shape.hull && settings.roundAxes > 0; index++) {
    if (!meetsWalls(shape, index)) continue
    const depth = reachFromMiddle(body.pieces[index], place) + shape.wallGap - settings.radius
    if (depth > settings.tolerance) sum += addHit(depth)
  }
  return sum
}
