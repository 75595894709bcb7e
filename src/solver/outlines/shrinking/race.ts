// Asynchronous successive halving (Li and others 2020): many layouts are shrunk a little, and the best of them further.
// Where the large parts lie is settled early, and no patience makes up for a poor choice.
import { isPlain } from '../packing/guests'
import { unglued, type Pair } from '../shapes/pairs'
import type { Stage } from '../stage'
import { TUNING } from '../tuning'
import { Entrants, type Recipe } from './entrants'
import { trimmed, type Packing } from './packing'
import { Shrinker } from './shrinker'
import { endsOf, type Ends } from './stretches'

interface Runner {
  shrinker: Shrinker
  pairs: Pair[]
  recipe?: Recipe
  /** Its size at the end of each heat that it has run. */
  sizes: number[]
}

const packingOf = ({ shrinker: { best }, pairs }: Runner): Packing => ({
  size: best.size,
  spots: unglued(best.spots, pairs),
})

export class Race {
  private readonly runners: Runner[]
  private readonly entrants: Entrants
  private running: Runner
  /** Whether its latest try succeeded. A heat does not end in the middle of a streak. */
  private isGaining = false
  /** The length of the first heat: what the first runner took to stall, in iterations and as a share of the budget. */
  private firstHeat?: { iterations: number; share: number }
  private readonly firstShare: number

  constructor(
    private readonly stage: Stage,
    first: Shrinker,
    private readonly leastSize: number,
    /** The share of the budget at which it ends. */
    private readonly lastShare: number,
    /** Another thread's layout, if one is smaller than this. */
    private readonly outsider: (size: number) => Packing | undefined,
  ) {
    this.running = { shrinker: first, pairs: [], sizes: [] }
    this.runners = [this.running]
    this.entrants = new Entrants(stage)
    this.firstShare = stage.effort.spent()
  }

  /** Whether there is budget left for further runners to have a chance. */
  get isOn(): boolean {
    const spent = this.stage.effort.spent()
    const isAlone = this.runners.length === 1
    const needed = (isAlone ? TUNING.leastHeats : 0) * (this.firstHeat?.share ?? spent - this.firstShare)
    return spent + needed < this.lastShare
  }

  /** The runner with the smallest container, its pairs apart. */
  winner(): Shrinker {
    const leader = this.leader()
    this.unglue(leader)
    return leader.shrinker
  }

  /** One try of one runner. Returns that runner's layout if it has improved. */
  advance(): Packing | undefined {
    if (!this.isGaining && this.hasEndedHeat(this.running)) {
      this.running.sizes.push(this.running.shrinker.best.size)
      this.running = this.promoted() ?? this.newRunner() ?? this.leader()
    }
    const { running } = this
    // Glue helps until the pairs jam. From then on it is only in the way.
    if (running.shrinker.failures > 0) this.unglue(running)
    const isGain = (this.isGaining = running.shrinker.advance())
    return isGain ? packingOf(running) : undefined
  }

  private hasEndedHeat({ shrinker, sizes }: Runner): boolean {
    const iterations = shrinker.age
    const share = this.stage.effort.spent() - this.firstShare
    if (!this.firstHeat && shrinker.failures >= TUNING.failuresToStall && share >= TUNING.leastHeatShare)
      this.firstHeat = { iterations, share }
    return iterations >= (this.firstHeat?.iterations ?? Infinity) * TUNING.heatGrowth ** sizes.length
  }

  private leader(): Runner {
    return this.runners.reduce((a, b) => (b.shrinker.best.size < a.shrinker.best.size ? b : a))
  }

  /** One that is among the best of its latest heat, from the longest heats down. */
  private promoted(): Runner | undefined {
    for (let heat = Math.max(...this.runners.map(({ sizes }) => sizes.length)) - 1; heat >= 0; heat--) {
      const field = this.runners.filter(({ sizes }) => sizes.length > heat)
      const best = field
        .sort((a, b) => a.sizes[heat] - b.sizes[heat])
        .slice(0, field.length / TUNING.fieldPerPromotion)
      const waiting = best.find(({ sizes }) => sizes.length === heat + 1)
      if (waiting) return waiting
    }
    return undefined
  }

  private newRunner(): Runner | undefined {
    const { stage, runners } = this
    const ranked = runners.toSorted((a, b) => a.shrinker.best.size - b.shrinker.best.size)
    const voters = ranked
      .slice(0, Math.min(TUNING.voters, runners.length / 2))
      .flatMap(({ recipe }) => recipe ?? [])
    const ends = this.endsToKeep(ranked)
    const entrant = this.entrants.next(ranked[0].shrinker.best.size, voters, ends)
    if (!entrant) return undefined
    const { spots, pairs, recipe } = entrant
    const shrinker = new Shrinker(stage, stage.job.wall, trimmed(stage.job, spots), this.leastSize)
    shrinker.triesBoxes = false
    if (ends) shrinker.keptEnds = ends.lengths
    return runners[runners.push({ shrinker, pairs, recipe, sizes: [] }) - 1]
  }

  private endsToKeep(ranked: Runner[]): Ends | undefined {
    const { job, random } = this.stage
    const isPlainStrip = job.wall.rates[1] === 0 && isPlain(job)
    if (!isPlainStrip || this.runners.length < TUNING.founders || random.next() > TUNING.bredShare)
      return undefined
    const parents = ranked.slice(0, TUNING.parents).map(packingOf)
    const outsider = this.outsider(parents[0].size)
    return endsOf(job, outsider ? parents.toSpliced(1, 0, outsider) : parents, random)
  }

  private unglue(runner: Runner): void {
    if (runner.pairs.length > 0) runner.shrinker.adopt(packingOf(runner))
    runner.pairs = []
  }
}
