/** How closely the search follows the drawing. Lengths are shares of a part's size. */
export interface Detail {
  /** How far a convex piece may be grown to spare it corners. */
  slack: number
  mostPieces: number
  /** The share of a part's area that one more piece must win back. */
  piecePrice: number
  /** The widest angle, in radians, of a gap's rounded corner that one chord may stand for. */
  arcStep: number
  /** Whether parts leave their stock turns for any that they may take. */
  turnsFreely: boolean
}

export const COARSE: Detail = {
  slack: 0.008,
  mostPieces: 12,
  piecePrice: 0.01,
  arcStep: 0.8,
  turnsFreely: false,
}
export const FINE: Detail = {
  slack: 0.001,
  mostPieces: 32,
  piecePrice: 0.0015,
  arcStep: 0.2,
  turnsFreely: true,
}

/** Lengths are in the job's unit, the side of a square as large as the average part. */
export const TUNING = {
  /** Units of work that make one iteration, which then takes about two milliseconds. */
  workPerIteration: 15_000,
  /** The kernel counts in smaller units. */
  kernelWorkPerUnit: 100,
  /** The coarse stage ends at this share of the budget, or after this many iterations. */
  coarseShare: 0.4,
  coarseIterations: 25_000,
  /** On several sheets, which parts lie together counts for more than the last hair between them. */
  coarseShareOfSheets: 0.8,

  /** A move tries spots anywhere and spots nearby, and descends from the best few. */
  farSamples: 10,
  nearSamples: 2,
  descents: 3,
  descentSteps: 2,
  eagerness: 1,
  leastLookChance: 0.05,
  hope: 1.5,
  /** What a step of one radius costs a descent, as a share of the overlap that it has. */
  distrust: 0.1,
  /** Added to every depth, so that few deep overlaps cost less than many shallow ones. */
  contactCost: 0.015,
  /** An overlap counts for the two parts' areas to this power. */
  sizeFactorPower: 0.4,
  /** What stands for that power of the area of a wall or an obstacle. */
  wallFactor: 1.5,

  // Fields
  /** How often a move takes its leads from a field, if it can have one, and how many nodes that holds. */
  fieldChance: 1,
  fieldNodes: 3000,
  /** The nodes' spacing, as a share of the part's size, which counts for no less than the second. */
  nodeSpacing: 0.15,
  leastNodeSize: 0.4,
  nodePower: 0.5,
  /** The depth that a map overlooks, as a share of the spacing. */
  fieldOptimism: 0.3,
  /** The work that goes into new maps, against that of the moves. */
  mapShare: 1,
  mostMappedForms: 256,

  /** Each round multiplies an overlapping pair's weight by a factor in this range, and fades the others. */
  leastGrowth: 1.08,
  mostGrowth: 1.35,
  fading: 0.99,
  /** Rounds without progress before a separation goes back to its best, and how often it may. */
  patience: 100,
  strikes: 3,
  /** Overlaps shallower than this in all may yield to a joint relaxation. */
  relaxDepth: 0.05,

  /** The share by which a container shrinks at a time. */
  firstShrink: 0.04,
  earlyShrink: 0.006,
  lateShrink: 0.001,
  /** Failures at one size before the search goes back to its best valid layout. */
  triesPerSize: 15,
  /** A failed try is shaken further if it overlaps at most this much more than the one before. */
  accept: 1.6,
  /** A step is up to this many times the usual one, since some gains come only in jumps. */
  spread: 3,

  // Turns
  /** A move of a part that turns freely samples this many random turns, and as many from its stock. */
  oddForms: 3,
  smallTurnTries: 5,

  // Joint relaxation
  /** The falling pressures under which a container is squeezed. */
  pressures: [0.03, 0.003, 0.0003],
  historyLength: 6,
  workPerRelaxStep: 10,
  workPerVariable: 0.3,
  longestStep: 0.25,
  /** A descent is judged by its progress over this many steps. */
  progressWindow: 8,

  // No-fit tables
  mostTabledForms: 1024,
  mostPiecePairs: 900,
  mostTableBytes: 64 * 2 ** 20,

  // First layouts
  /** With this many copies on a sheet a pattern always wins, and dropping them is slow. */
  tooManyToDrop: 2000,
  /** Among more kinds than this, one much like a kind that found no room is not tried. */
  kindsWorthSkipping: 100,
  fewestInPattern: 8,
  /** How many shifts of one row along the next are tried, and how many stretches of a row. */
  rowShifts: 12,
  rowStretches: [1, 1.15, 1.4, 1.732, 2],
  mostPatternForms: 12,
  /** Past an obstacle, a box moves on by at least this share of the container. */
  leastColumnStep: 1 / 300,
  /** How often a container is enlarged before a first layout is given up. */
  mostGrowths: 45,
}
