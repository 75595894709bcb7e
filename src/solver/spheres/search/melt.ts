// Spheres that may swap radii stay fluid down to temperatures at which others are stuck, and so freeze denser
// (Ninarello, Berthier and Coslovich, 2017).
import { geometric } from '../../geometric'
import type { Movables } from '../moves/movables'
import { Agitator, canAgitate } from '../system/agitator'
import type { Relaxer } from '../system/relaxer'
import { TUNING, type Melting } from '../tuning'
import type { Schedule } from './basin-hopping'

/** Whether most copies have others of nearly their size. A swap across a wide step is all but never accepted. */
function hasCloseSizes({ kinds, copies }: Movables): boolean {
  const radii = kinds.map(([{ shape }]) => shape.radii[0])
  const meanRadius = copies.reduce((sum, { shape }) => sum + shape.radii[0], 0) / copies.length
  const isClose = (kind: number): boolean => radii[kind + 1] - radii[kind] < TUNING.closeSizes * meanRadius
  const close = kinds.filter((_, kind) => isClose(kind) || isClose(kind - 1))
  return close.flat().length > copies.length / 2
}

/** The share of the walks that melt. */
export function meltShareOf(movables: Movables): number {
  const { system, copies } = movables
  if (copies.length < TUNING.fewestMelted || copies.length > TUNING.mostMelted || !canAgitate(system))
    return 0
  if (!hasCloseSizes(movables)) return 0
  return copies.length < TUNING.fewCopies ? TUNING.fewMeltShare : 1
}

interface Cooling extends Schedule, Melting {
  /** The size for which every softness is meant. */
  reference: number
}

/**
 * Simulated annealing by molecular dynamics, in which each flight counts as a hop. Now and then it is quenched, at
 * the relaxer's present softness, to see which minimum lies below. Leaves the system in the lowest of these.
 */
export function melt(relaxer: Relaxer, movables: Movables, schedule: Cooling): void {
  const { system, softness, levelUnit } = relaxer
  const { meltSoftness, coldness } = TUNING
  const { reference, cooled } = schedule
  const along = (range: number[], progress: number): number =>
    geometric(range, cooled + (1 - cooled) * progress)
  const agitator = new Agitator(relaxer, movables.bySize, movables.random, schedule.swapReach)
  relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision)
  const fluid = system.save()
  const lowest = system.save()
  let lowestLevel = relaxer.level
  for (let flights = 0, nextQuench = 0, progress; (progress = schedule.progress(flights)) < 1;) {
    relaxer.press(along(meltSoftness, progress), reference)
    do {
      agitator.fly(along(coldness, progress))
      schedule.afterHop?.()
    } while ((progress = schedule.progress(++flights)) < 1 && flights < nextQuench)
    system.save(fluid)
    const workBefore = relaxer.work
    const cutoff = lowestLevel + TUNING.quenchWindow * levelUnit
    relaxer.press(softness, reference)
    relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision, cutoff)
    nextQuench = flights + TUNING.flightsPerQuenchStep * (relaxer.work - workBefore)
    if (relaxer.level < lowestLevel) system.save(lowest)
    lowestLevel = Math.min(lowestLevel, relaxer.level)
    if (relaxer.level < cutoff) schedule.onLow?.()
    system.restore(fluid)
  }
  system.restore(lowest)
}
