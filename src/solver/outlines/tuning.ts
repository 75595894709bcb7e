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
  /** Whether an outline of many corners counts as its hull. */
  takesHulls?: boolean
}

export const COARSE: Detail = {
  slack: 0.008,
  mostPieces: 12,
  piecePrice: 0.01,
  arcStep: 0.8,
  turnsFreely: false,
}
export const SKETCH: Detail = { ...COARSE, slack: 0.02, mostPieces: 1, takesHulls: true }
export const FINE: Detail = {
  slack: 0.001,
  mostPieces: 32,
  piecePrice: 0.0015,
  arcStep: 0.2,
  turnsFreely: true,
}

/** The fewer different parts a job has, the fewer tables it makes, and the more pieces it can afford for each. */
export const DETAILS = [
  {
    mostKinds: 4,
    coarse: { ...COARSE, slack: 0.004, mostPieces: 28, piecePrice: 0.001 },
    fine: { ...FINE, mostPieces: 64, piecePrice: 0.0005 },
  },
  { mostKinds: 64, coarse: { ...COARSE, slack: 0.004, mostPieces: 18, piecePrice: 0.004 }, fine: FINE },
  { mostKinds: Infinity, coarse: COARSE, fine: FINE },
]

/** Lengths are in the job's unit, the side of a square as large as the average part. */
export const TUNING = {
  /** Units of work that make one iteration, which then takes about two milliseconds. The kernel's are smaller. */
  workPerIteration: 15_000,
  kernelWorkPerUnit: 100,
  /** The coarse stage ends at this share of the budget, or after this many iterations. */
  coarseShare: 0.4,
  coarseIterations: 25_000,
  /** Where no part turns freely, the fine stage has less to find. */
  coarseShareOfListedTurns: 0.82,
  /** On several sheets, which parts lie together counts for more than the last hair between them. */
  coarseShareOfSheets: 0.8,

  // Moves
  /** A part looks at other spots by this chance, plus the square of `eagerness` times its cost over the usual one there. */
  leastLookChance: 0.075,
  eagerness: 0.38,
  /** Without a field, a look tries spots anywhere and spots nearby. */
  farSamples: 10,
  nearSamples: 2,
  /** It descends from the best few, but from no further lead of a field that costs `hope` times what the part does. */
  descents: 3,
  hope: 1.75,
  descentSteps: 3,
  /** What a step of one radius costs a descent, as a share of the overlap that it has. */
  distrust: 0.04,
  /**
   * An overlap costs the root of its depth plus `contactCost`, which favours few overlaps, and `depthCost` times its
   * depth. Without that, all overlap gathers in one part that has no room at all, and stays there.
   */
  contactCost: 0.017,
  depthCost: 1.5,
  /** An overlap counts for the two parts' areas to this power. A wall or an obstacle counts for the second. */
  sizeFactorPower: 0.36,
  wallFactor: 1.5,
  /** A move of a part that turns freely samples this many random turns beside its stock. */
  oddForms: 3,
  smallTurnTries: 5,

  // Fields
  fieldNodes: 7000,
  /** The nodes' spacing, as a share of the part's size, which counts for no less than the second. */
  nodeSpacing: 0.15,
  leastNodeSize: 0.4,
  /** The depth that a map overlooks, as a share of the spacing. */
  fieldOptimism: 0.2,
  /** The work that may go into new maps, against that of the moves. */
  mapShare: 1,
  /** With more convex pieces than this in all forms together, maps take longer to make than they save. */
  mostMappedPieces: 4000,
  mostMapBytes: 48 * 2 ** 20,

  // Separation
  /** Each round multiplies an overlapping pair's weight by a factor in this range, and fades the others. */
  leastGrowth: 1.06,
  mostGrowth: 1.28,
  fading: 0.988,
  /** Rounds without progress before a separation goes back to its best, and how often it may. */
  patience: 100,
  strikes: 3,
  /** Progress is a fall of the overlap by this share. In that sum, each counts more by the second times its depth. */
  progress: 0.13,
  deepPenalty: 3.2,
  /** Overlaps shallower than this in all may yield to a joint relaxation. */
  relaxDepth: 0.04,

  // Shrinking
  /** The share by which a container shrinks at a time. Steps are hasty until they have been halved to the second. */
  firstShrink: 0.05,
  leastHastyShrink: 0.008,
  earlyShrink: 0.004,
  lateShrink: 0.0015,
  /** A step is up to this many times the usual one, since some gains come only in jumps. */
  spread: 2.2,
  hastyPatience: 18,
  shrinkPatience: 130,
  shrinkStrikes: 3,
  /** Failures at one size before the search goes back to its best valid layout. */
  triesPerSize: 23,
  /** A failed try is shaken further if it overlaps at most this much more than the one before. */
  accept: 1.32,
  /** A try that overlaps this much more than the one before gets no further strike. */
  hopeless: 2.1,
  /** Each of the two parts that a shake swaps is the largest of this many. */
  tournament: 4,

  // The race
  /** The share of a stage that it takes: if that is the last, and if not. */
  raceShare: 0.8,
  coarseRaceShare: 0.95,
  /** The first heat is as long as the first runner takes to fail this often. A race needs room for some of those. */
  failuresToStall: 2,
  leastHeats: 3,
  /** And it takes at least this share of the stage: a shorter one would rank the runners by luck. */
  leastHeatShare: 0.01,
  /** One runner in this many goes on to the next heat, which ends after `heatGrowth` times as many iterations. */
  fieldPerPromotion: 3,
  heatGrowth: 2.5,
  /** A new runner's choices are drawn from those of the best few, with this many votes added for each side. */
  voters: 4,
  recipeDoubt: 0.7,
  /** The order in which a runner's parts are dropped is blurred by up to this factor of their bulk. */
  orderBlur: 2,

  // Breeding
  /** After the first few runners in a strip, this share keep the ends of earlier ones. */
  founders: 5,
  bredShare: 0.7,
  /** The ends come from so many of the best runners, and by this chance from two of them. */
  parents: 5,
  crossShare: 0.3,
  /** The share of the strip that the two ends take. */
  keptShare: [0.3, 0.7],

  // Glued pairs
  /** A kind is paired if it has this share of all area, and its pair saves the second share of their room. */
  leastGluedShare: 0.04,
  leastGluedSaving: 0.03,
  /** What the box counts for in that room, against the hull. */
  pairBoxWeight: 0.2,
  /** The first new runner takes the pairs that fill this share of their hull. */
  likelyPairFill: 0.85,
  mostGluedForms: 8,
  spareFormIds: 64,

  // Joint relaxation
  /** The falling pressures under which a container is squeezed. */
  pressures: [0.02, 0.003, 0.0003],
  longestStep: 0.25,
  /** A descent is judged by its progress over this many steps. */
  progressWindow: 8,
  /** It ends when that progress is less than a share of the energy. */
  relaxing: { mostSteps: 600, leastDrop: 0.08 },
  squeezing: { mostSteps: 300, leastDrop: 0.004 },

  // No-fit tables
  mostTabledForms: 1024,
  mostPiecePairs: 900,
  mostTableBytes: 64 * 2 ** 20,
  workPerPiecePair: 400,
  /** For each pair of pieces: the kernel's work without a table, after which one is made. */
  tablePrice: 80_000,

  // First layouts
  /** With more corners than this in all outlines, one thread begins with a layout of their hulls. */
  sketchedCorners: 50_000,
  /** With this many copies on a sheet a pattern always wins, and dropping them is slow. */
  tooManyToDrop: 2000,
  /** Among more kinds than this, one much like a kind that found no room is not tried. */
  kindsWorthSkipping: 100,
  fewestInPattern: 8,
  /** How many shifts of one row along the next are tried, and how many stretches of a row. */
  rowShifts: 12,
  rowStretches: [1, 1.15, 1.4, 1.732, 2],
  mostPatternForms: 12,
  /** A kind gets a band with this many copies, this share of all area, and this share of the typical part's. */
  fewestInBand: 4,
  leastBandShare: 0.03,
  leastBandedArea: 0.25,
  /** A band is the best of so many patterns in so many phases, give or take this share of the part's radius. */
  bandPatterns: 8,
  bandPhases: 8,
  bandBlur: 0.15,
  /** Past an obstacle, a box moves on by at least this share of the container. */
  leastColumnStep: 1 / 300,
  /** How often a container is enlarged before a first layout is given up. */
  mostGrowths: 45,
}

