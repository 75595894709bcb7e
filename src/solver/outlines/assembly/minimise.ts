// L-BFGS with backtracking, on the energy plus a pressure times the container's size.
import { allocateNumbers, Numbers } from '../../common/assembly/memory'
import { borrow } from './arena'
import { beginVariables, measure, mostVariables, SIZE } from './energy'
import { laneSum } from './lanes'
import { settings } from './settings'
import { spend } from './work'

type Vector = Numbers<f64>

const HISTORY = 6
const FIRST_STIFFNESS: f64 = 2

let store: usize = 0
let bytes: usize = 0
let point = changetype<Vector>(0)
let slope = point
let trial = point
let trialSlope = point
let heading = point
/** The history is a ring of moves and changes of slope, with one spare place. */
let newest = 0
let remembered = 0
const curvatures = allocateNumbers<f64>(HISTORY + 1)
const shares = allocateNumbers<f64>(HISTORY + 1)
let stiffness = FIRST_STIFFNESS
let pressure: f64 = 0
let leastSize: f64 = 0
let height: f64 = 0
let energy: f64 = 0

export function forgetVectors(): void {
  store = 0
}

function vector(place: i32): Vector {
  return changetype<Vector>(store + (place as usize) * bytes)
}

function placeOf(age: i32): i32 {
  return (newest - age + HISTORY + 1) % (HISTORY + 1)
}

function moveAt(place: i32): Vector {
  return vector(5 + 2 * place)
}

function changeAt(place: i32): Vector {
  return vector(6 + 2 * place)
}

/** target = scale · (base + factor · step). Returns the product of the result with `other`. */
function combine(target: Vector, base: Vector, factor: f64, step: Vector, scale: f64, other: Vector): f64 {
  const factors = f64x2.splat(factor * scale)
  const scales = f64x2.splat(scale)
  let even = f64x2.splat(0)
  let odd = even
  for (let at: usize = 0; at < bytes; at += 16) {
    const part = f64x2.mul(factors, v128.load(changetype<usize>(step) + at))
    const sum = f64x2.add(f64x2.mul(scales, v128.load(changetype<usize>(base) + at)), part)
    v128.store(changetype<usize>(target) + at, sum)
    // Two sums in turn, so that neither waits for the other.
    const latest = f64x2.add(even, f64x2.mul(sum, v128.load(changetype<usize>(other) + at)))
    even = odd
    odd = latest
  }
  spend((bytes >> 5) as i32)
  return laneSum(f64x2.add(even, odd))
}

function heightAt(place: Vector, gradient: Vector): f64 {
  const below = pressure > 0 ? max(0, leastSize - place[SIZE]) : 0
  energy = measure(place, gradient) + (below * below) / 2
  gradient[SIZE] = pressure > 0 ? gradient[SIZE] + pressure - below : 0
  return energy + pressure * place[SIZE]
}

/** Under a pressure the container shrinks against the parts, though not below `smallest`. */
export function beginRelaxing(mayTurn: bool, load: f64, smallest: f64): void {
  if (store === 0) store = borrow(8 * mostVariables() * (7 + 2 * HISTORY))
  point = changetype<Vector>(store)
  bytes = 8 * beginVariables(point, mayTurn)
  slope = vector(1)
  trial = vector(2)
  trialSlope = vector(3)
  heading = vector(4)
  remembered = 0
  stiffness = FIRST_STIFFNESS
  pressure = load
  leastSize = smallest
  height = heightAt(point, slope)
}

/** The two-loop recursion, in which each pass also takes the product that the next needs. Returns the rate of descent. */
function findHeading(): f64 {
  if (remembered === 0) return combine(heading, slope, 0, slope, 1 / stiffness, slope)
  let product = combine(heading, slope, 0, slope, 1, moveAt(newest))
  for (let age = 0; age < remembered; age++) {
    const place = placeOf(age)
    const isOldest = age === remembered - 1
    const next = isOldest ? changeAt(place) : moveAt(placeOf(age + 1))
    shares[age] = product / curvatures[place]
    product = combine(heading, heading, -shares[age], changeAt(place), isOldest ? 1 / stiffness : 1, next)
  }
  for (let age = remembered - 1; age >= 0; age--) {
    const place = placeOf(age)
    const next = age > 0 ? changeAt(placeOf(age - 1)) : slope
    product = combine(heading, heading, shares[age] - product / curvatures[place], moveAt(place), 1, next)
  }
  return product
}

/** Leaves its last try in `trial`, and returns the height there. */
function searchLine(rate: f64): f64 {
  let longest = f64x2.splat(0)
  for (let at: usize = 0; at < bytes; at += 16)
    longest = f64x2.pmax(longest, f64x2.abs(v128.load(changetype<usize>(heading) + at)))
  let length = min(
    1,
    settings.longestStep / max(f64x2.extract_lane(longest, 0), f64x2.extract_lane(longest, 1)),
  )
  let reached = Infinity
  for (let tries = 0; tries < 8 && rate > 0; tries++, length *= 0.3) {
    combine(trial, point, -length, heading, 1, point)
    reached = heightAt(trial, trialSlope)
    if (reached <= height - 1e-4 * length * rate) break
  }
  return reached
}

function acceptTrial(): void {
  const place = placeOf(-1)
  const move = moveAt(place)
  const change = changeAt(place)
  const moveSquare = combine(move, trial, -1, point, 1, move)
  const changeSquare = combine(change, trialSlope, -1, slope, 1, change)
  curvatures[place] = combine(heading, move, 0, move, 1, change)
  if (curvatures[place] > 1e-8 * moveSquare) {
    newest = place
    remembered = min(remembered + 1, HISTORY)
    stiffness = changeSquare / curvatures[place]
  } else stiffness /= 2
  const oldPoint = point
  const oldSlope = slope
  point = trial
  slope = trialSlope
  trial = oldPoint
  trialSlope = oldSlope
}

/** Takes some steps, and leaves the parts at the lowest point. Returns the height lost, or 0 if no more can be. */
export function relaxFor(steps: i32): f64 {
  const first = height
  for (; steps > 0; steps--) {
    if (pressure === 0 && height === 0) return 0
    const reached = searchLine(findHeading())
    if (reached < height) {
      acceptTrial()
      height = reached
      continue
    }
    heightAt(point, slope)
    if (remembered === 0) return 0
    remembered = 0
    stiffness = FIRST_STIFFNESS
  }
  return first - height
}

/** Half the sum of the squared depths. */
export function relaxedEnergy(): f64 {
  return energy
}

export function relaxedSize(): f64 {
  return point[SIZE]
}
