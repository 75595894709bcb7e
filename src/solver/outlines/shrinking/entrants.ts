import { take } from '../../demand'
import type { Spot } from '../shapes/kind'
import { tightestPair, type Pair } from '../shapes/pairs'
import type { Stage } from '../stage'
import { buildBands } from '../starts/bands'
import { bulkOf, demandBeyond, type KindDemand } from '../starts/builder'
import { buildByDropping } from '../starts/drop'
import { TUNING } from '../tuning'

/** A fresh layout, in which some parts may be glued in pairs. */
export interface Entrant {
  spots: Spot[]
  pairs: Pair[]
  recipe: Recipe
}

/** The choices that made an entrant. */
export interface Recipe {
  hasBands: boolean
  /** For each pair on offer, whether it is used. */
  glues: boolean[]
}

const MOST_GROWTHS = 4

/** Makes layouts that differ in kind, so that a race can tell which kind suits the order. */
export class Entrants {
  private knownPairs?: Pair[]
  private count = 0

  constructor(private readonly stage: Stage) {}

  /** Its recipe is that of the leader so far with a few changes, or at first the likeliest. */
  next(size: number, leading?: Recipe): Entrant | undefined {
    const { job, random } = this.stage
    const all = this.pairs()
    const isFirst = this.count++ === 0
    const flipped = (choice: boolean): boolean => (random.next() < TUNING.recipeChange ? !choice : choice)
    const recipe = {
      hasBands: isFirst || flipped(leading?.hasBands ?? false),
      glues: all.map(({ fill }, k) =>
        isFirst ? fill > TUNING.likelyPairFill : flipped(leading?.glues[k] ?? false),
      ),
    }
    const pairs = all.filter((_, k) => recipe.glues[k])
    for (let growth = 1; growth <= MOST_GROWTHS; growth++) {
      const demand = this.demandWith(pairs)
      const site = { job, wall: job.wall.resized(size * 1.4 ** growth), sheet: 0, random }
      const spots = (recipe.hasBands ? buildBands : buildByDropping)(site, demand)
      if (demand.size === 0) return { spots, pairs, recipe }
    }
    return undefined
  }

  private pairs(): Pair[] {
    const { job, effort } = this.stage
    if (this.knownPairs) return this.knownPairs
    const total = [...job.wanted].reduce((sum, [kind, copies]) => sum + copies * kind.area, 0)
    this.knownPairs = [...job.wanted]
      .filter(([kind, copies]) => copies > 1 && copies * kind.area >= TUNING.leastGluedShare * total)
      .flatMap(([kind]) => tightestPair(job, kind, () => effort.isOver()) ?? [])
      .filter(({ kind }) => job.collider.admit(kind))
    return this.knownPairs
  }

  /** The bulkiest first, give or take. */
  private demandWith(pairs: Pair[]): KindDemand {
    const { job, random } = this.stage
    const demand = demandBeyond(job, [])
    for (const { kind, single } of pairs) {
      const count = Math.floor((demand.get(single) ?? 0) / 2)
      demand.set(kind, count)
      take(demand, single, 2 * count)
    }
    const ranked = [...demand].map((entry) => ({
      entry,
      bulk: bulkOf(entry[0]) * TUNING.orderBlur ** random.next(),
    }))
    return new Map(ranked.sort((a, b) => b.bulk - a.bulk).map(({ entry }) => entry))
  }
}
