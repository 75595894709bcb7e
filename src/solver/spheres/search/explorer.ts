import type { Random } from '../../../model/math/random'
import type { Budget } from '../../search'
import { Cast } from '../moves/cast'
import { insertCopies, setGhosts } from '../moves/holes'
import { holeSamples, MOVES, type Move } from '../moves/moves'
import { crystallise, suitsCrystal } from '../starts/crystallise'
import { scatter } from '../starts/scatter'
import type { Relaxer } from '../system/relaxer'
import type { Copy } from '../system/roster'
import type { System } from '../system/system'
import { TUNING } from '../tuning'
import { Bandit } from './bandit'
import { Examiner, type Found } from './examiner'
import { Thermostat } from './thermostat'
import type { Judge } from './tighten'

export interface Walk {
  hops: number
  softness: number
  /** The size for which the softness is meant. */
  reference: number
  /** The share of hops that may go uphill at first. */
  heat: number
  /** The smallest copies, up to this share of the bulk, sit out the first part of the walk. */
  ghostShare?: number
}

/** Basin hopping: kick, relax, and accept by a threshold that cools over a walk. */
export class Explorer {
  readonly system: System
  readonly cast: Cast
  readonly moves: Move[]
  readonly bandit: Bandit
  /** The share of the budget at which hopping must end, to leave enough for tightening. */
  lastHop = TUNING.lastHop

  constructor(
    readonly relaxer: Relaxer,
    private readonly random: Random,
    readonly budget: Budget,
    private readonly judge: Judge,
  ) {
    this.system = relaxer.system
    this.cast = new Cast(this.system, this.system.copies, random)
    this.moves = MOVES.filter((move) => (move.suits?.(this.cast) ?? true) && !TUNING.off.includes(move.name))
    this.bandit = new Bandit(this.moves.length, TUNING.evenShare, 2000)
  }

  get isDone(): boolean {
    return this.judge.sizeToBeat() <= this.system.goal.floor || this.budget.isOver()
  }

  /** Starts afresh near this size: from the best of some crystals, or at random. */
  restart(size: number, crystals: number, softness: number): void {
    const { system, random, relaxer } = this
    let best: Found | undefined
    const tries = suitsCrystal(system) ? crystals : 0
    relaxer.press(softness, size)
    for (let attempt = 0; attempt < tries && !(best && this.isDone); attempt++) {
      system.size = size
      if (!crystallise(system, random, 1 + random.below(TUNING.crystalPieces))) continue
      relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision, best?.size)
      if (!best || relaxer.level < best.size) best = { state: system.save(), size: relaxer.level }
    }
    if (best) return system.restore(best.state)
    system.size = size
    scatter(system, random)
  }

  /** Walks on from the system's present state. Returns the best layout of the walk. */
  walk(walk: Walk): Found | undefined {
    const { system, relaxer, random, budget } = this
    const { hops, softness, reference, heat, ghostShare = 0 } = walk
    const examiner = new Examiner(relaxer, this.judge, softness, reference, this.sameLevel(walk))
    const ghosts = this.smallest(ghostShare)
    relaxer.press(softness, reference)
    if (ghosts.length === 0) this.anneal(walk, this.cast, this.lastHop, examiner)
    else {
      // Small copies fill holes that others leave, and until then only make the landscape rough.
      const share = TUNING.ghostHops
      setGhosts(system, ghosts, true)
      const others = new Cast(system, this.cast.bySize.slice(ghosts.length), random)
      this.anneal(
        { ...walk, hops: share * hops },
        others,
        budget.spent() + share * (this.lastHop - budget.spent()),
      )
      setGhosts(system, ghosts, false)
      insertCopies(system, ghosts, 3 * holeSamples(this.cast), random)
      this.anneal(
        { ...walk, hops: (1 - share) * hops, heat: TUNING.revisitHeat * heat },
        this.cast,
        this.lastHop,
        examiner,
      )
    }
    const spent = budget.spent()
    if (this.judge.sizeToBeat() > system.goal.floor) examiner.examine()
    this.lastHop = Math.max(0.7, Math.min(this.lastHop, 1 - 1.3 * (budget.spent() - spent)))
    budget.countIterations(1)
    return examiner.best
  }

  private sameLevel({ softness, reference }: Walk): number {
    return (
      (TUNING.sameLevel * softness * this.system.gauge.sizeUnit(reference)) /
      Math.max(1, this.system.copies.length)
    )
  }

  /** Under balance every weight counts, so none can sit out. */
  private smallest(share: number): Copy[] {
    const { bySize, kinds } = this.cast
    const ghosts: Copy[] = []
    let left = this.system.scene.problem.balance
      ? 0
      : share * bySize.reduce((sum, { shape }) => sum + shape.bulk, 0)
    for (const kind of kinds.slice(0, -4)) {
      left -= kind.length * kind[0].shape.bulk
      if (left < 0 || ghosts.length + kind.length > TUNING.manyCopies) break
      ghosts.push(...kind)
    }
    return ghosts
  }

  /** Leaves the system in the lowest minimum that it met. It cools in time to end when `lastSpent` of the budget is gone. */
  private anneal(walk: Walk, cast: Cast, lastSpent: number, examiner?: Examiner): void {
    const { system, relaxer, random, budget, bandit } = this
    relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision)
    const [current, lowest, firstSpent, sameLevel] = [
      system.save(),
      system.save(),
      budget.spent(),
      this.sameLevel(walk),
    ]
    let [level, lowestLevel] = [relaxer.level, relaxer.level]
    const thermostat = new Thermostat(
      (TUNING.firstTemperature * sameLevel) / TUNING.sameLevel,
      walk.heat,
      walk.heat * TUNING.cooling,
    )
    for (let hop = 0; cast.copies.length > 0 && firstSpent < lastSpent && !this.isDone; hop++) {
      const progress = Math.max(hop / walk.hops, (budget.spent() - firstSpent) / (lastSpent - firstSpent))
      if (!(progress < 1)) break
      const [move, workBefore, threshold] = [
        bandit.choose(random),
        relaxer.work,
        level + thermostat.allowance(random),
      ]
      this.moves[move].kick(cast, relaxer)
      const outcome = relaxer.relax(TUNING.hopSteps, TUNING.hopPrecision, threshold)
      const change = relaxer.level - level
      const isAccepted = outcome !== 'hopeless' && relaxer.level <= threshold + sameLevel
      bandit.record(move, Number(isAccepted && change < -sameLevel), relaxer.work - workBefore + 10)
      thermostat.record(isAccepted && change > sameLevel, progress)
      if (isAccepted) {
        level = relaxer.level
        system.save(current)
        if (level < lowestLevel) system.save(lowest)
        lowestLevel = Math.min(lowestLevel, level)
        if (level < lowestLevel + TUNING.tightenWindow * thermostat.temperature) examiner?.consider()
      }
      system.restore(current)
      budget.countIterations(1)
    }
    system.restore(lowest)
    system.calls.evaluate()
  }
}
