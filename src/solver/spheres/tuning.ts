/**
 * The values that steer the sphere search. Softness is the typical overlap under pressure, as a share of a
 * radius. Heat is the share of hops that may go uphill.
 */
export const TUNING = {
  // Relaxing
  historyLength: 5,
  /** How far beyond touching a pair is listed, in radii. */
  skin: 0.8,
  /** A descent is given up when this many times its recent progress would not reach the threshold. */
  patience: 5,
  hopSteps: 600,
  /** The gradient at which a descent ends, as a share of one contact's force. */
  hopPrecision: 0.03,
  /** Two minima this close, in what one contact adds, are taken for the same. */
  sameLevel: 0.02,

  // Softness outside walks
  firstSoftness: 0.02,
  fittingSoftness: 0.005,

  // Cooling
  heat: 0.15,
  leastHeat: 0.02,
  /** A walk has the full heat if this share of its hops is as many as its ways to be kicked. */
  heatHops: 0.15,
  /** The heat at a walk's end, as a share of that at its start. */
  cooling: 0.2,
  temperatureGain: 0.5,

  // Moves
  moveMemory: 2000,
  /** Probes for a hole, for each sphere. */
  holeSamples: 0.7,
  probeSteps: 3,
  uprightShare: 0.25,
  posesPerHole: 48,
  /** The greatest share of the bulk that sits out, and the share of the walk for which it does. The rest has less heat. */
  mostDeferred: 0.015,
  hopsWhileDeferred: 0.75,
  heatAfterDeferring: 0.5,

  // Melting. Lengths are in mean radii.
  fewestMelted: 12,
  mostMelted: 5000,
  /** The best layout of a few copies may be a narrow one, which a fluid seldom visits, so most of their walks hop. */
  fewCopies: 25,
  fewMeltShare: 0.4,
  /** A try at a fit that has fewer hops than this left does not melt. */
  fewestFlights: 100,
  /** Sizes at most this far apart swap often enough for a melt to beat hopping. */
  closeSizes: 0.15,
  /** From the start of a melt to its end: the softness, and the reduced pressure PV / NkT. */
  meltSoftness: [0.025, 0.01],
  coldness: [42, 170],
  flightSteps: 64,
  /** A contact rings once in about seven steps. */
  timeStep: 0.42,
  flightSkin: 0.5,
  /** After a flight the size moves by this share of what would balance its force, and at most by this share of itself. */
  pistonGain: 0.7,
  pistonStroke: 0.01,
  quenchSoftness: 0.005,
  /** Flights between quenches, for each step that the latest took. */
  flightsPerQuenchStep: 0.2,
  /** Minima within this many contacts of the lowest may be tightened. */
  quenchWindow: 2,
  /** The rest of a melted walk hops, with this heat. */
  heatAfterMelting: 0.03,
  /** A melt gains little from the walks before it, so these grow faster. */
  meltGrowth: 5,
  /** The share of the full-length walks that kick and melt a good layout, in short melts. */
  remeltShare: 0.6,
  remeltHopsPerCopy: 8,

  // Breeding
  /** The share of a strip's full-length walks that go to it. */
  breedShare: 0.8,
  firstPopulation: 8,
  populationGrowth: 1.5,
  /** A population is stale after this many children for each member, none of which was its best. */
  staleGenerations: 15,
  crossHopsPerCopy: 8,

  // Tightening
  tightenSteps: 1000,
  /** Each stage has this share of the pressure before. */
  tightenRatio: 0.15,
  tightenPrecision: 1e-3,

  // Large layouts
  manySpheres: 300,
  /** In 2D; as many again for each further dimension. */
  patchSpheres: 25,
  patchHopsPerCopy: 3,
  patchHeat: 0.03,

  // Walks
  hopsPerCopy: 3,
  /** Times the fourth power of the number of sizes: twenty want many short walks, and fifty a few long ones. */
  hopsForKinds: 0.025,
  firstHops: 30,
  /** The last walk is planned this much too long, so that the budget ends its cooling. */
  lastWalkExcess: 1.5,
  /** An early walk is this many times as long as all before it. */
  growth: 2,
  /** The share of the budget after which only tightening is left. */
  lastHop: 0.97,
  eliteCount: 6,
  crystalsPerHop: 0.07,
  crystalPieces: 9,
  /** Threads search on their own for this share of the budget, so that they do not all follow one early lead. */
  sharingStart: 0.4,

  // Fixed containers
  /** Volumes may be estimates, so only this excess rules a load out. */
  volumeDoubt: 1.05,
  /** The hops of the shortest try at a fit. Longer tries are powers of two times as long. */
  fillingHops: 8,
  forcingHops: { oneSheet: 30, manySheets: 8 },
  /** A fresh fill finds a pattern that all sheets can repeat, which moving single copies does not. */
  restartShare: 0.5,
  /** The share of the free room that a fill tries at once: at first, and after a shape has failed. */
  firstBatchShare: 0.5,
  laterBatchShare: 0.2,
  shapesWorthSkipping: 12,
  compactingSteps: 8,

  // Limits of tightening and of starts
  /** Sizes this close, for their unit, are the same. */
  sameSize: 1e-10,
  finalSoftness: 2e-11,
  /** What is not valid with this much room is tangled, and more room would only stretch the tolerance. */
  mostSlack: 4,
  mostUntangled: 300,
  /** From here on, memory order decides the speed. */
  copiesWorthSorting: 2000,
  /** About this many sphere-steps pass between two looks at the budget. */
  workBetweenChecks: 200_000,
}

