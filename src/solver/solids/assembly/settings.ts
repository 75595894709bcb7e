// Variables that the host sets. `../tuning.ts` explains those that it names.
import { allocate } from '../../common/assembly/memory'

@unmanaged
export class Settings {
  /** The typical length of a part. */
  grain: f64
  /** An overlap no deeper than this is a touch. */
  tolerance: f64
  /** 1 where every part stands on the floor. */
  onFloor: f64
  avoidsLocks: f64

  lowX: f64
  lowY: f64
  lowZ: f64
  highX: f64
  highY: f64
  highZ: f64
  /** How many axes the round wall bends round: 0 in a box, 2 in a cylinder and 3 in a ball. */
  roundAxes: f64
  radius: f64

  /** Negative without a balance. */
  balanceTolerance: f64
  targetX: f64
  targetY: f64
  targetZ: f64

  softDepth: f64
  wallWeight: f64
  mostGrowth: f64
  stiffness: f64
  momentum: f64
  sweeps: f64
  overshoot: f64
  contactAge: f64
  mateDraws: f64
  nearShare: f64
  stockShare: f64
  descentSteps: f64
  hope: f64
  finestStride: f64

  /** The effort so far, in units of about 10 ns. The host takes it off as it counts it. */
  work: f64
}

export const settings = changetype<Settings>(allocate(offsetof<Settings>()))

export function settingsAddress(): usize {
  return changetype<usize>(settings)
}