/** For melts, whose parts have the mass 1 and meet with the stiffness 1. */
export const MELT = {
  fewestParts: 8,
  mostParts: 3000,
  /** Their work against that of the separations. */
  ratioPerPart: 1 / 400,
  leastRatio: 0.15,
  mostRatio: 0.6,
  /** One takes this share of the work on its layout so far. */
  length: 0.08,
  leastFlights: 700,
  /** The chance that it begins from a failed try, if there is one, and not from the best layout. */
  stuckChance: 0.5,

  // Cooling. Warmth is temperature over pressure: about the free area round each part.
  pressures: [0.005, 0.002],
  firstWarmth: [0.009, 0.02],
  lastWarmth: 0.0065,
  quenchFlights: 60,
  quenchedPressure: 0.0006,
  quenchedWarmth: 0.0002,
  /** The share by which the container grows for a separation afterward. */
  separatingRoom: 0.003,

  // Flights
  /** The piston's mass, as a share of the parts'. */
  pistonShare: 0.2,
  flightSteps: 4,
  /** How far beyond touching a pair is listed, in the ways that a part goes in a flight. */
  skin: 3,
  /** The share of its speed that a part loses to the thermostat in a flight. */
  friction: 0.03,

  // Jumps
  /** The temperature of a jump against the melt's, for a part of average area. */
  jumpHeat: 0.45,
  /** A part's present energy counts this many times, so that those which are pressed leave sooner. */
  blame: 1.65,
  /** Tries for each part and flight. */
  swaps: 0.35,
  turns: 0.08,
  hops: 0.025,
  /** A swap's partner is within this share of the ranks by area. */
  swapWindow: 0.14,
  hopNodes: 1500,
  slideSteps: 3,
  /** A slide may begin this far above the energy allowed, for a part of average area. */
  slideLeeway: 0.04,
}