export interface Melting {
  /** The share of the walk that is melted, and the share of the cooling that is skipped. */
  share: number
  cooled: number
  /** The widest step in size that a swap tries, in mean radii. */
  swapReach: number
}

export const MELTINGS = {
  fresh: { share: 0.95, cooled: 0, swapReach: 0.1 },
  kicked: { share: 0.95, cooled: 0.2, swapReach: 0.1 },
  founder: { share: 0.5, cooled: 0, swapReach: 0.04 },
  crossed: { share: 0.5, cooled: 0.13, swapReach: 0.04 },
} satisfies Record<string, Melting>

const MIXED = {
  /** Soft spheres show the overall pattern, and hard ones rank its fine variants. */
  softness: { fresh: [0.015, 0.04], revisit: [0.005, 0.04] },
  revisitShare: 0.3,
  revisitHeat: 0.5,
  /** The share of effort that is spread evenly over the moves, whatever they gain. */
  evenShare: 0.1,
  tighteningShare: 0.25,
  /** Minima within this many temperatures of the lowest may be tightened. */
  tightenWindow: 3,
  /** How much of the least rise seen on tightening is expected of the next minimum. */
  riseTrust: 0.7,
  hopsPerTurnable: 100,
  /** Objects that turn lock into each other, and need more heat. */
  turningHeat: 0.3,
  /** The share of the walks that start from a crystal. */
  crystalShare: 0.6,
  /** The first layout is the best of this many crystals, and any that is valid as it stands is offered so. */
  firstCrystals: 0,
}

export type Style = typeof MIXED

/** The values that depend on what is being packed. */
export const STYLES = {
  mixed: MIXED,
  // Soft spheres fit across a fixed side where hard ones do not, and so mislead.
  mixedStrip: { ...MIXED, softness: { fresh: [0.003, 0.012], revisit: [0.002, 0.01] } },
  composed: { ...MIXED, softness: { fresh: [0.015, 0.12], revisit: [0.003, 0.06] } },
  manyEqual: { ...MIXED, softness: { fresh: [0.004, 0.06], revisit: [0.0003, 0.01] } },
  // One pattern of equal spheres has many variants, whose order shows only once they are tightened.
  equal: {
    ...MIXED,
    softness: { fresh: [0.004, 0.04], revisit: [0.001, 0.01] },
    revisitShare: 0.45,
    revisitHeat: 1.5,
    evenShare: 0.05,
    tighteningShare: 0.5,
    tightenWindow: 30,
    riseTrust: 0.3,
  },
} satisfies Record<string, Style>
