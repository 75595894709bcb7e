import { STYLES, type Style } from '../spheres/tuning'

/** What differs from the search for spheres that do not turn. Its other values are in `../spheres/tuning.ts`. */
export const TUNING = {
  /** A nearly flat side is rounded outward by this share of the softness. */
  rounding: 0.1,
  /** The overlap that is left, as a multiple of that between spheres that do not turn. */
  tolerance: 10,
  /** What a sphere costs in a step, in spheres that do not turn. */
  stepCost: 12,
  /** With more pairs of corners than this, the cost grows as their square: two faces meet corner by corner. */
  fewCorners: 10,
  /** A body this many times as long as it is thick, or with a p this high, has several locally best axes. */
  slender: 2,
  boxyExponent: 6,
  /** Pairs of planes around a ball that is both curved and cut, by dimension. */
  tangentPairs: [0, 0, 64, 48],
  /** The same around a cylinder, which a term is if one axis is this many times its ball's extent. */
  ringPairs: 20,
  straightness: 100,

  /** The share of starts that stack boxes, where a lattice would do too. */
  stackShare: 0.3,
}

const CURVED: Style = {
  ...STYLES.mixed,
  softness: { fresh: [0.01, 0.06], revisit: [0.003, 0.03] },
  hopsPerTurnable: 10,
  turningHeat: 0.15,
  crystalShare: 0.2,
  firstCrystals: 4,
}

export const TURNING_STYLES = {
  curved: CURVED,
  flat: { ...CURVED, softness: { fresh: [0.02, 0.15], revisit: [0.01, 0.1] } },
} satisfies Record<string, Style>
