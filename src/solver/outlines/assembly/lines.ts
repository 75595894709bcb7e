// Cutting planes. Each contact seen gives a line that the part should be beyond. The cost is concave between the
// lines, so its least is where two of them meet: exact contacts, in a few tries.
import { allocateNumbers, allocateRecords, copyRecord } from '../../common/assembly/memory'
import { items } from './items'
import { job } from './job'
import { hitCount, hits } from './probe'
import { settings } from './settings'
import { Spot } from './spot'
import { clamp, walls } from './walls'
import { spend } from './work'

@unmanaged
class Line {
  normalX: f64
  normalY: f64
  /** Beyond this it is clear. */
  offset: f64
  charge: f32
  /** The lines of one item stand together. */
  owner: i32
}

const MOST_LINES = 9
const MOST_CANDIDATES = (MOST_LINES * (MOST_LINES + 1)) / 2 + 4
/** What single precision may be off by, as a share of a step's length. */
const ROUNDING: f32 = 1e-6

const lines = allocateRecords<Line>(MOST_LINES + 1)
let lineCount = 0
/** Places worth weighing, exactly and as steps in single precision. */
const places = allocateNumbers<f64>(2 * MOST_CANDIDATES)
const stepsX = allocateNumbers<f32>(MOST_CANDIDATES)
const stepsY = allocateNumbers<f32>(MOST_CANDIDATES)
let candidateCount = 0

export let nextX: f64 = 0
export let nextY: f64 = 0

export function forgetLines(): void {
  lineCount = 0
}

/** Takes in what the latest try, at (x, y), ran into. Returns whether any line was new. */
export function learnLines(x: f64, y: f64): bool {
  const known = lineCount
  for (let index = 0; index < hitCount && lineCount < MOST_LINES; index++) {
    const hit = hits[index]
    const offset = hit.normalX * x + hit.normalY * y + hit.depth
    let place = lineCount
    for (let k = 0; k < lineCount && place >= 0; k++) {
      const line = lines[k]
      if (line.owner !== hit.item) continue
      const isParallel = line.normalX * hit.normalX + line.normalY * hit.normalY > 1 - 1e-12
      place = isParallel && abs(line.offset - offset) < 1e-9 ? -1 : k
    }
    if (place < 0) continue
    for (let k = lineCount++; k > place; k--) copyRecord(lines[k], lines[k - 1])
    const line = lines[place]
    line.normalX = hit.normalX
    line.normalY = hit.normalY
    line.offset = offset
    line.charge = items[hit.item].charge as f32
    line.owner = hit.item
  }
  lines[lineCount].owner = -1
  spend(15 * hitCount)
  return lineCount > known
}

function listCandidates(best: Spot): void {
  const form = best.form
  const wall = walls[best.sheet]
  const low = f64x2(wall.left - form.left, wall.bottom - form.bottom)
  const high = f64x2(wall.right - form.right, wall.top - form.top)
  const from = f64x2(best.x, best.y)
  candidateCount = 0
  for (let i = 0; i < lineCount; i++) {
    const normalX = lines[i].normalX
    const normalY = lines[i].normalY
    const offset = lines[i].offset
    const depth = offset - normalX * best.x - normalY * best.y
    const footX = best.x + depth * normalX
    const footY = best.y + depth * normalY
    let x = clamp(footX, f64x2.extract_lane(low, 0), f64x2.extract_lane(high, 0))
    let y = clamp(footY, f64x2.extract_lane(low, 1), f64x2.extract_lane(high, 1))
    if (x !== footX && normalY !== 0) y = (offset - normalX * x) / normalY
    else if (y !== footY && normalX !== 0) x = (offset - normalY * y) / normalX
    addCandidate(f64x2(x, y), low, high, from, 1)
    for (let j = 0; j < i; j++) {
      const other = lines[j]
      const sine = normalX * other.normalY - normalY * other.normalX
      const run = (other.offset - other.normalX * footX - other.normalY * footY) / sine
      const isSound = i32(abs(sine) >= 1e-3) & i32(abs(run) < form.kind.radius)
      addCandidate(f64x2(footX - run * normalY, footY + run * normalX), low, high, from, isSound)
    }
  }
}

