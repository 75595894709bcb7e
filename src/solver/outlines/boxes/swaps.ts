// Swaps a few boxes of a sheet for waiting ones that are priced higher, as the consistent neighbourhood search of
// Buljubašić and Vasquez (2016) does in one dimension. The price of a box rises for as long as it waits.
import type { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'
import type { Box, Lay, PlacedLay } from './lay'
import type { SheetPuzzle } from './sheet-puzzle'
import { Swapper, type Batch } from './swapper'
import { TUNING } from './tuning'

export interface SwapSheet<L extends Lay> {
  puzzle: SheetPuzzle<L>
  boxes: number[]
  /** There are none while the boxes lie as they were given. */
  corners?: PlacedLay<L>[]
}

export interface SwapLayout<L extends Lay> {
  sheets: SwapSheet<L>[]
  waiting: number[]
}

export class Swaps<L extends Lay> {
  best: SwapLayout<L>
  /** The worth that waits in `best`. */
  leastLoss: number
  private readonly sheets: SwapSheet<L>[]
  private waiting: number[]
  private readonly swapper: Swapper<L>
  /** By how much each box's price may rise in a step. */
  private readonly rises: Float64Array

  constructor(
    private readonly boxes: Box<L>[],
    start: SwapLayout<L>,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.swapper = new Swapper(boxes, meter)
    const { largestFirst } = this.swapper
    this.best = start
    this.sheets = start.sheets.map((sheet) => ({ ...sheet, boxes: sheet.boxes.toSorted(largestFirst) }))
    this.waiting = start.waiting.toSorted(largestFirst)
    this.leastLoss = this.worthOf(start.waiting)
    const all = [...start.waiting, ...start.sheets.flatMap((sheet) => sheet.boxes)]
    const meanWorth = this.worthOf(all) / all.length
    this.rises = Float64Array.from(boxes, ({ worth }) => TUNING.priceStep * Math.sqrt(worth * meanWorth))
  }

  /** Offers the waiting boxes to each sheet, and then raises their prices. */
  step(): void {
    const { random, boxes } = this
    const { prices } = this.swapper
    let arrivals = this.someArrivals()
    for (const sheet of random.shuffle([...this.sheets.keys()]))
      if (this.trySwap(sheet, arrivals)) arrivals = this.someArrivals()
    for (const box of new Set(this.waiting)) prices[box] += this.rises[box] * random.next()
    for (let box = 0; box < prices.length; box++)
      prices[box] += TUNING.priceFading * (boxes[box].worth - prices[box])
    this.meter.work += prices.length >> 5
  }

  private worthOf(boxes: number[]): number {
    return boxes.reduce((sum, box) => sum + this.boxes[box].worth, 0)
  }

  private someArrivals(): Batch[] {
    return this.swapper.arrivalsOf(this.random.shuffle([...this.waiting]).slice(0, TUNING.mostOffered))
  }

  private trySwap(sheet: number, arrivals: Batch[]): boolean {
    const { puzzle, boxes } = this.sheets[sheet]
    const swap = this.swapper.bestSwap(puzzle, boxes, arrivals)
    if (!swap) return false
    this.sheets[sheet] = { puzzle, ...swap.solved }
    this.waiting = this.swapper.swapped(this.waiting, swap.coming, swap.leaving)
    const loss = this.worthOf(this.waiting)
    if (loss < this.leastLoss) {
      this.leastLoss = loss
      this.best = { sheets: [...this.sheets], waiting: this.waiting }
    }
    return true
  }
}
