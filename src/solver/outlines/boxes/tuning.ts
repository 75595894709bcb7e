/** The values that steer the packing of boxes. */
export const TUNING = {
  /** A pair must save this share of the area of its parts' own boxes. */
  leastPairSaving: 0.03,
  /** Different parts are paired only among those that waste the most, up to this many convex pieces in all. */
  mostPairedPieces: 60,
  mostPairedForms: 8,
  /** Of this many ways to pair the parts, the one with the smallest boxes is taken. */
  groupings: 6,
  /** Pairs are chosen by how well they fill their boxes, give or take up to this. */
  pairBlur: 0.08,
  /** Parts that fill this share of their boxes are packed as boxes even where not all of those can fit. */
  boxlikeFill: 0.93,
  boxStepsAtOnce: 500,
  /** A fit gives up after this many steps for each box, beyond twice as many as its last gain took. */
  boxPatience: 400,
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
  /** Pairs are sought for this many tests of two shapes, which is about half a second. */
  mostPairingWork: 3_000_000,
  /** In a strip, boxes get this many iterations for each of the separation's: if the parts fill them, and if not. */
  boxStripRatio: { filled: 6, loose: 0.3 },
  filledBox: 0.98,
  mostStripBoxes: 600,
  /** Their strip begins this much longer than the best. Each cut takes this share of the waste, or of the length. */
  firstBoxStrip: 1.5,
  boxShrink: 0.15,
  leastBoxShrink: 3e-4,
  /** What one change to a sheet's pattern counts for, in tests of two shapes. */
  workPerBoxChange: 15,
}