function addCandidate(wish: v128, low: v128, high: v128, from: v128, count: i32): void {
  const place = f64x2.pmax(f64x2.pmin(wish, high), low)
  const step = f32x4.demote_f64x2_zero(f64x2.sub(place, from))
  v128.store(changetype<usize>(places) + 16 * candidateCount, place)
  stepsX[candidateCount] = f32x4.extract_lane(step, 0)
  stepsY[candidateCount] = f32x4.extract_lane(step, 1)
  candidateCount += count
}

/** What the lines promise for four steps from the best spot. */
function promiseOf(best: Spot, stepX: v128, stepY: v128): v128 {
  const stride = best.form.kind.radius
  const distance = f32x4.add(f32x4.abs(stepX), f32x4.abs(stepY))
  const touch = f32x4.add(f32x4.mul(distance, f32x4.splat(ROUNDING)), f32x4.splat(job.noise as f32))
  // The lines know less the farther one goes.
  let cost = f32x4.mul(distance, f32x4.splat(((settings.distrust * best.cost) / stride) as f32))
  let deepest = f32x4.splat(0)
  for (let k = 0; k < lineCount; k++) {
    const line = lines[k]
    const depth = (line.offset - line.normalX * best.x - line.normalY * best.y) as f32
    const alongX = f32x4.mul(f32x4.splat(line.normalX as f32), stepX)
    const gain = f32x4.add(alongX, f32x4.mul(f32x4.splat(line.normalY as f32), stepY))
    deepest = f32x4.pmax(deepest, f32x4.sub(f32x4.splat(depth), gain))
    if (lines[k + 1].owner === line.owner) continue
    const root = f32x4.sqrt(f32x4.add(deepest, f32x4.splat(settings.contactCost as f32)))
    const overlap = f32x4.add(root, f32x4.mul(deepest, f32x4.splat(settings.depthCost as f32)))
    cost = f32x4.add(cost, v128.and(f32x4.mul(overlap, f32x4.splat(line.charge)), f32x4.gt(deepest, touch)))
    deepest = f32x4.splat(0)
  }
  return v128.bitselect(
    cost,
    f32x4.splat(f32.MAX_VALUE),
    f32x4.le(distance, f32x4.splat((2 * stride) as f32)),
  )
}

const CANDIDATE_BITS = 0x3f

/** Sets `nextX` and `nextY`, and returns whether the lines promise a better spot there. */
export function chooseNext(best: Spot): bool {
  listCandidates(best)
  v128.store(changetype<usize>(stepsX) + 4 * candidateCount, f32x4.splat(Infinity))
  // A candidate's number rides in the last bits of its cost, and costs compare as their bits do.
  let least = i32x4.splat(i32.MAX_VALUE)
  for (let first = 0; first < candidateCount; first += 4) {
    const stepX = v128.load(changetype<usize>(stepsX) + 4 * first)
    const costs = promiseOf(best, stepX, v128.load(changetype<usize>(stepsY) + 4 * first))
    const numbers = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3))
    least = i32x4.min_s(least, v128.or(v128.andnot(costs, i32x4.splat(CANDIDATE_BITS)), numbers))
  }
  least = i32x4.min_s(least, v128.shuffle<i32>(least, least, 2, 3, 0, 1))
  const winner = min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1))
  nextX = places[2 * (winner & CANDIDATE_BITS)]
  nextY = places[2 * (winner & CANDIDATE_BITS) + 1]
  spend(40 + lineCount * (3 * lineCount + candidateCount))
  return reinterpret<f32>(winner) < 0.999 * best.cost
}
