import type { Random } from '../../../geometry/math/random'
import { luby } from '../../luby'
import { UPHEAVALS } from '../moves/perturbations'
import { MELTINGS, TUNING } from '../tuning'
import { Breeding } from './breeding'
import { meltShareOf } from './melt'
import { admitTo, type Found } from './screening'
import type { Walker } from './walker'

/** A series of walks: from fresh starts, and from the best layouts found so far. */
export class Multistart {
  private readonly elite: Found[] = []
  private walks = 0
  private hopsSoFar = 0
  private readonly firstSpent: number
  private readonly meltShare: number
  private readonly breeding?: Breeding

  constructor(
    private readonly walker: Walker,
    private readonly random: Random,
  ) {
    this.firstSpent = walker.budget.spent()
    this.meltShare = meltShareOf(walker.movables)
    const { scales, dimension } = walker.system
    if (this.meltShare > 0 && scales.growingAxes === 1 && dimension > 1)
      this.breeding = new Breeding(walker, random)
  }

  get bestSize(): number {
    return this.elite[0]?.size ?? Infinity
  }

  admit(found: Found | undefined): void {
    admitTo(this.elite, found, TUNING.eliteCount, this.walker.system)
  }

  /** Short walks give early results. They grow until they suit the problem, and the last takes all that is left. */
  private nextLength(): number {
    const { movables, budget } = this.walker
    const suitable =
      TUNING.hopsPerCopy * movables.copies.length +
      TUNING.hopsForKinds * (movables.kinds.length - 1) ** 4 +
      movables.style.hopsPerTurnable * movables.turnable.length
    const growth = this.meltShare === 1 ? TUNING.meltGrowth : TUNING.growth
    const grown = TUNING.firstHops + growth * this.hopsSoFar
    const isGrowing = grown < suitable
    const length = Math.min(grown, suitable * (isGrowing ? 1 : luby(++this.walks)))
    const shareLeft = this.walker.lastHop - budget.spent()
    const hopsLeft = (this.hopsSoFar * shareLeft) / (budget.spent() - this.firstSpent)
    // While walks grow, this one is the last unless the longer one after it would fit too.
    const hopsToGoOn = (isGrowing ? 2 + growth : 1) * length
    const isLast = hopsLeft > 0 && hopsLeft < hopsToGoOn
    return isLast ? TUNING.lastWalkExcess * hopsLeft : length
  }

  /** A walk that is short for its system has no time to come back from far uphill. */
  private heatFor(hops: number): number {
    const { copies, kinds, turnable, style } = this.walker.movables
    const heat = turnable.length > 0 ? style.turningHeat : TUNING.heat
    const kicks = copies.length * Math.sqrt(copies.length * kinds.length)
    return Math.max(TUNING.leastHeat, heat * Math.sqrt(Math.min(1, (TUNING.heatHops * hops) / kicks)))
  }

  /** Returns the hops that it was given. */
  nextWalk(mostHops = Infinity): number {
    const { system } = this.walker
    const hops = Math.ceil(Math.min(mostHops, this.nextLength()))
    const reference = Math.min(this.elite[0]?.size ?? system.scales.likelySize(), system.sizeRule.ceiling)
    const melts =
      this.meltShare > 0 && mostHops >= TUNING.fewestFlights && this.random.next() < this.meltShare
    // While walks grow, each may be the one that counts, so none is spent on a revisit.
    const isRevisit =
      melts && this.walks > 0 && this.elite.length > 0 && this.random.next() < TUNING.remeltShare
    const breeds =
      this.breeding && this.walks > 0 && mostHops === Infinity && this.random.next() < TUNING.breedShare
    if (breeds) this.breed(this.breeding, hops, reference)
    else if (isRevisit) this.remelt(hops, reference)
    else if (melts) {
      this.walker.restart(reference, 0, TUNING.quenchSoftness)
      this.admit(this.walker.melt(hops, reference, MELTINGS.fresh))
    } else this.admit(this.hop(hops, reference))
    this.hopsSoFar += hops
    return hops
  }

  private pickElite(): Found {
    return this.elite[Math.floor(this.elite.length * this.random.next() ** 2)]
  }

  /**
   * The largest copies freeze first, and no melt moves them far. So a good layout is kicked hard and healed by a
   * short melt, and then again from whichever is better: an iterated local search.
   */
  private remelt(hops: number, reference: number): void {
    const { walker, random } = this
    const flights = TUNING.remeltHopsPerCopy * walker.movables.copies.length
    let best = this.pickElite()
    for (let left = hops; left > 0 && walker.mayHop; left -= flights) {
      walker.system.restore(best.state)
      random.pick(UPHEAVALS)(walker.movables)
      const found = walker.melt(Math.min(left, flights), reference, MELTINGS.kicked)
      if (found && found.size < best.size) best = found
      this.admit(found)
    }
  }

  private breed(breeding: Breeding, hops: number, reference: number): void {
    const { walker } = this
    const flights = TUNING.crossHopsPerCopy * walker.movables.copies.length
    for (let left = hops; left > 0 && walker.mayHop; left -= flights)
      this.admit(breeding.next(flights, reference))
  }

  private hop(hops: number, reference: number): Found | undefined {
    const { walker, random, elite } = this
    const { system, movables } = walker
    const crystalShare = system.isLarge ? 1 : movables.style.crystalShare
    const wantsCrystals = walker.variant.suitsCrystal(system) && random.next() < crystalShare
    // A random start of a large system would take too long to catch up.
    const isRevisit =
      elite.length > 0 && ((system.isLarge && !wantsCrystals) || random.next() < movables.style.revisitShare)
    const [least, most] = movables.style.softness[isRevisit ? 'revisit' : 'fresh']
    const softness = least * (most / least) ** random.next()
    const crystals = wantsCrystals ? Math.ceil(hops * TUNING.crystalsPerHop * (system.isLarge ? 4 : 1)) : 0
    if (isRevisit) system.restore((system.isLarge ? elite[0] : this.pickElite()).state)
    else walker.restart(reference, crystals, softness)
    const heat = this.heatFor(hops) * (isRevisit ? movables.style.revisitHeat : 1)
    return walker.walk({
      hops,
      softness,
      reference,
      heat,
      deferredShare: TUNING.mostDeferred * random.next(),
    })
  }
}
