// The effort so far, in units of about a nanosecond. It is a measure of time that is the same in every run.

export let work: i64 = 0
let taken: i64 = 0

export function spend(amount: i32): void {
  work += amount
}

export function untakenWork(): f64 {
  return (work - taken) as f64
}

/** The effort since the host last asked. */
export function takeWork(): f64 {
  const amount = untakenWork()
  taken = work
  return amount
}
