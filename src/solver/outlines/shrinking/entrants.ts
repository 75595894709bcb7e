import { take } from '../../demand'
import type { Spot } from '../shapes/kind'
import { tightestPair, type Pair } from '../shapes/pairs'
import type { Stage } from '../stage'
import { bandOnto } from '../starts/bands'
import { bulkOf, demandBeyond, type KindDemand } from '../starts/builder'
import { dropOnto } from '../starts/drop'
import { TUNING } from '../tuning'
import { closedWith, movedAlong, type Ends } from './stretches'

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

  /** Its recipe is like the `leading` ones, or at first the likeliest. It keeps `ends`, and is new between them. */
  next(size: number, leading: Recipe[], ends?: Ends): Entrant | undefined {
    const { job, random } = this.stage
    const all = this.pairs()
    const isFirst = this.count++ === 0
    const choose = (wasChosen: (recipe: Recipe) => boolean): boolean =>
      random.next() * (leading.length + 2 * TUNING.recipeDoubt) <
      leading.filter(wasChosen).length + TUNING.recipeDoubt
    const recipe = {
      hasBands: isFirst || choose(({ hasBands }) => hasBands),
      glues: all.map(({ fill }, k) =>
        isFirst ? fill > TUNING.likelyPairFill : choose(({ glues }) => glues[k]),
      ),
    }
    const pairs = all.filter((_, k) => recipe.glues[k])
    for (let growth = 1; growth <= MOST_GROWTHS; growth++) {
      const demand = this.demandWith(pairs, ends ? [...ends.left, ...ends.right] : [])
      const site = { job, wall: job.wall.resized(size * 1.4 ** growth), sheet: 0, random }
      const spots = (recipe.hasBands ? bandOnto : dropOnto)(
        site,
        demand,
        movedAlong(ends?.left ?? [], site.wall.edges[0]),
      )
      if (demand.size === 0) return { spots: ends ? closedWith(spots, ends) : spots, pairs, recipe }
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
  private demandWith(pairs: Pair[], kept: Spot[]): KindDemand {
    const { job, random } = this.stage
    const demand = demandBeyond(job, kept)
    for (const { kind, single } of pairs) {
      const count = Math.floor((demand.get(single) ?? 0) / 2)
      if (count === 0) continue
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
