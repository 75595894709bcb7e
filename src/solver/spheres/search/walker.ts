import type { Random } from '../../../geometry/math/random'
import type { Budget } from '../../search'
import { insertCopies, setDeferred } from '../moves/holes'
import { Movables } from '../moves/movables'
import { holeSamples } from '../moves/perturbations'
import { scatter } from '../starts/scatter'
import type { MovableCopy } from '../system/contents'
import type { Relaxer } from '../system/relaxer'
import type { System } from '../system/system'
import { TUNING, type Melting } from '../tuning'
import type { Variant } from '../variant'
import { BasinHopping, type Schedule } from './basin-hopping'
import { melt } from './melt'
import { patchMove } from './patches'
import { Screening, type Found } from './screening'
import { fitAt, type Incumbent } from './tighten'

export interface Walk {
  hops: number
  softness: number
  /** The size for which the softness is meant. */
  reference: number
  /** The share of hops that may go uphill at first. */
  heat: number
  /** The smallest copies, up to this share of the bulk, sit out the first part of the walk. */
  deferredShare?: number
  /** If given, the walk begins with a melt. */
  melting?: Melting
}

/** Starts and walks on one system. */
export class Walker {
  readonly system: System
  readonly movables: Movables
  private readonly hopping: BasinHopping
  /** The share of the budget at which hopping must end, to leave enough for tightening. */
  lastHop = TUNING.lastHop

  constructor(
    readonly relaxer: Relaxer,
    private readonly random: Random,
    readonly budget: Budget,
    private readonly incumbent: Incumbent,
    readonly variant: Variant,
  ) {
    this.system = relaxer.system
    this.movables = new Movables(this.system, this.system.copies, random)
    const moves = variant.perturbations.filter((move) => move.suits?.(this.movables) ?? true)
    const isOver = (): boolean => budget.spent() >= this.lastHop
    const patches = patchMove(
      moves.filter(({ isGlobal }) => !isGlobal),
      budget,
      isOver,
    )
    this.hopping = new BasinHopping(
      this.system.isLarge && this.movables.copies.length >= 100 ? [patches, ...moves] : moves,
      random,
      this.movables.style.evenShare,
    )
  }

  get isDone(): boolean {
    return this.incumbent.sizeToBeat() <= this.system.sizeRule.floor || this.budget.isOver()
  }

  get mayHop(): boolean {
    return !this.isDone && this.budget.spent() < this.lastHop
  }

  /** Starts afresh near this size: from the best of some crystals, or at random. */
  restart(size: number, crystals: number, softness: number): void {
    const { system, random, relaxer } = this
    let best: Found | undefined
    const tries = this.variant.suitsCrystal(system) ? crystals : 0
    relaxer.press(softness, size)
    for (
      let attempt = 0;
      attempt < tries && !(best && (this.isDone || this.budget.spent() > this.lastHop));
      attempt++
    ) {
      system.size = size
      if (!this.variant.crystallise(system, random, 1 + random.below(TUNING.crystalPieces))) continue
      if (this.movables.style.firstCrystals > 0) this.offerAsItIs(softness, size)
      if (tries === 1) return
      relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision, best?.size)
      if (!best || relaxer.level < best.size) best = { state: system.save(), size: relaxer.level }
    }
    if (best) return system.restore(best.state)
    system.size = size
    scatter(system, random)
  }

  /** Offers the variant's stack, if it has one, and leaves the size as it was. */
  offerStack(): void {
    const { system, random, variant } = this
    const { size } = system
    if (!variant.stack?.(system, random)) return
    this.offerAsItIs(TUNING.firstSoftness, size)
    system.size = size
  }

  /** A stack of boxes is valid from the start, and pressing it would only blur an exact fit. */
  private offerAsItIs(softness: number, reference: number): void {
    const { system, relaxer, incumbent } = this
    if (system.size < incumbent.sizeToBeat() && fitAt(relaxer, system.size, 0, 0)) incumbent.accept()
    relaxer.press(softness, reference)
  }

  /** Walks on from the system's present state. Returns the best layout of the walk. */
  walk(walk: Walk): Found | undefined {
    const { system, relaxer, budget } = this
    const { hops, softness, reference, heat, deferredShare = 0, melting } = walk
    const screening = new Screening(relaxer, this.incumbent, this.movables.style, softness, reference)
    const deferred = this.smallest(deferredShare)
    const share = melting?.share ?? (deferred.length > 0 ? TUNING.hopsWhileDeferred : 0)
    relaxer.press(softness, reference)
    if (share > 0) {
      const lastSpent = budget.spent() + share * (this.lastHop - budget.spent())
      const schedule = this.scheduleOf(share * hops, lastSpent, deferred.length > 0 ? undefined : screening)
      this.without(deferred, (others) => {
        if (melting) melt(relaxer, others, { ...schedule, ...melting, reference })
        else this.hopping.anneal(relaxer, others, { ...schedule, heat })
      })
    }
    this.hopping.anneal(relaxer, this.movables, {
      ...this.scheduleOf((1 - share) * hops, this.lastHop, screening),
      heat: deferred.length > 0 ? TUNING.heatAfterDeferring * heat : heat,
    })
    const spent = budget.spent()
    if (this.incumbent.sizeToBeat() > system.sizeRule.floor) screening.examine()
    this.lastHop = Math.max(0.7, Math.min(this.lastHop, 1 - 1.3 * (budget.spent() - spent)))
    budget.countIterations(1)
    return screening.best
  }

  melt(hops: number, reference: number, melting: Melting): Found | undefined {
    const { quenchSoftness: softness, heatAfterMelting: heat } = TUNING
    return this.walk({ hops, softness, reference, heat, melting })
  }

  /** Small copies fill holes that others leave, and until then only make the landscape rough. */
  private without(deferred: MovableCopy[], search: (others: Movables) => void): void {
    const { system, movables, random } = this
    if (deferred.length === 0) return search(movables)
    setDeferred(system, deferred, true)
    search(new Movables(system, movables.bySize.slice(deferred.length), random))
    setDeferred(system, deferred, false)
    insertCopies(system, deferred, 3 * holeSamples(movables), random)
  }

  /** Under balance every weight counts, so none can sit out. */
  private smallest(share: number): MovableCopy[] {
    const { bySize, kinds } = this.movables
    const deferred: MovableCopy[] = []
    let left = this.system.scene.problem.balance
      ? 0
      : share * bySize.reduce((sum, { shape }) => sum + shape.bulk, 0)
    for (const kind of kinds.slice(0, -4)) {
      left -= kind.length * kind[0].shape.bulk
      if (left < 0 || this.system.isLarge) break
      deferred.push(...kind)
    }
    return deferred
  }

  /** It cools in time to end when `lastSpent` of the budget is gone. */
  private scheduleOf(hops: number, lastSpent: number, screening?: Screening): Schedule {
    const { budget } = this
    const firstSpent = budget.spent()
    return {
      progress: (hop) =>
        hop >= hops || firstSpent >= lastSpent || this.isDone
          ? 1
          : Math.max(hop / hops, (budget.spent() - firstSpent) / (lastSpent - firstSpent)),
      onLow: () => screening?.consider(),
      afterHop: () => budget.countIterations(1),
    }
  }
}
