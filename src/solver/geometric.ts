/** From the first value at 0 to the last at 1, by equal factors. */
export const geometric = ([first, last]: number[], progress: number): number =>
  first * (last / first) ** progress
