// Whether one body is in the way of another that is drawn out in a straight line. The pieces contain the parts,
// so a way that is free here is free for the meshes.
import { bodies, Body, bodyCount, Piece } from './bodies'
import { findNeighbours, hitBodies, hitCount, hits, neighbours } from './hits'
import { keepHullsApart } from './links'
import { allocateRecords } from '../../common/assembly/memory'
import { beginMemo, Memo, penetration, separation, sweep } from './penetration'
import { settings } from './settings'
import { gapBetween } from './shapes'
import { newVector } from './vector'

/** The 26 directions of components -1, 0 and 1, upward first, and then both ways along the body's own axes. */
const WAYS = 32
const way = newVector()
const memo = allocateRecords<Memo>(1)[0]

function componentOf(digit: i32): f64 {
  return digit === 2 ? -1 : (digit as f64)
}

function setWay(body: Body, index: i32): void {
  if (index < 26) {
    const code = index + 1
    way.set(componentOf(code / 9), componentOf((code / 3) % 3), componentOf(code % 3))
    return
  }
  const axis = (index - 26) >> 1
  const pose = body.pose
  way.set(pose.row(0).along(axis), pose.row(1).along(axis), pose.row(2).along(axis))
  if (index & 1) way.setScaled(-1, way)
}

function sweepsIntoBox(a: Piece, b: Piece): bool {
  let enter: f64 = 0
  let leave = Infinity
  for (let axis = 0; axis < 3; axis++) {
    const first = b.low.along(axis) - a.high.along(axis) - separation.along(axis) + settings.tolerance
    const last = b.high.along(axis) - a.low.along(axis) - separation.along(axis) - settings.tolerance
    const speed = way.along(axis)
    if (speed === 0) {
      if (first >= 0 || last <= 0) return false
      continue
    }
    enter = max(enter, (speed > 0 ? first : last) / speed)
    leave = min(leave, (speed > 0 ? last : first) / speed)
  }
  return enter < leave
}

function sweepsInto(a: Piece, b: Piece, allowance: f64): bool {
  settings.work += 1
  if (!sweepsIntoBox(a, b)) return false
  beginMemo(memo, a, b)
  return penetration(a, b, -allowance, memo, true) > 0
}

/** Along `way`. Overlaps down to `allowance` do not count. */
function isBlockedBy(body: Body, other: Body, allowance: f64): bool {
  separation.setDifference(body.pose.place, other.pose.place)
  sweep.setScaled(separation.length() + 2 * (body.shape.radius + other.shape.radius), way)
  const otherHull = other.pieces[other.shape.hull]
  if (!sweepsInto(body.pieces[body.shape.hull], otherHull, allowance)) return false
  if (body.shape.hull + other.shape.hull === 0) return true
  for (let own = 0; own < body.shape.pieceCount; own++) {
    const piece = body.pieces[own]
    if (!sweepsInto(piece, otherHull, allowance)) continue
    for (let index = 0; index < other.shape.pieceCount; index++)
      if (sweepsInto(piece, other.pieces[index], allowance)) return true
  }
  return false
}

function isPart(body: Body): bool {
  return !body.isAbsent && body.shape.gapClass >= 0
}

/** A body that is in this one's way, or -1. Its neighbours are asked first, as the likeliest. */
export function blockerOf(index: i32, wayIndex: i32): i32 {
  const body = bodies[index]
  setWay(body, wayIndex)
  for (let next = findNeighbours(body, 0) - 1; next >= 0; next--)
    if (isPart(bodies[neighbours[next]]) && isBlockedBy(body, bodies[neighbours[next]], 0))
      return neighbours[next]
  for (let other = 0; other < bodyCount; other++)
    if (other !== index && isPart(bodies[other]) && isBlockedBy(body, bodies[other], 0)) return other
  return -1
}

/** How deep the two reach into each other, without their gap. */
function depthBetween(body: Body, other: Body, byHulls: bool): f64 {
  hitBodies(body, other, byHulls, Infinity)
  let depth: f64 = 0
  for (let index = 0; index < hitCount; index++) depth = max(depth, hits[index].depth)
  return max(0, depth - gapBetween(body.shape, other.shape))
}

/** Whether they would stay together even with all others gone. They may still overlap a little. */
function areLocked(body: Body, other: Body): bool {
  if (body.shape.hull + other.shape.hull === 0 || !isPart(other)) return false
  const hullDepth = depthBetween(body, other, true)
  if (hullDepth === 0) return false
  const allowance = 1.5 * depthBetween(body, other, false)
  if (hullDepth <= allowance) return false
  // The ways that lead away from the other are the likeliest to be free.
  for (let round = 0; round < 2; round++) {
    for (let index = 0; index < WAYS; index++) {
      setWay(body, index)
      const leadsAway = way.dot(separation) > 0.7 * way.length() * separation.length()
      if (leadsAway === (round === 0) && !isBlockedBy(body, other, allowance)) return false
    }
  }
  return true
}

export function isLocked(body: Body): bool {
  for (let next = findNeighbours(body, 0) - 1; next >= 0; next--)
    if (areLocked(body, bodies[neighbours[next]])) return true
  return false
}

/**
 * Among the bodies present, makes the pairs that are locked keep their hulls apart from now on. If no two are locked
 * by themselves, it takes the pair whose hulls overlap most. Returns whether it found any.
 */
export function forbidLocks(): bool {
  let found = false
  let mostDepth: f64 = 0
  let first = 0
  let second = 0
  for (let index = 0; index < bodyCount; index++) {
    const body = bodies[index]
    for (let next = isPart(body) ? findNeighbours(body, index + 1) - 1 : -1; next >= 0; next--) {
      const other = bodies[neighbours[next]]
      if (!isPart(other) || (body.isFixed && other.isFixed)) continue
      if (areLocked(body, other)) {
        keepHullsApart(body, other)
        found = true
      }
      const depth = depthBetween(body, other, true)
      if (depth <= mostDepth) continue
      mostDepth = depth
      first = index
      second = other.index
    }
  }
  if (!found && mostDepth > 0) keepHullsApart(bodies[first], bodies[second])
  return mostDepth > 0
}
