// A quick estimate of overlap, for choosing among many places. Each piece is taken as the slabs that hold it in 37
// fixed directions (a discrete oriented polytope, Klosowski and others 1998), in 16 bits, eight to an instruction.
import { excessWith, hasBalance } from './balance'
import { bodies, Body, bodyCount, Piece } from './bodies'
import { findNeighbours, hitWalls, neighbours } from './hits'
import { slabDepth } from './inner-loops'
import { importanceOf, linkOf, softened, squaresOf } from './links'
import { allocate } from '../../common/assembly/memory'
import { LANES, ROW } from './sizes'
import { settings } from './settings'
import { gapBetween, PAIR_BYTES } from './shapes'

/** A piece's reach along and against each direction, from its body's centre and then from the origin. */
export const SLAB_BYTES: usize = 4 * ROW

/** In groups of four directions: their x, their y and their z. */
const directions = allocate(12 * LANES)
const shifts = allocate(ROW)
/** The length of one unit. */
let quantum: f64 = 1

function addDirection(lane: i32, x: i32, y: i32, z: i32): void {
  const length = sqrt((x * x + y * y + z * z) as f32)
  const at = directions + 48 * ((lane >> 2) as usize) + 4 * ((lane & 3) as usize)
  store<f32>(at, (x as f32) / length)
  store<f32>(at, (y as f32) / length, 16)
  store<f32>(at, (z as f32) / length, 32)
}

/** One of each two opposite directions of whole numbers with a squared length of 1, 2, 3, 5 or 6. */
function listDirections(): void {
  let lane = 0
  for (let code = 63; code < 125; code++) {
    const x = code / 25 - 2
    const y = ((code / 5) % 5) - 2
    const z = (code % 5) - 2
    const square = x * x + y * y + z * z
    if (square <= 6 && square !== 4) addDirection(lane++, x, y, z)
  }
  while (lane < LANES) addDirection(lane++, 0, 0, 1)
}

/** No body will reach farther than `extent` from the origin. */
export function beginSlabs(extent: f64): void {
  listDirections()
  quantum = extent / 16000
}

function heightsOf(group: usize, x: v128, y: v128, z: v128): v128 {
  const at = directions + 48 * group
  const level = f32x4.add(f32x4.mul(v128.load(at), x), f32x4.mul(v128.load(at, 16), y))
  return f32x4.add(level, f32x4.mul(v128.load(at, 32), z))
}

/** Adding 1.5 · 2²³ leaves the rounded number in the low bits, which is quicker than converting it. */
function narrowed(low: v128, high: v128): v128 {
  const magic = f32x4.splat(12582912)
  return i16x8.narrow_i32x4_s(
    i32x4.sub(f32x4.add(low, magic), magic),
    i32x4.sub(f32x4.add(high, magic), magic),
  )
}

function heightRow(row: usize, x: v128, y: v128, z: v128): v128 {
  return narrowed(heightsOf(2 * row, x, y, z), heightsOf(2 * row + 1, x, y, z))
}

function measurePiece(piece: Piece): void {
  const scale = 1 / quantum
  const slabs = piece.slabs
  for (let at: usize = 0; at < 2 * ROW; at += 16) v128.store(slabs + at, i16x8.splat(-32000))
  const radius = i16x8.splat((piece.radius * scale) as i16)
  for (let pair = piece.vertices, end = pair + piece.bytes; pair < end; pair += PAIR_BYTES) {
    for (let at = pair; at < pair + 16; at += 8) {
      const x = f32x4.splat((load<f64>(at) * scale) as f32)
      const y = f32x4.splat((load<f64>(at, 16) * scale) as f32)
      const z = f32x4.splat((load<f64>(at, 32) * scale) as f32)
      for (let row: usize = 0; row < 5; row++) {
        const heights = heightRow(row, x, y, z)
        const to = slabs + 16 * row
        v128.store(to, i16x8.max_s(v128.load(to), i16x8.add(radius, heights)))
        v128.store(to, i16x8.max_s(v128.load(to, ROW), i16x8.sub(radius, heights)), ROW)
      }
    }
  }
  settings.work += (piece.bytes >> 5) as f64
}

