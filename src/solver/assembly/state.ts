/* eslint-disable prefer-const -- the host assigns these */
// All that the host tells the kernel. Lengths are in the working frame, where the unit ball just fills the
// cube from -1 to 1. Whatever depends on the objective's variable, the size, is `base + rate · size`.
import { Doubles, Integers } from './memory'

/** The size, three unused entries, the turn variables, and the anchors of the bodies. */
export let variables = changetype<Doubles>(0)
export let gradient = changetype<Doubles>(0)
/** The variables after these belong to fixed bodies. */
export let freeCount: i32 = 0
export let anchorStart: i32 = 0
/** size = variables[0] · sizeStep, which gives the size about the stiffness of a coordinate. */
export let sizeStep: f64 = 1
export let isSizeFree: bool = false
export let pressure: f64 = 0
/** Added to every required distance, to reach strict validity in few steps. */
export let margin: f64 = 0

export let sphereCount: i32 = 0
/** The spheres after these never move. */
export let freeSpheres: i32 = 0
/** Where every body is one sphere, these two lie within `variables` and `gradient`. */
export let centers = changetype<Doubles>(0)
export let centerGradient = changetype<Doubles>(0)
export let radii = changetype<Doubles>(0)
export let radiusRates = changetype<Doubles>(0)
/** The copy that each sphere belongs to; -1 for a zone. */
export let owners = changetype<Integers>(0)
export let wallGaps = changetype<Doubles>(0)
export let gapClasses = changetype<Integers>(0)
export let gapClassCount: i32 = 1
export let gapTable = changetype<Doubles>(0)
export let largestGap: f64 = 0
export let gapRate: f64 = 0

/** Zero where every body is one sphere. */
export let bodyCount: i32 = 0
export let firstSpheres = changetype<Integers>(0)
export let drawn = changetype<Doubles>(0)
export let turns = changetype<Doubles>(0)
/** Where each body's turn variables begin; 0 for one that does not turn freely. */
export let turnStarts = changetype<Integers>(0)
export let turnSteps = changetype<Doubles>(0)
export let scaleBase: f64 = 1
export let scaleRate: f64 = 0

/** All terms, in one array: see `Term`. The norm's come first, and then the walls. */
export let terms: usize = 0
export let normTermCount: i32 = 0
export let wallCount: i32 = 0
/** The norm's p if it is a plain Lp norm, and otherwise 0. */
export let plainExponent: f64 = 0
/** The length of the cube's longest half diagonal. */
export let cornerLength: f64 = 1

/** Points of the unit ball, which stand for it at a curved wall of another shape. */
export let rimPoints = changetype<Doubles>(0)
export let rimPointCount: i32 = 0
/** More such points, each for one sphere. */
export let touchPoints = changetype<Doubles>(0)
export let touchSpheres = changetype<Integers>(0)
export let touchCount: i32 = 0

/** For each link: two spheres, the first term of its norm and the number of terms. */
export let links = changetype<Integers>(0)
/** For each link: the least and the greatest length. */
export let linkLengths = changetype<Doubles>(0)
export let linkCount: i32 = 0

/** The Euclidean term that measures imbalance; 0 for none. */
export let balanceTerm: i32 = 0
export let weightShares = changetype<Doubles>(0)
export let balanceTarget = changetype<Doubles>(0)
export let balanceStiffness: f64 = 1

export let skin: f64 = 1
export let pairCapacity: i32 = 0
export let pairs = changetype<Integers>(0)
export let pairNeeds = changetype<Doubles>(0)
export let pairRates = changetype<Doubles>(0)
export let nearWall = changetype<Integers>(0)
export let listedCenters = changetype<Doubles>(0)

export let cellCapacity: i32 = 0
export let cellStarts = changetype<Integers>(0)
export let cellMembers = changetype<Integers>(0)
export let spherePlaces = changetype<Integers>(0)
export let sieve: usize = 0
export let sphereLevels = changetype<Integers>(0)
export let gathered = changetype<Integers>(0)

/** By owner plus one: 1 for a copy that probes do not see, and 2 for a deferred copy, which nothing sees. */
export let absent = changetype<Integers>(0)
export let probe = changetype<Doubles>(0)

/** Single-precision vectors for L-BFGS: the gradient, and then steps and gradient changes in turn. */
export let history: usize = 0
export let historyLength: i32 = 0

/** The spheres as `agitate` sees them: see `sites.ts`. */
export let sites: usize = 0
export let siteMotions: usize = 0
/** The addresses of each site's neighbours, in blocks of four, and where each site's blocks begin. */
export let siteNeighbours = changetype<Integers>(0)
export let siteStarts = changetype<Integers>(0)
export let siteCapacity: i32 = 0
/** The spheres that take part, from the smallest; and for each, the first rank it may swap with and how many. */
export let ranked = changetype<Integers>(0)
export let swapRanges = changetype<Integers>(0)
export let rankedCount: i32 = 0
/** The site at which the sphere of each rank is now. */
export let rankedSites = changetype<Integers>(0)
