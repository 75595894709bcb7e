// Marsaglia's xorshift, scrambled by a product (Vigna 2016). The host seeds it from the run's generator.

const MULTIPLIER: u64 = ((0x2545f491 as u64) << 32) | 0x4f6cdd1d

let state: u64 = 1

export function seed(value: u32): void {
  state = ((value as u64) << 20) | 0x9e377
}

/** Uniform in [0, 1). */
export function random(): f64 {
  state ^= state >> 12
  state ^= state << 25
  state ^= state >> 27
  return (((state * MULTIPLIER) >> 33) as i32 as f64) / 2147483648.0
}

/** Uniform in [-1, 1). */
export function signedRandom(): f64 {
  return 2 * random() - 1
}

/** A whole number from 0 up to, but without, `count`. */
export function below(count: i32): i32 {
  return (random() * count) as i32
}
