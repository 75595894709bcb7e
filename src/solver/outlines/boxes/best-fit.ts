// Fills the lowest step of the skyline with the box that fits it best, and searches over the order that breaks ties:
// the best-fit heuristic with random swaps of Leung et al. (2011) and Wei et al. (2017). It suits many boxes on a sheet.
import type { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'
import type { Box, Lay, PlacedLay } from './lay'
import { Skyline } from './skyline'
import { TUNING } from './tuning'

/** A box that fills a step, and ends level with both neighbours. */
const PERFECT_FIT = 4
/** What raising the skyline costs, in tests of one box. */
const TESTS_PER_STEP = 30

interface Entry<L> {
  /** It is tried first. */
  lay: L
  crosswise: L
  worth: number
}

export class BestFit<L extends Lay> {
  /** The worth of the boxes for which the present order finds no room. */
  leastLoss = Infinity
  private order: Entry<L>[] = []
  /** For each entry, the length and breadth of both lays. */
  private readonly sides: Float64Array
  /** The first `unplacedCount` are the entries that have no place yet, in their order. */
  private readonly unplaced: Int32Array
  private unplacedCount = 0
  private skyline: Skyline
  private spare: Skyline
  private readonly meanSide: number
  /** Sides that differ by no more than this count as flush. */
  private play = 0

  /** The sheets, of these sizes, are filled one after another. */
  constructor(
    private readonly boxes: Box<L>[],
    private sizes: number[][],
    private readonly noise: number,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.meanSide = Math.sqrt(boxes.reduce((sum, { area }) => sum + area, 0) / boxes.length)
    this.sides = new Float64Array(4 * boxes.length)
    this.unplaced = new Int32Array(boxes.length)
    this.skyline = new Skyline(boxes.length, noise)
    this.spare = new Skyline(boxes.length, noise)
    this.restart()
  }

  /** Goes on with the same order on other sheets. */
  resize(sizes: number[][]): void {
    this.sizes = sizes
    this.leastLoss = this.pack()
  }

  /** Sorts the boxes by a random measure of their bulk, and takes another play. */
  restart(): void {
    const { random } = this
    const longWeight = random.next()
    const liesAlong = random.next() < 0.5
    const bulkOf = ({ lays: [{ size }], worth, area }: Box<L>): number =>
      (Math.max(...size) ** longWeight * area ** ((1 - longWeight) / 2) * worth) / area
    this.order = this.boxes
      .map((box) => ({ box, bulk: bulkOf(box) }))
      .sort((a, b) => b.bulk - a.bulk)
      .map(({ box: { lays, worth } }) => {
        const sorted = lays.toSorted((a, b) => (a.size[0] - b.size[0]) * (liesAlong ? -1 : 1))
        return { lay: sorted[0], crosswise: sorted[lays.length - 1], worth }
      })
    // Little play suits sizes that add up exactly, and much those that never do.
    const { least, most } = TUNING.play
    this.play = this.meanSide * least * (most / least) ** this.random.next()
    this.leastLoss = this.pack()
  }

  /** Swaps two boxes in the order, or turns one, and keeps that unless more is left out. */
  step(): void {
    const { order, random } = this
    const one = random.below(order.length)
    const other = random.next() < TUNING.turnChance ? one : random.below(order.length)
    const first = order[one]
    const second = order[other]
    order[one] = second
    order[other] = one === other ? { lay: first.crosswise, crosswise: first.lay, worth: first.worth } : first
    const loss = this.pack()
    if (loss <= this.leastLoss * (1 + 1e-12)) this.leastLoss = loss
    else {
      order[one] = first
      order[other] = second
    }
  }

  /** For each sheet. */
  corners(): PlacedLay<L>[][] {
    const sheets = this.sizes.map((): PlacedLay<L>[] => [])
    this.pack(sheets)
    return sheets
  }

  /** Returns the worth that is left out. */
  private pack(sheets?: PlacedLay<L>[][]): number {
    const { order, sides, unplaced } = this
    for (let k = 0; k < order.length; k++) {
      const { lay, crosswise } = order[k]
      unplaced[k] = k
      sides[4 * k] = lay.size[0]
      sides[4 * k + 1] = lay.size[1]
      sides[4 * k + 2] = crosswise.size[0]
      sides[4 * k + 3] = crosswise.size[1]
    }
    this.unplacedCount = order.length
    this.sizes.forEach((size, sheet) => this.fill(size, sheets?.[sheet]))
    let loss = 0
    for (let k = 0; k < this.unplacedCount; k++) loss += order[unplaced[k]].worth
    return loss
  }

  private fill(size: number[], placed?: PlacedLay<L>[]): void {
    const { order, unplaced, play } = this
    let tests = TESTS_PER_STEP
    this.skyline.clear(size)
    while (this.unplacedCount > 0) {
      const { skyline, spare } = this
      const step = skyline.lowest()
      const level = skyline.levels[step]
      if (level >= size[0] - this.noise) break
      const start = skyline.starts[step]
      const breadth = skyline.starts[step + 1] - start
      const before = skyline.levelAt(step - 1)
      const after = skyline.levelAt(step + 1)
      const chosen = this.bestFor(breadth, size[0] - level, before - level, after - level)
      tests += this.unplacedCount + TESTS_PER_STEP
      if (chosen < 0) spare.raise(skyline, step, breadth, Math.min(before, after), false)
      else {
        const at = chosen >> 1
        const lay = chosen & 1 ? order[unplaced[at]].crosswise : order[unplaced[at]].lay
        const end = level + lay.size[0]
        // It lies against the neighbour with which it ends level, or else against the higher.
        const isAtEnd = Math.abs(end - before) > play && (after > before || Math.abs(end - after) <= play)
        spare.raise(skyline, step, lay.size[1], end, isAtEnd)
        placed?.push({ lay, corner: [level, isAtEnd ? start + breadth - lay.size[1] : start] })
        unplaced.copyWithin(at, at + 1, this.unplacedCount--)
      }
      this.skyline = spare
      this.spare = skyline
    }
    this.meter.work += tests >> 4
  }

  /** Twice the place among the unplaced, and one more for the crosswise lay. It is -1 if none fits. */
  private bestFor(breadth: number, room: number, before: number, after: number): number {
    const { sides, unplaced, unplacedCount, noise, play } = this
    let chosen = -1
    let best = -1
    for (let k = 0; k < 2 * unplacedCount && best < PERFECT_FIT; k++) {
      const at = 4 * unplaced[k >> 1] + 2 * (k & 1)
      const across = sides[at + 1]
      const along = sides[at]
      if (across > breadth + noise || along > room + noise) continue
      const meetsBefore = Math.abs(along - before) <= play ? 1 : 0
      const meetsAfter = Math.abs(along - after) <= play ? 1 : 0
      const fit = across >= breadth - play ? 2 + meetsBefore + meetsAfter : meetsBefore | meetsAfter
      if (fit <= best) continue
      best = fit
      chosen = k
    }
    return chosen
  }
}
