// A genetic search for strips, whose two ends hardly depend on each other. When a population has gone stale, a larger
// one begins afresh.
import type { Random } from '../../../geometry/math/random'
import { cross } from '../moves/cross'
import { MELTINGS, TUNING } from '../tuning'
import { admitTo, type Found } from './screening'
import type { Walker } from './walker'

export class Breeding {
  private population: Found[] = []
  private capacity = TUNING.firstPopulation
  /** Children since the best of the population was born. */
  private idle = 0

  constructor(
    private readonly walker: Walker,
    private readonly random: Random,
  ) {}

  /** One short melt: of a random start while the population has room, and then of a cross. */
  next(hops: number, reference: number): Found | undefined {
    const { walker, random } = this
    if (this.idle > TUNING.staleGenerations * this.capacity) {
      this.population = []
      this.capacity = Math.ceil(this.capacity * TUNING.populationGrowth)
      this.idle = 0
    }
    const { population } = this
    const isFounder = population.length < this.capacity
    if (isFounder) walker.restart(reference, 0, TUNING.quenchSoftness)
    else cross(walker.movables, random.pick(population).state, random.pick(population).state)
    const found = walker.melt(hops, reference, isFounder ? MELTINGS.founder : MELTINGS.crossed)
    admitTo(population, found, this.capacity, walker.system)
    this.idle = population[0] === found ? 0 : this.idle + 1
    return found
  }
}
