import type { Arrangement } from '../../../model/arrangement'
import { copiesIn } from '../../demand'
import type { Results } from '../../search'
import type { Goal } from '../../stages'
import { TUNING as BOX_TUNING } from '../boxes/tuning'
import { arrangementOf, spotsOf } from '../exchange'
import { Nest } from '../search/nest'
import { relaxGently, squeeze } from '../search/relax'
import { Separator } from '../search/separator'
import { spotAt, type Kind } from '../shapes/kind'
import type { Stage } from '../stage'
import { buildersFor } from '../starts'
import { bandedKinds, buildBands } from '../starts/bands'
import { demandBeyond, type Builder } from '../starts/builder'
import { buildColumns } from '../starts/columns'
import { dropOnto } from '../starts/drop'
import { buildLattice } from '../starts/lattice'
import { TUNING } from '../tuning'
import { trimmed, type Packing } from './packing'
import { Race } from './race'
import { Shrinker } from './shrinker'

/** Rectangles are left to the boxes, which need no race. */
const isRectangle = ({ area, stock }: Kind): boolean =>
  stock.some(({ width, height }) => area > BOX_TUNING.filledBox * width * height)

/** `min-container`: the shortest strip, or the smallest square or blank. */
export class SmallestContainer implements Goal {
  private best?: Packing
  /** What the pins and the parts' area demand. */
  private readonly leastSize: number
  private readonly isStrip: boolean
  /** The latest layout of another thread or stage that was looked at. */
  private seen?: Arrangement
  /** Whether the search began from nothing. A new layout would hardly catch up with an earlier one. */
  private isFresh = false

  constructor(
    private readonly stage: Stage,
    private readonly results: Results,
  ) {
    const { job } = stage
    this.isStrip = job.wall.rates[1] === 0
    // The area of overlapping spheres is an estimate, so only outlines count.
    const area = [...job.wanted].reduce(
      (sum, [kind, count]) => sum + (job.problem.objects[kind.object].outline ? count * kind.area : 0),
      0,
    )
    this.leastSize = Math.max(job.wall.sizeFor(job.pins), this.sizeOfArea(area))
  }

  build(): void {
    const { job } = this.stage
    this.isFresh = !this.best
    const demand = demandBeyond(job, [])
    // A part that is too wide for the strip is so at any length.
    if (this.isStrip && [...demand.keys()].some(({ stock }) => job.wall.room(stock[0], 1) < 0)) return
    const boxes = [...demand].reduce(
      (sum, [{ stock, reach }, count]) =>
        sum + count * (stock[0].width + 2 * reach) * (stock[0].height + 2 * reach),
      0,
    )
    let size = Math.max(this.leastSize, this.sizeOfArea(boxes))
    for (
      let tries = 0;
      tries < TUNING.mostGrowths && !this.best && !this.tryBuild(buildColumns, size);
      tries++
    )
      size *= 1.1 + tries / 50
    const bands =
      copiesIn(demand) < TUNING.tooManyToDrop && bandedKinds(demand).length > 1 ? [buildBands] : []
    for (const builder of [...buildersFor(demand, Infinity).slice(1), ...bands]) {
      if (!this.best) return
      if (this.isStrip && job.obstacles.length + job.pins.length === 0) {
        // Patterns are judged by how many copies fit, so they get a second try in the shorter strip.
        if (this.tryBuild(builder, 1.1 * this.best.size) && builder === buildLattice)
          this.tryBuild(builder, 0.995 * this.best.size)
        continue
      }
      let low = this.leastSize
      for (let tries = 0; tries < 4; tries++) {
        const middle = low + 0.6 * (this.best.size - low)
        if (!this.tryBuild(builder, middle)) low = middle
      }
    }
  }

