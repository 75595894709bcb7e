// Guided local search on overlap, after Umetani and others (2009) and Gardeyn's sparrow (2025): parts that
// overlap move one at a time, and a pair that keeps overlapping grows dearer until one of the two gives way.
import type { Random } from '../../../geometry/math/random'
import { assertInvariant } from '../../invariants'
import type { KernelCalls } from '../contact/kernel'
import { TUNING } from '../tuning'
import type { WorkBudget } from '../../work-budget'
import { isFreeOfOverlap } from './invariants'
import { Mover } from './mover'
import type { Nest } from './nest'
import { relax } from './relax'

export class Separator {
  readonly mover: Mover
  /** The overlap of the nest as it stands, without weights. */
  total = 0
  private depth = 0
  /** The nest's stay in the kernel during which the overlaps were found. They go when it leaves. */
  private surveyedStay = -1

  constructor(
    readonly nest: Nest,
    private readonly random: Random,
    private readonly effort: WorkBudget,
  ) {
    this.mover = new Mover(nest, random)
  }

  /**
   * Returns whether all overlap is gone. If not, the nest is left with the least that was seen. It gives up early
   * when that stays above `hopeless`.
   */
  run(patience = TUNING.patience, strikes = TUNING.strikes, hopeless = Infinity): boolean {
    const { nest, effort } = this
    this.survey()
    nest.calls.seed(this.random.below(2 ** 31))
    let best = nest.movable()
    let least = this.total
    for (let strike = 0; strike < strikes && least > 0 && !effort.isOver(); strike++) {
      const before = least
      for (let idle = 0; idle < patience && least > 0 && !effort.isOver(); idle++) {
        this.moveOverlapping()
        if (this.total > 0 && this.depth < TUNING.relaxDepth && this.total < least && this.relaxes())
          this.survey()
        if (this.total < least) {
          if (this.total < (1 - TUNING.progress) * least) idle = 0
          best = nest.movable()
          least = this.total
        }
        nest.calls.reweigh()
      }
      if (least < (1 - TUNING.progress) * before) strike = -1
      nest.restore(best)
      this.survey()
      if (strike >= 0 && least > hopeless) break
    }
    assertInvariant('separated parts overlap nothing', () => this.total > 0 || isFreeOfOverlap(nest))
    return this.total === 0
  }

  /** What an item's overlaps cost, without weights. */
  overlapOf(item: number): number {
    return this.surveyed().overlapOf(item)
  }

  /** Stops counting an item's overlaps, as if it had been taken out. */
  forget(item: number): void {
    this.surveyed().forget(item)
  }

  /** Finds all overlaps anew. */
  survey(): void {
    this.nest.calls.survey()
    this.surveyedStay = this.nest.stays
    this.addUp()
  }

  private surveyed(): KernelCalls {
    const { calls, stays } = this.nest
    if (stays !== this.surveyedStay) this.survey()
    return calls
  }

  private relaxes(): boolean {
    const spots = this.nest.movable()
    if (relax(this.nest, this.effort)) return true
    this.nest.restore(spots)
    return false
  }

  private moveOverlapping(): void {
    const { calls, job } = this.nest
    const stint = TUNING.workPerIteration * TUNING.kernelWorkPerUnit
    calls.beginRound()
    while (!job.collider.counted(calls.continueRound(stint))) if (this.effort.isOver()) break
    this.addUp()
  }

  private addUp(): void {
    const { calls, job } = this.nest
    this.total = calls.totalOverlap()
    this.depth = job.collider.counted(calls.totalDepth())
    job.collider.work += 3
  }
}
