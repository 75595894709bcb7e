import type { Kernel } from '../kernel'
import type { Scene } from '../scene/scene'
import { TUNING } from '../tuning'
import type { Contents } from './contents'
import type { SizeRule } from './size-rule'

/** Doubles in each `Term` of the kernel. */
export const TERM_LENGTH = 16
const MOST_PAIRS = 40_000_000

/** The kernel's arrays that the host reads or writes; `../../assembly/state.ts` explains each. */
export type Arrays = Record<
  | 'variables'
  | 'gradient'
  | 'centers'
  | 'radii'
  | 'radiusRates'
  | 'wallGaps'
  | 'gapTable'
  | 'drawn'
  | 'turns'
  | 'turnSteps'
  | 'terms'
  | 'rimPoints'
  | 'touchPoints'
  | 'linkLengths'
  | 'weightShares'
  | 'balanceTarget'
  | 'probe',
  Float64Array
> &
  Record<
    | 'owners'
    | 'gapClasses'
    | 'firstSpheres'
    | 'turnStarts'
    | 'touchSpheres'
    | 'links'
    | 'absent'
    | 'ranked'
    | 'swapRanges',
    Int32Array
  >

export interface Memory {
  kernel: Kernel
  arrays: Arrays
  anchorStart: number
  freeCount: number
  /** False where every body is one sphere, so that the variables are the centres themselves. */
  hasBodies: boolean
}

export const turnVariables = (dimension: number): number => (dimension * (dimension - 1)) / 2

export function allocate(
  scene: Scene,
  kernel: Kernel,
  contents: Contents,
  sizeRule: SizeRule,
  termCount: number,
  gapClassCount: number,
): Memory {
  const { dimension, rimPoints } = scene
  const { copies, fixed, freeSpheres, freeBodies, pinned } = contents
  const sphereCount = freeSpheres + fixed.length
  const bodyCount = freeBodies + fixed.length
  const hasBodies =
    scene.extension !== undefined ||
    freeBodies < freeSpheres ||
    (sizeRule.kind === 'scale' && pinned.some(({ shape }) => shape.radii.length > 1))
  const turning = copies.filter(({ shape }) => shape.turnsFreely && !shape.linkage).length
  const anchorStart = 4 + 2 * Math.ceil((turning * turnVariables(dimension)) / 2)
  const freeCount = anchorStart + freeBodies * dimension
  const linkCount = copies.reduce((sum, { shape }) => sum + (shape.linkage?.links.length ?? 0), 0)
  const touches = rimPoints.length > 0 ? 24 * sphereCount : 0
  const pairCapacity = Math.min(
    (sphereCount * (sphereCount - 1)) / 2 + 1,
    Math.max(2_000_000, 30 * dimension * sphereCount),
    MOST_PAIRS,
  )
  const siteCapacity = hasBodies ? 0 : 20 * dimension * sphereCount
  const cellCapacity = 6 * sphereCount + 64
  const coordinates = sphereCount * dimension
  const variables = anchorStart + bodyCount * dimension
  const historyLength = TUNING.historyLength
  const extra = scene.extension?.lengths(contents, pairCapacity)
  const arrays = kernel.allocate(
    {
      ...extra?.doubles,
      variables,
      gradient: variables,
      centers: hasBodies ? coordinates : 0,
      centerGradient: hasBodies ? coordinates : 0,
      radii: sphereCount,
      radiusRates: sphereCount,
      wallGaps: sphereCount,
      gapTable: gapClassCount ** 2,
      drawn: hasBodies ? coordinates : 0,
      turns: bodyCount * dimension ** 2,
      turnSteps: bodyCount,
      terms: termCount * TERM_LENGTH,
      rimPoints: rimPoints.length * dimension,
      touchPoints: touches * dimension,
      linkLengths: 2 * linkCount,
      weightShares: sphereCount,
      balanceTarget: dimension,
      probe: dimension,
    },
    {
      ...extra?.integers,
      owners: sphereCount,
      gapClasses: sphereCount,
      firstSpheres: bodyCount + 1,
      turnStarts: bodyCount,
      touchSpheres: touches,
      links: 4 * linkCount,
      ranked: freeSpheres,
      swapRanges: 2 * freeSpheres,
      absent: copies.length + pinned.length + 2,
    },
    {
      listedCenters: 8 * coordinates,
      nearWall: 4 * sphereCount,
      cellStarts: 4 * cellCapacity,
      cellMembers: 4 * sphereCount,
      spherePlaces: 4 * sphereCount,
      sieve: 16 * (sphereCount + 4),
      sphereLevels: 4 * sphereCount,
      gathered: 4 * sphereCount,
      history: 4 * (freeCount + 8) * (2 * historyLength + 3),
      pairs: 8 * pairCapacity,
      pairNeeds: 8 * pairCapacity,
      pairRates: 8 * pairCapacity,
      sites: 16 * (sphereCount + 1),
      siteMotions: 32 * freeSpheres,
      siteNeighbours: 4 * (siteCapacity + 4),
      siteStarts: 4 * (freeSpheres + 1),
      rankedSites: 4 * sphereCount,
      ...extra?.workspace,
    },
  )
  if (!hasBodies) {
    arrays.centers = arrays.variables.subarray(anchorStart)
    kernel.set({
      centers: arrays.centers.byteOffset,
      centerGradient: arrays.gradient.byteOffset + 8 * anchorStart,
    })
  }
  kernel.set({
    sphereCount,
    freeSpheres,
    bodyCount: hasBodies ? bodyCount : 0,
    anchorStart,
    freeCount,
    linkCount,
    siteCapacity,
    touchCount: 0,
  })
  kernel.set({ pairCapacity, cellCapacity, historyLength, gapClassCount, rimPointCount: rimPoints.length })
  return { kernel, arrays, anchorStart, freeCount, hasBodies }
}
