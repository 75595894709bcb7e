/** Four boxes, as `boxes.ts` lays them out. */
export const GROUP_BYTES: usize = 96
/** The directions of `slabs.ts`. */
export const LANES = 40
/** One number for each direction. */
export const ROW: usize = 2 * LANES
