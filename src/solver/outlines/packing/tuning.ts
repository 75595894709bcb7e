/** The values that steer the work on fixed sheets. */
export const SHEET_TUNING = {
  sheetsAtOnce: 4,
  restartShare: 0,
  /** A separation over many sheets gives up after this many strikes without progress. */
  jointStrikes: 6,
  /** The share of the full patience that a first try at forcing parts in has, and that each failure adds. */
  firstPatience: 0.1,
  patienceGrowth: { oneSheet: 0.1, manySheets: 0.005 },
  /** A hasty top-up tries about this many kinds, each at this many spots. */
  hastyKinds: 6,
  hastySamples: 6,

  separations: { share: 3, leastSheets: 2, mostCopies: 120, mostNewcomers: 30, isGradual: true },
  swapFits: { share: 40, leastSheets: 1, mostCopies: 2000, mostNewcomers: 500, isGradual: false },
  bestFits: { share: 8, leastSheets: 1, mostCopies: 200, mostNewcomers: 200, isGradual: false },
  guillotineFits: { share: 12, leastSheets: 1, mostCopies: 2000, mostNewcomers: 500, isGradual: false },
}
