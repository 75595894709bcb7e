// Ruin and recreate on guillotine patterns, after Gardeyn and Wauters (2022): a few strips are taken out, and every
// waiting box goes where it spoils the least room.
import type { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'
import type { Cut, Pattern } from './guillotine'
import type { Box, Lay } from './lay'
import { TUNING } from './tuning'

export interface BoxLayout<L extends Lay> {
  patterns: Pattern<L>[]
  /** The index of each waiting box. */
  waiting: number[]
}

export class RuinAndRecreate<L extends Lay> {
  best: BoxLayout<L>
  /** The worth that waits in `best`. */
  leastLoss: number
  private current: BoxLayout<L>
  /** Grows for a box that keeps waiting. */
  private readonly urgency: Float64Array
  private readonly meanArea: number
  /** The patterns that the step in hand has copied, and so may change. */
  private readonly isOwn: boolean[]

  constructor(
    private readonly boxes: Box<L>[],
    start: BoxLayout<L>,
    private readonly noise: number,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.urgency = new Float64Array(boxes.length).fill(1)
    this.isOwn = start.patterns.map(() => false)
    const all = [
      ...start.waiting,
      ...start.patterns.flatMap((pattern) => pattern.corners().map(({ lay }) => lay.box)),
    ]
    this.meanArea = all.reduce((sum, box) => sum + boxes[box].area, 0) / all.length
    this.best = this.current = this.recreated([...start.patterns], [...start.waiting], 0)
    this.leastLoss = this.lossOf(this.best)
  }

  step(): void {
    const { current, random, urgency } = this
    const patterns = [...current.patterns]
    const waiting = [...current.waiting]
    this.isOwn.fill(false)
    let sheet = 0
    for (let count = 1 + random.below(TUNING.mostRuins), k = 0; k < count; k++) {
      if (k === 0 || random.next() < TUNING.otherSheetChance) sheet = this.roomySheet(patterns)
      if (!patterns[sheet].isEmpty)
        for (const { box } of this.own(patterns, sheet).ruin(random)) waiting.push(box)
    }
    const next = this.recreated(patterns, waiting, TUNING.boxOrderSpread * random.next())
    const allowance = -TUNING.boxTemperature * this.meanArea * Math.log(1 - random.next())
    if (this.costOf(next) <= this.costOf(current) + allowance) this.current = next
    for (const box of this.current.waiting) urgency[box] += TUNING.boxUrgencyStep
    if (random.next() < TUNING.boxFading.chance)
      for (let box = 0; box < urgency.length; box++)
        urgency[box] = 1 + (urgency[box] - 1) * TUNING.boxFading.factor
    const loss = this.lossOf(next)
    if (loss >= this.leastLoss) return
    this.best = next
    this.leastLoss = loss
  }

  private lossOf({ waiting }: BoxLayout<L>): number {
    return waiting.reduce((sum, box) => sum + this.boxes[box].worth, 0)
  }

  private costOf({ patterns, waiting }: BoxLayout<L>): number {
    let roominess = 0
    for (const pattern of patterns) roominess += pattern.roominess
    return (
      waiting.reduce((sum, box) => sum + this.boxes[box].worth * this.urgency[box], 0) -
      (TUNING.roominessWeight * roominess) / this.meanArea
    )
  }

  private roomySheet(patterns: Pattern<L>[]): number {
    const one = this.random.below(patterns.length)
    const other = this.random.below(patterns.length)
    return this.random.next() < 0.5 && patterns[other].roominess > patterns[one].roominess ? other : one
  }

  private own(patterns: Pattern<L>[], sheet: number): Pattern<L> {
    if (!this.isOwn[sheet]) patterns[sheet] = patterns[sheet].copy()
    this.isOwn[sheet] = true
    this.meter.work += TUNING.workPerBoxChange
    return patterns[sheet]
  }

  /** The boxes go in by their worth, which is blurred by `spread`. */
  private recreated(patterns: Pattern<L>[], loose: number[], spread: number): BoxLayout<L> {
    const { boxes, random, urgency } = this
    const keyed = loose.map((box) => ({
      box,
      key: boxes[box].worth * urgency[box] * Math.exp(2 * spread * (random.next() - 0.5)),
    }))
    keyed.sort((a, b) => b.key - a.key)
    const waiting: number[] = []
    for (const { box } of keyed) if (waiting.includes(box) || !this.place(patterns, box)) waiting.push(box)
    return { patterns, waiting }
  }

  /** Puts a box where the squared areas of the spaces fall the least. Now and then it overlooks the best place. */
  private place(patterns: Pattern<L>[], box: number): boolean {
    const { noise, random } = this
    let least = Infinity
    let chosen: { sheet: number; index: number; lay: L; cut: Cut } | undefined
    let tests = 0
    for (let sheet = 0; sheet < patterns.length; sheet++) {
      const { spaces } = patterns[sheet]
      tests += 1 + spaces.length
      for (let index = 0; index < spaces.length; index++) {
        const { strip, axis, length, slack, slackLength } = spaces[index]
        const { thickness } = strip
        for (const lay of this.boxes[box].lays) {
          const along = lay.size[axis]
          const across = lay.size[1 - axis]
          if (along > length + noise || across > thickness + slack + noise) continue
          const before = (length * thickness) ** 2
          let cut: Cut = 'widened'
          let after: number
          if (across > thickness + noise) {
            const lostSlack = (slack * slackLength) ** 2 - ((slack + thickness - across) * slackLength) ** 2
            after = ((length - along) * across) ** 2 - lostSlack
          } else {
            const cutAcross = ((length - along) * thickness) ** 2 + (along * (thickness - across)) ** 2
            const cutAlong = (length * (thickness - across)) ** 2 + ((length - along) * across) ** 2
            const isAlongBetter = cutAlong > cutAcross
            const blinks = random.next() < TUNING.blinkChance
            cut = isAlongBetter === blinks ? 'across' : 'along'
            after = cut === 'along' ? cutAlong : cutAcross
          }
          if (before - after >= least || (chosen && random.next() < TUNING.blinkChance)) continue
          least = before - after
          chosen = { sheet, index, lay, cut }
        }
      }
    }
    this.meter.work += tests >> 3
    if (!chosen) return false
    const pattern = this.own(patterns, chosen.sheet)
    pattern.insert(pattern.spaces[chosen.index], chosen.lay, chosen.cut)
    return true
  }
}
