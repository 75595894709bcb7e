// Minimises `energy + pressure · size`. Each step and its gradient change are stored divided by the
// step's own factor, so that they stay near 1 however small the forces become.
import { evaluate } from './energy'
import { Doubles } from './memory'
import { currentSize } from './needs'
import { freeCount, gradient, history, historyLength, pressure, variables } from './state'
import { tally } from './tally'
import { advance, changeSquare, combine, largestOf, lengthOf, narrowInto, recordChange } from './vectors'

// How a descent ends. The host knows these numbers too.
const CONVERGED = 0
const UNFINISHED = 1
const HOPELESS = 2
const STALLED = 3

const FIRST_STEP: f64 = 0.2
const WINDOW = 6
const curvatures = changetype<Doubles>(memory.data(32 * 8, 8))
const shares = changetype<Doubles>(memory.data(32 * 8, 8))

let bytes: usize = 0
let remembered = 0
let newest = 0
let stepScale = FIRST_STEP
/** Measuring the size from where the descent began keeps the digits of a tiny energy. */
let startSize: f64 = 0

function stepAt(slot: i32): usize {
  return history + bytes * ((1 + 2 * slot) as usize)
}

function changeAt(slot: i32): usize {
  return stepAt(slot) + bytes
}

/** Age -1 is the spare slot, in which the next step is built. */
function slotOf(age: i32): i32 {
  const slot = newest - age
  return slot < 0 ? slot + historyLength + 1 : slot > historyLength ? 0 : slot
}

function enthalpy(): f64 {
  return tally.energy + pressure * (currentSize() - startSize)
}

/** The two-loop recursion on the unit gradient, each pass also taking the product that the next one needs. */
function findDirection(direction: usize): f64 {
  if (remembered === 0) return combine(direction, history, 0, history, stepScale, history, bytes)
  let product = combine(direction, history, 0, history, 1, stepAt(newest), bytes)
  for (let age = 0; age < remembered; age++) {
    const slot = slotOf(age)
    const isOldest = age === remembered - 1
    shares[age] = product * curvatures[slot]
    product = inline.always(
      combine(
        direction,
        direction,
        -shares[age],
        changeAt(slot),
        isOldest ? stepScale : 1,
        isOldest ? changeAt(slot) : stepAt(slotOf(age + 1)),
        bytes,
      ),
    )
  }
  for (let age = remembered - 1; age >= 0; age--) {
    const slot = slotOf(age)
    product = inline.always(
      combine(
        direction,
        direction,
        shares[age] - product * curvatures[slot],
        stepAt(slot),
        1,
        age > 0 ? changeAt(slotOf(age - 1)) : history,
        bytes,
      ),
    )
  }
  return product
}

/** Backtracks until the enthalpy falls enough. Returns the step taken, or 0. */
function searchLine(direction: usize, force: f64, descent: f64, firstStep: f64): f64 {
  const before = enthalpy()
  const rounding = 2e-15 * sqrt(tally.energy) * (1 + abs(startSize))
  let step = firstStep
  let taken: f64 = 0
  for (let attempt = 0; attempt < 12; attempt++) {
    advance(variables, (taken - step) * force, direction, bytes)
    taken = step
    evaluate()
    const rise = enthalpy() - before
    if (rise <= rounding - 1e-4 * step * descent) return step
    step *= max(0.1, min(0.5, (0.5 * step * descent) / (rise + step * descent)))
  }
  advance(variables, taken * force, direction, bytes)
  evaluate()
  return 0
}

function remember(force: f64, step: f64): void {
  const slot = slotOf(-1)
  const curvature = recordChange(changeAt(slot), history, gradient, 1 / force, 1 / step, stepAt(slot), bytes)
  if (!(curvature > 1e-7 * changeSquare && changeSquare > 1e-20 && changeSquare < 1e30)) {
    // The slope did not ease, so the old curvature only holds the steps back.
    stepScale = min(1e6, 2 * stepScale)
    remembered = 0
    return
  }
  curvatures[slot] = 1 / curvature
  stepScale = curvature / changeSquare
  newest = slot
  remembered = min(remembered + 1, historyLength)
}

/** Call after any change from outside. The history still serves if only the pressure has changed. */
export function beginDescent(keepsHistory: bool): void {
  bytes = (((freeCount + 7) & ~7) << 2) as usize
  startSize = currentSize()
  if (!keepsHistory) {
    remembered = 0
    newest = 0
    stepScale = FIRST_STEP
  }
  evaluate()
}

/**
 * Steps until the gradient is shorter than `calm` or no violation is deeper than `depth`. It gives up when
 * `patience` times the recent progress would not bring `size + energy / pressure` down to `cutoff`.
 */
export function descend(
  steps: i32,
  calm: f64,
  depth: f64,
  longestMove: f64,
  cutoff: f64,
  patience: f64,
): i32 {
  const goal = pressure * (cutoff - startSize)
  let windowStart = enthalpy()
  for (let count = 1; count <= steps; count++) {
    const force = lengthOf(gradient, bytes)
    if (tally.worst <= depth || force <= calm) return CONVERGED
    if (!(force < Infinity)) return STALLED
    narrowInto(history, gradient, 1 / force, bytes)
    const direction = stepAt(slotOf(-1))
    const descent = findDirection(direction) * force * force
    const step =
      descent > 0 && descent < Infinity
        ? searchLine(direction, force, descent, min(1, longestMove / (force * largestOf(direction, bytes))))
        : 0
    if (step > 0) remember(force, step)
    else if (remembered === 0 && stepScale === FIRST_STEP) return STALLED
    else {
      remembered = 0
      stepScale = FIRST_STEP
    }
    if (count % WINDOW !== 0) continue
    if (enthalpy() - goal > patience * (windowStart - enthalpy())) return HOPELESS
    windowStart = enthalpy()
  }
  return tally.worst <= depth ? CONVERGED : UNFINISHED
}
