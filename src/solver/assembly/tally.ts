/** What the parts of one evaluation add up to. The host reads these three numbers in this order. */
@unmanaged
export class Tally {
  /** The sum of squared violations. */
  energy: f64
  sizeGradient: f64
  /** The deepest violation, less the margin. */
  worst: f64
}

export const tally = changetype<Tally>(memory.data(32, 16))

/** Shape and balance need hold only to 1e-9, where contacts hold to 1e-12. */
export const SHAPE_LENIENCE: f64 = 0.005
