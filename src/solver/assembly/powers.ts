// The powers and roots of Lp norms, which would otherwise take most of the time.
import { axes, Doubles } from './memory'

const STEPS = 256
/** For each step from 1 to the dimension: its inverse, and its power `1 / p - 1`. */
const table = changetype<Doubles>(memory.data(16 * (7 * STEPS + 2), 16))
const series = changetype<Doubles>(memory.data(8 * 6, 16))
let tabledExponent: f64 = 0

export function tabulateRoots(p: f64): void {
  const exponent = 1 / p - 1
  tabledExponent = p
  for (let step = 0; step <= (axes() - 1) * STEPS + 1; step++) {
    table[2 * step] = 1 / (1 + (step as f64) / STEPS)
    table[2 * step + 1] = Math.pow(1 + (step as f64) / STEPS, exponent)
  }
  series[0] = 1
  for (let order = 1; order < 6; order++)
    series[order] = (series[order - 1] * (exponent - (order as f64) + 1)) / (order as f64)
}

/** `sum ** (1 / p - 1)`, for a sum from 1 to the dimension: the nearest step times a binomial series. */
export function rootOverSum(sum: f64, p: f64): f64 {
  if (p !== tabledExponent || !(sum > 0.999)) return Math.pow(sum, 1 / p - 1)
  const step = ((sum - 1) * STEPS + 0.5) as i32
  const rest = sum * table[2 * step] - 1
  const square = rest * rest
  return (
    table[2 * step + 1] *
    (1 + series[1] * rest + square * (series[2] + series[3] * rest + square * (series[4] + series[5] * rest)))
  )
}

export function hasQuickPowers(p: f64): bool {
  return p === 4 || p === 3 || p === 6 || p === 1.5
}

/** `bases ** (p - 1)`, where `hasQuickPowers`. */
export function quickPowers(bases: v128, p: f64): v128 {
  if (p === 1.5) return f64x2.sqrt(bases)
  const squares = f64x2.mul(bases, bases)
  if (p === 3) return squares
  const cubes = f64x2.mul(squares, bases)
  return p === 4 ? cubes : f64x2.mul(cubes, squares)
}
