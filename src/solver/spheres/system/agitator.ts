import type { Random } from '../../../geometry/math/random'
import { TUNING } from '../tuning'
import type { MovableCopy } from './contents'
import type { Relaxer } from './relaxer'
import type { System } from './system'

/** The kernel's dynamics know lone round spheres with one gap, in a box, a round ball or a cylinder. */
export function canAgitate({ scene, hasBodies, arrays, copies, dimension }: System): boolean {
  const isPlainWall = ({ p, coefficients, needsRim }: (typeof scene.walls)[number]): boolean =>
    !needsRim && (p === 2 || (p === 0 && coefficients.filter(Boolean).length === 1))
  const flatAxes = scene.walls
    .filter(({ p }) => p === 0)
    .map(({ coefficients }) => coefficients.findIndex(Boolean))
  return (
    !hasBodies &&
    dimension <= 3 &&
    scene.plainExponent === 2 &&
    scene.walls.every(isPlainWall) &&
    new Set(flatAxes).size === flatAxes.length &&
    scene.walls.length - flatAxes.length <= 1 &&
    !scene.problem.balance &&
    arrays.gapTable.length === 1 &&
    copies.every(
      ({ shape, firstSphere }) => !shape.linkage && arrays.wallGaps[firstSphere] === arrays.wallGaps[0],
    )
  )
}

/** Runs the kernel's molecular dynamics with swaps on a system, under the relaxer's pressure. */
export class Agitator {
  /** `bySize` has all copies that are not deferred, from the smallest. */
  constructor(
    private readonly relaxer: Relaxer,
    bySize: MovableCopy[],
    private readonly random: Random,
    swapReach: number,
  ) {
    const { arrays, kernel } = relaxer.system
    const radii = bySize.map(({ shape }) => shape.radii[0])
    const reach = (swapReach * radii.reduce((sum, radius) => sum + radius, 0)) / radii.length
    let larger = 0
    let tooLarge = 0
    bySize.forEach(({ firstSphere }, rank) => {
      while (radii[larger] <= radii[rank]) larger++
      // The next size is always in reach.
      const largest = Math.max(radii[larger] ?? Infinity, radii[rank] + reach)
      while (radii[tooLarge] <= largest) tooLarge++
      arrays.ranked[rank] = firstSphere
      arrays.swapRanges.set([larger, tooLarge - larger], 2 * rank)
    })
    kernel.set({ rankedCount: bySize.length })
  }

  /**
   * One flight from fresh velocities, after which the size gives way to the mean force on it. `coldness` is the
   * reduced pressure, PV / NkT.
   */
  fly(coldness: number): void {
    const { system, pressure } = this.relaxer
    const { scales, size, sizeStep, copies } = system
    const { flightSteps, timeStep, flightSkin, pistonGain } = TUNING
    const temperature = (pressure * scales.sizeUnit(size)) / (scales.growingAxes * copies.length * coldness)
    const seed = this.random.below(2 ** 32)
    const skin = flightSkin * scales.spacing(size)
    const slope = system.calls.agitate(flightSteps, timeStep, temperature, skin, seed)
    const change = -pistonGain * sizeStep ** 2 * (slope + pressure)
    // In a tangle the force is wild, and a scale must keep its sign.
    const most = TUNING.pistonStroke * scales.sizeUnit(size)
    system.size = size + Math.max(-most, Math.min(most, change))
  }
}