/** Brings a body's slabs up to date with its turn, and `shifts` with its place. */
function prepare(body: Body): void {
  for (let index = 0; index < body.shape.pieceCount && body.hasTurned; index++)
    measurePiece(body.pieces[index])
  body.hasTurned = false
  const scale = 1 / quantum
  const x = f32x4.splat((body.pose.x * scale) as f32)
  const y = f32x4.splat((body.pose.y * scale) as f32)
  const z = f32x4.splat((body.pose.z * scale) as f32)
  for (let row: usize = 0; row < 5; row++) v128.store(shifts + 16 * row, heightRow(row, x, y, z))
}

function shiftPiece(piece: Piece): void {
  for (let at: usize = 0; at < ROW; at += 16) {
    const from = piece.slabs + at
    v128.store(from, i16x8.add_sat_s(v128.load(from), v128.load(shifts + at)), 2 * ROW)
    v128.store(from, i16x8.sub_sat_s(v128.load(from, ROW), v128.load(shifts + at)), 3 * ROW)
  }
}

/** Call before `estimate`, if any body has moved. */
export function refreshSlabs(): void {
  for (let index = 0; index < bodyCount; index++) {
    const body = bodies[index]
    if (body.isAbsent || !body.hasMoved) continue
    prepare(body)
    for (let piece = 0; piece < body.shape.pieceCount; piece++) shiftPiece(body.pieces[piece])
    body.hasMoved = false
  }
}

/** Which of the estimated body's first 32 pieces have been shifted to its place. */
let shifted: u32 = 0

function estimatePair(body: Body, other: Body, enough: f64): f64 {
  const gap = gapBetween(body.shape, other.shape)
  const gapUnits = (gap / quantum) as i32
  const margin = f32x4.splat(gap as f32)
  const separation = f32x4.sub(body.pose.place.lanes(), other.pose.place.lanes())
  const lowShift = f32x4.sub(separation, margin)
  const highShift = f32x4.add(separation, margin)
  const otherCount = min(32, other.shape.pieceCount)
  const otherLow = f32x4.sub(other.lowLanes, highShift)
  const otherHigh = f32x4.sub(other.highLanes, lowShift)
  const limit = enough / (quantum * quantum)
  let sum: i64 = 0
  let work = 1
  let own = body.pieceBoxes.meeting(0, min(32, body.shape.pieceCount), otherLow, otherHigh)
  for (; own && (sum as f64) <= limit; own &= own - 1) {
    const piece = body.pieces[ctz(own)]
    if (!(shifted & own & -own)) shiftPiece(piece)
    shifted |= own & -own
    const low = f32x4.add(piece.lowLanes, lowShift)
    let near = other.pieceBoxes.meeting(0, otherCount, low, f32x4.add(piece.highLanes, highShift))
    work += 1 + (popcnt(near) >> 1)
    for (; near; near &= near - 1) {
      const depth = max(0, slabDepth(piece.slabs, other.pieces[ctz(near)].slabs) + gapUnits) as i64
      sum += depth * depth
    }
  }
  settings.work += work as f64
  return (sum as f64) * quantum * quantum
}

/** About what a withdrawn body would cost where it lies, weights included. It may stop above `cutoff`. */
export function estimate(body: Body, cutoff: f64): f64 {
  const wallWeight = importanceOf(body, body) * linkOf(body, body).weight
  let squares = hitWalls(body)
  const excess = hasBalance() ? max(0, excessWith(body)) : 0
  squares += excess * excess
  let cost = squares > 0 ? wallWeight * softened(squares) : 0
  prepare(body)
  shifted = 0
  settings.work += 4
  for (let next = findNeighbours(body, 0) - 1; next >= 0 && cost < cutoff; next--) {
    const other = bodies[neighbours[next]]
    const weight = importanceOf(body, other) * linkOf(body, other).weight
    cost += weight * softened(estimatePair(body, other, squaresOf((cutoff - cost) / weight)))
  }
  return cost
}