  settle(start: Arrangement): void {
    const { job, random, effort } = this.stage
    const given = spotsOf(job, start)
    let size = Math.max(this.leastSize, start.value / job.unit || job.wall.sizeFor(given))
    let spots = given
    for (let tries = 0; tries < TUNING.mostGrowths && (tries < 1 || !effort.isOver()); tries++) {
      const wall = job.wall.resized(size)
      const demand = demandBeyond(job, spots)
      if (demand.size > 0) spots = dropOnto({ job, wall, sheet: 0, random }, demand, spots)
      if (demand.size === 0) {
        const nest = new Nest(job, wall, spots)
        const isMended =
          relaxGently(nest, effort) ||
          squeeze(nest, effort, size, 1.02 * size) ||
          new Separator(nest, random, effort).run(10, 1)
        if (isMended && this.offer({ size: nest.wall.size, spots: nest.movable() })) return
      }
      const growth = 1 + 0.02 * 1.3 ** tries
      size *= growth
      if (demand.size === 0)
        spots = spots.map(({ form, x, y }) => spotAt(form, x * growth, this.isStrip ? y : y * growth, 0))
    }
  }

  improve(isLastStage: boolean): undefined {
    const { job, effort } = this.stage
    this.catchUp()
    if (!this.best || job.wanted.size === 0) return
    let shrinker = new Shrinker(this.stage, job.wall, this.best, this.leastSize)
    if (this.isFresh && ![...job.wanted.keys()].every(isRectangle))
      shrinker = this.winnerAgainst(shrinker, isLastStage ? TUNING.raceShare : TUNING.coarseRaceShare)
    while (!shrinker.isDone && !effort.isOver()) {
      if (shrinker.advance()) this.offer(shrinker.best)
      else this.catchUp()
      if (this.best.size < shrinker.best.size) shrinker.adopt(this.best)
    }
  }

  /** Threads race apart, since one that took over another's layout would only repeat its work. */
  private winnerAgainst(first: Shrinker, share: number): Shrinker {
    const race = new Race(this.stage, first, this.leastSize, share, (size) => this.sharedBelow(size))
    while (race.isOn && !this.stage.effort.isOver()) {
      const packing = race.advance()
      if (packing) this.offer(packing)
      if (packing && packing.size <= this.leastSize * (1 + 1e-12)) break
    }
    return race.winner()
  }

  /** The best layout of all threads, if it is smaller than this size and holds at this detail. */
  private sharedBelow(size: number): Packing | undefined {
    const { job, effort } = this.stage
    const shared = this.results.best()
    if (!shared || shared.value / job.unit >= size * (1 - 1e-9)) return undefined
    const nest = new Nest(job, job.wall.resized(shared.value / job.unit), spotsOf(job, shared))
    const holds = relaxGently(nest, effort) || squeeze(nest, effort, this.leastSize, size * (1 - 1e-9))
    return holds ? { size: nest.wall.size, spots: nest.movable() } : undefined
  }

  /** Takes over a better layout from another thread, as far as it holds at this detail. */
  private catchUp(): void {
    const shared = this.results.best()
    if (!shared || shared === this.seen) return
    this.seen = shared
    this.best = this.sharedBelow(this.best?.size ?? Infinity) ?? this.best
    if (!this.best) this.settle(shared)
  }

  private sizeOfArea(area: number): number {
    return (area / this.stage.job.areaAt(1)) ** (this.isStrip ? 1 : 0.5)
  }

  private tryBuild(builder: Builder, size: number): boolean {
    const { job, random } = this.stage
    const demand = demandBeyond(job, [])
    const spots = builder({ job, wall: job.wall.resized(size), sheet: 0, random }, demand)
    return demand.size === 0 && this.offer(trimmed(job, spots))
  }

  /** Returns whether the packing is valid, or of no interest. */
  private offer(packing: Packing): boolean {
    const { job } = this.stage
    if (this.best && packing.size >= this.best.size) return true
    const isValid = this.results.report(arrangementOf(job, packing.size * job.unit, packing.spots))
    if (isValid) this.best = packing
    return isValid
  }
}
