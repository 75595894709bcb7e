// Simulated annealing of soft parts under pressure. A separation moves only what overlaps, and must succeed everywhere
// at once. Here every part keeps trying other places, and gains that lie far apart add up.
import { geometric } from '../../geometric'
import type { Wall } from '../contact/wall'
import { Nest } from '../search/nest'
import { squeeze } from '../search/relax'
import { Separator } from '../search/separator'
import type { Stage } from '../stage'
import { MELT, TUNING } from '../tuning'
import type { Packing } from './packing'

/** The area that the container's box gains when its size grows by 1. */
const frontOf = ({ edges, rates }: Wall): number =>
  (rates[2] - rates[0]) * (edges[3] - edges[1]) + (rates[3] - rates[1]) * (edges[2] - edges[0])

/** The melts' work against that of the separations. The more parts there are, the better they compare. */
export const meltRatioFor = (parts: number): number =>
  parts < MELT.fewestParts || parts > MELT.mostParts
    ? 0
    : Math.min(MELT.mostRatio, Math.max(MELT.leastRatio, parts * MELT.ratioPerPart))

export class Melter {
  private flightsPerIteration = 0

  constructor(
    private readonly stage: Stage,
    private readonly wall: Wall,
    private readonly leastSize: number,
    private readonly sheet: number,
  ) {}

  /** Melts a layout, which may overlap, for about this long. Returns a valid one that is smaller than `toBeat`. */
  melt(start: Packing, iterations: number, toBeat: number): Packing | undefined {
    const { job, effort } = this.stage
    const nest = new Nest(job, this.wall.resized(start.size), start.spots, 0, [this.sheet])
    const flights = Math.max(MELT.leastFlights, this.flightsPerIteration * iterations)
    const first = effort.iterations
    const size = this.anneal(nest, flights)
    this.flightsPerIteration = flights / (1 + effort.iterations - first)
    if (!(size > 0 && size < toBeat)) return undefined
    nest.wall = this.wall.resized(Math.max(size, this.leastSize))
    return this.harden(nest, toBeat) ? { size: nest.wall.size, spots: nest.movable() } : undefined
  }

  /** Returns the size of the container round the soft parts, once they are cold. */
  private anneal(nest: Nest, flights: number): number {
    const { job, random, effort } = this.stage
    const { calls } = nest
    const front = frontOf(nest.wall)
    const warmths = [geometric(MELT.firstWarmth, random.next()), MELT.lastWarmth]
    let { size } = nest.wall
    calls.seed(random.below(2 ** 31))
    calls.beginMelt()
    for (let flight = 0; flight < flights && !effort.isOver(); flight++) {
      const pressure = geometric(MELT.pressures, flight / flights)
      const temperature = pressure * geometric(warmths, flight / flights)
      calls.fly(temperature, pressure * front)
      job.collider.counted(calls.jump(temperature))
    }
    for (let flight = 0; flight < MELT.quenchFlights; flight++) {
      const progress = flight / MELT.quenchFlights
      const pressure = geometric([MELT.pressures[1], MELT.quenchedPressure], progress)
      const temperature = pressure * geometric([MELT.lastWarmth, MELT.quenchedWarmth], progress)
      size = job.collider.counted(calls.fly(temperature, pressure * front))
    }
    return size
  }

  /** Soft parts fit across a strip where hard ones do not. No length mends that, but a separation may. */
  private harden(nest: Nest, toBeat: number): boolean {
    const { random, effort } = this.stage
    if (squeeze(nest, effort, this.leastSize, toBeat)) return true
    const size = Math.min(nest.wall.size * (1 + MELT.separatingRoom), (nest.wall.size + toBeat) / 2)
    nest.wall = this.wall.resized(size)
    const isSeparate = new Separator(nest, random, effort).run(TUNING.shrinkPatience, 2)
    return squeeze(nest, effort, this.leastSize, isSeparate ? size : toBeat) || isSeparate
  }
}
