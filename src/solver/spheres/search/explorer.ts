import type { Random } from '../../../model/math/random'
import type { Budget } from '../../search'
import { movesFor, type Move } from '../moves/moves'
import { crystallise, suitsCrystal } from '../starts/crystallise'
import { scatter } from '../starts/scatter'
import { valuePerSize } from '../system/goal'
import type { Relaxer } from '../system/relaxer'
import type { Snapshot, System } from '../system/system'
import { TUNING } from '../tuning'
import { Bandit } from './bandit'
import { tighten, type Judge } from './tighten'

export interface Found {
  state: Snapshot
  /** The size that it needs, as far as is known. */
  size: number
}

/** Basin hopping: kick, relax, and accept by a threshold that cools over a walk. */
export class Explorer {
  readonly system: System
  readonly moves: Move[]
  readonly bandit: Bandit
  private tighteningWork = 0
  private readonly firstWork: number

  constructor(
    readonly relaxer: Relaxer,
    private readonly random: Random,
    private readonly budget: Budget,
    private readonly judge: Judge,
  ) {
    this.system = relaxer.system
    this.moves = movesFor(relaxer, random)
    this.bandit = new Bandit(this.moves.length, TUNING.evenShare, 2000)
    this.firstWork = relaxer.work
  }

  get isDone(): boolean {
    return this.judge.sizeToBeat() <= this.system.goal.floor || this.budget.isOver()
  }

  /** Starts afresh near this size: from the best of some crystals, or at random. */
  restart(size: number, crystals: number, softness: number): void {
    const { system, random, relaxer } = this
    let best: Found | undefined
    relaxer.press(softness, size)
    for (let attempt = 0; attempt < crystals && suitsCrystal(system) && !(best && this.isDone); attempt++) {
      system.size = size
      if (!crystallise(system, random, 1 + random.below(TUNING.crystalPieces))) continue
      relaxer.relax(TUNING.hopSteps, 10 * TUNING.hopPrecision, best?.size)
      if (!best || relaxer.level < best.size) best = { state: system.save(), size: relaxer.level }
    }
    if (best) return system.restore(best.state)
    system.size = size
    scatter(system, random)
  }

  /** Walks on from the system's present state. Returns the best layout of the walk. */
  walk(hops: number, softness: number, reference: number, heat: number): Found {
    const { system, relaxer, random, budget, bandit } = this
    relaxer.press(softness, reference)
    relaxer.relax(4 * TUNING.hopSteps, TUNING.hopPrecision)
    const [current, lowest] = [system.save(), system.save()]
    let [level, lowestLevel] = [relaxer.level, relaxer.level]
    const sameLevel = TUNING.sameLevel * softness * system.gauge.sizeUnit(reference)
    let temperature =
      (TUNING.firstTemperature * heat * softness * system.gauge.sizeUnit(reference)) /
      Math.sqrt(system.copies.length)
    let best: Found = { state: lowest, size: Infinity }
    let leastRise = Infinity
    const seen = new Set<number>()
    const examine = (state: Snapshot): void => {
      const [estimate, before] = [relaxer.estimate, relaxer.work]
      const size = tighten(relaxer, softness, this.judge, this.roundSize)
      if (size < best.size)
        best = { state: { variables: state.variables.slice(), turns: state.turns.slice() }, size }
      leastRise = Math.min(leastRise, Math.max(0, size - estimate))
      this.tighteningWork += relaxer.work - before
      relaxer.press(softness, reference)
    }
    const isNew = (): boolean => seen.size < seen.add(Math.round(relaxer.level / sameLevel)).size
    const spentAtStart = budget.spent()
    for (let hop = 0; hop < hops && !this.isDone && system.copies.length > 0; hop++) {
      const progress = Math.max(hop / hops, (budget.spent() - spentAtStart) / (TUNING.lastHop - spentAtStart))
      if (progress >= 1 || spentAtStart >= TUNING.lastHop) break
      const [move, workBefore] = [bandit.choose(random), relaxer.work]
      const threshold = level - temperature * Math.log(1 - random.next())
      this.moves[move].kick()
      const outcome = relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision, threshold)
      const change = relaxer.level - level
      const isAccepted = outcome !== 'hopeless' && relaxer.level <= threshold + sameLevel
      const isUphill = isAccepted && change > sameLevel
      bandit.record(move, Number(isAccepted && change < -sameLevel), relaxer.work - workBefore + 10)
      const wantedUphill = heat * TUNING.uphillStart * (TUNING.uphillEnd / TUNING.uphillStart) ** progress
      temperature *= Math.exp(TUNING.temperatureGain * (wantedUphill - Number(isUphill)))
      if (isAccepted) {
        level = relaxer.level
        system.save(current)
        if (level < lowestLevel) [lowestLevel] = [level, system.save(lowest)]
        const isPromising =
          relaxer.estimate + (leastRise < Infinity ? 0.7 * leastRise : 0) < this.judge.sizeToBeat()
        const mayTighten = this.tighteningWork < TUNING.tighteningShare * (relaxer.work - this.firstWork)
        if (isPromising && mayTighten && level < lowestLevel + TUNING.tightenWindow * temperature && isNew())
          examine(current)
      }
      system.restore(current)
      if (system.hasBodies) for (const copy of system.copies) system.updateCenters(copy)
      budget.countIterations(1)
    }
    system.restore(lowest)
    system.calls.evaluate()
    if (isNew() && this.judge.sizeToBeat() > system.goal.floor) examine(lowest)
    budget.countIterations(1)
    return best
  }

  private readonly roundSize = (size: number): number => {
    const factor = valuePerSize(this.system.goal, this.system.scene.frame.unit)
    return Number((size * factor).toPrecision(7)) / factor
  }
}
