import type { Random } from '../../../geometry/math/random'
import { assertInvariant } from '../../invariants'
import type { Movables } from '../moves/movables'
import type { Perturbation } from '../moves/perturbations'
import type { Relaxer } from '../system/relaxer'
import { TUNING } from '../tuning'
import { Bandit } from './bandit'
import { Thermostat } from './thermostat'

export interface Schedule {
  /** From 0 to 1, before the hop of this number. At 1 the walk ends. */
  progress(hop: number): number
  /** Called in each minimum that is nearly the lowest so far. It may leave the system changed. */
  onLow?(): void
  afterHop?(): void
}

/** Basin hopping: kick, relax, and accept by a threshold that cools. It learns which kicks pay. */
export class BasinHopping {
  private readonly bandit: Bandit

  constructor(
    readonly moves: Perturbation[],
    private readonly random: Random,
    evenShare: number,
  ) {
    this.bandit = new Bandit(moves.length, evenShare, TUNING.moveMemory)
  }

  /** `heat` is the share of hops that may go uphill at first. Leaves the system in the lowest minimum that it met. */
  anneal(relaxer: Relaxer, movables: Movables, schedule: Schedule & { heat: number }): void {
    const { random, bandit } = this
    const { system, levelUnit } = relaxer
    relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision)
    const current = system.save()
    const lowest = system.save()
    const sameLevel = TUNING.sameLevel * levelUnit
    let level = relaxer.level
    let lowestLevel = relaxer.level
    const thermostat = new Thermostat(levelUnit, schedule.heat, schedule.heat * TUNING.cooling)
    for (
      let hop = 0, progress;
      movables.copies.length > 0 && (progress = schedule.progress(hop)) < 1;
      hop++
    ) {
      const move = bandit.choose(random)
      const workBefore = relaxer.work
      const threshold = level + thermostat.allowance(random)
      this.moves[move].kick(movables, relaxer)
      const outcome = relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision, threshold)
      const change = relaxer.level - level
      const isAccepted = outcome !== 'hopeless' && relaxer.level <= threshold + sameLevel
      // In a large system nearly every kick gains something, so there the amount must count.
      const gain = isAccepted && change < -sameLevel ? (system.isLarge ? -change / levelUnit : 1) : 0
      bandit.record(move, gain, relaxer.work - workBefore + 10)
      thermostat.record(isAccepted && change > sameLevel, progress)
      if (isAccepted) {
        level = relaxer.level
        system.save(current)
        if (level < lowestLevel) system.save(lowest)
        lowestLevel = Math.min(lowestLevel, level)
        if (level < lowestLevel + movables.style.tightenWindow * thermostat.temperature) schedule.onLow?.()
      }
      system.restore(current)
      schedule.afterHop?.()
    }
    system.restore(lowest)
    system.calls.evaluate()
    assertInvariant('a walk ends in finite positions', () => system.anchors.every(Number.isFinite))
    assertInvariant(
      'a restored minimum has the level that it had',
      () => !(Math.abs(relaxer.level - lowestLevel) > sameLevel),
    )
  }
}
