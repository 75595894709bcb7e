/** The values that steer the packing of boxes. */
export const TUNING = {
  /** A pair must save this share of the area of its parts' own boxes. */
  leastPairSaving: 0.03,
  /** Different parts are paired only among those that waste the most, up to this many convex pieces in all. */
  mostPairedPieces: 60,
  mostPairedForms: 8,
  /** Of this many ways to pair the parts, the one with the smallest boxes is taken. */
  groupings: 12,
  /** Pairs are chosen by how well they fill their boxes, give or take up to this. */
  groupingBlur: 0.08,
  /** Parts that fill this share of their boxes are packed as boxes even where not all of those can fit. */
  boxlikeFill: 0.93,
  /** One turn of a search, in units of work. */
  boxWorkAtOnce: 60_000,

  // Guillotine patterns
  /** A fit gives up after this many steps for each box, beyond twice as many as its last gain took. */
  guillotinePatience: 400,
  /** A step takes up to this many strips out, each from another sheet than the last by this chance. */
  mostRuins: 5,
  otherSheetChance: 0.6,
  /** A worse layout is accepted up to about this share of a mean box. */
  boxTemperature: 0.02,
  /** What large free spaces count for, against waiting boxes. */
  roominessWeight: 0.1,
  /** A box gains this much urgency in each step that it waits, and now and then all lose some. */
  boxUrgencyStep: 1e-4,
  boxFading: { chance: 0.01, factor: 0.9 },
  /** The order of the boxes is blurred by up to this, on a logarithmic scale. */
  boxOrderSpread: 0.5,
  /** How often the best place or cut is overlooked. */
  blinkChance: 0.04,
  /** Pairs are sought for this many units of work, which is about half a second. */
  mostPairingWork: 3_000_000,
  /** In a strip, boxes get this many iterations for each of the separation's: if the parts fill them, and if not. */
  boxStripRatio: { filled: 6, loose: 0.3 },
  filledBox: 0.98,
  mostStripBoxes: 600,
  /** Their strip begins this much longer than the best. Each cut takes this share of the waste, or of the length. */
  firstBoxStrip: 1.5,
  boxShrink: 0.15,
  leastBoxShrink: 3e-4,
  /** What one change to a sheet's pattern counts for, in units of work. */
  workPerBoxChange: 15,

  // Tilings
  /** Edges meet if they are this close, in the job's unit. */
  edgeTolerance: 3e-4,
  /** Only parts with up to this many corners take part. One that turns freely rests on each of its longest edges. */
  mostTileCorners: 40,
  mostTileRests: 5,
  largestTiling: 10,
  /** How many parts are tried in all, to complete one part in one turn. */
  tilingTries: 200,
  mostTilingWork: 3_000_000,
  /** The parts of a tiling are drawn apart by less than this share, to be rid of overlaps from rounding. */
  mostTilingSpread: 0.01,

  // Swaps
  /** They are tried if a sheet holds up to about this many boxes. */
  mostForSwaps: 8.5,
  /** The search for one sheet's pattern takes up to this many boxes, and gives up after this many tries. */
  mostPuzzleBoxes: 20,
  puzzleNodes: 300,
  /** Up to three boxes leave a sheet that holds up to this many, and two leave a fuller one. */
  mostForThreeDeparting: 7,
  /** Up to this many come in their place, from a sample of the waiting. */
  mostArriving: 2,
  mostOffered: 6,
  /** Only the most gainful swaps of a sheet are tried. */
  mostSwapTries: 50,
  /** A gain below this is rounding. */
  leastSwapGain: 1e-7,
  /** In a step a waiting box's price rises by up to this share of the geometric mean of its worth and the usual. */
  priceStep: 0.01,
  /** And every price loses this share of what it has gained. */
  priceFading: 0.0005,
  swapPatience: 100,
  /** Where parts can be grouped in other ways, a fit may have as little as this share of it, to begin again soon. */
  leastPatienceWithGroups: 0.03,
  /** How often a fit takes a sheet's groups apart: if the parts fill this share of it, and if not. */
  fullSheet: 0.995,
  regroupingChance: { full: 0.05, other: 0.7 },

  // Covering
  /** It takes at least this many equal sheets, and up to this many different boxes. */
  fewestCoveredSheets: 4,
  mostCoveredBoxes: 250,
  mostPatterns: 20_000,
  /** A dive keeps up to this share of the last one's sheets. For each that keeps some, so many keep none. */
  mostKept: 0.8,
  freshDives: 0.25,
  /** How often a pattern is cut is blurred by up to this share, when one is chosen. */
  diveBlur: 0.3,
  swapStepsPerDive: 500,
  /** New patterns are sought while a round saves this many sheets, and this share of the gap to the sheets at hand. */
  leastCoverGain: 0.002,
  leastGainOfGap: 0.015,
  /** A sample of this many boxes is offered to so many patterns. */
  pricingOffered: 20,
  patternsPerOffer: 10,

  // Best fit
  /** It is tried if a sheet holds at least about this many boxes. */
  fewestForBestFit: 14,
  bestFitPatience: 1,
  /** Sides count as flush if they differ by up to a share of a mean box's side, which is drawn from this range. */
  play: { least: 0.01, most: 0.16 },
  turnChance: 0.2,
  /** In a strip, this share of the turns goes to the search that found the shortest layout. */
  leaderShare: 0.75,
}
