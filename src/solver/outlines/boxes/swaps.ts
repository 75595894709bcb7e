// Swaps a few boxes of a sheet for waiting ones that are priced higher, as the consistent neighbourhood search of
// Buljubašić and Vasquez (2016) does in one dimension. The price of a box rises for as long as it waits.
import type { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'
import type { Box, Lay, PlacedLay } from './lay'
import type { SheetPuzzle } from './sheet-puzzle'
import { TUNING } from './tuning'

export interface SwapSheet<L extends Lay> {
  puzzle: SheetPuzzle<L>
  boxes: number[]
  /** There is none while the boxes lie as they were given. */
  corners?: PlacedLay<L>[]
}

export interface SwapLayout<L extends Lay> {
  sheets: SwapSheet<L>[]
  waiting: number[]
}

/** Boxes that leave a sheet together, or come onto it. */
interface Batch {
  boxes: number[]
  area: number
  price: number
}

export class Swaps<L extends Lay> {
  best: SwapLayout<L>
  /** The worth that waits in `best`. */
  leastLoss: number
  private readonly sheets: SwapSheet<L>[]
  private waiting: number[]
  private readonly prices: Float64Array
  /** For each sheet, the largest first. */
  private readonly departures: Batch[][]
  private arrivals: Batch[] = []
  private readonly meanWorth: number

  constructor(
    private readonly boxes: Box<L>[],
    start: SwapLayout<L>,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.best = start
    this.sheets = start.sheets.map((sheet) => ({ ...sheet, boxes: sheet.boxes.toSorted(this.largestFirst) }))
    this.waiting = start.waiting
    this.leastLoss = this.worthOf(start.waiting)
    const all = [...start.waiting, ...start.sheets.flatMap((sheet) => sheet.boxes)]
    this.meanWorth = this.worthOf(all) / all.length
    this.prices = Float64Array.from(boxes, ({ worth }) => worth)
    this.departures = this.sheets.map((sheet) => this.departuresOf(sheet.boxes))
  }

  private readonly largestFirst = (a: number, b: number): number =>
    this.boxes[b].area - this.boxes[a].area || a - b

  /** Offers the waiting boxes to each sheet, and then raises their prices. */
  step(): void {
    const { random, prices, boxes } = this
    this.chooseArrivals()
    for (const sheet of random.shuffle([...this.sheets.keys()])) {
      if (!this.trySwap(sheet)) continue
      this.chooseArrivals()
      const loss = this.worthOf(this.waiting)
      if (loss >= this.leastLoss) continue
      this.leastLoss = loss
      this.best = { sheets: [...this.sheets], waiting: this.waiting }
    }
    for (const box of new Set(this.waiting))
      prices[box] +=
        TUNING.priceStep *
        random.next() *
        this.meanWorth *
        (boxes[box].worth / this.meanWorth) ** TUNING.pricePower
    for (let box = 0; box < prices.length; box++)
      prices[box] += TUNING.priceFading * (boxes[box].worth - prices[box])
  }

  private worthOf(boxes: number[]): number {
    return boxes.reduce((sum, box) => sum + this.boxes[box].worth, 0)
  }

  private priceOf(boxes: number[]): number {
    let price = 0
    for (const box of boxes) price += this.prices[box]
    return price
  }

  /** All different choices of up to `most` of these boxes, which come largest first. The empty one is the first. */
  private batchesOf(boxes: number[], most: number): Batch[] {
    const batches: Batch[] = []
    const extend = (batch: Batch, from: number): void => {
      batches.push(batch)
      for (let k = from; k < boxes.length && batch.boxes.length < most; k++) {
        const box = boxes[k]
        if (k > from && box === boxes[k - 1]) continue
        const area = batch.area + this.boxes[box].area
        extend({ boxes: [...batch.boxes, box], area, price: batch.price + this.prices[box] }, k + 1)
      }
    }
    extend({ boxes: [], area: 0, price: 0 }, 0)
    this.meter.work += batches.length
    return batches
  }

  private departuresOf(boxes: number[]): Batch[] {
    return this.batchesOf(boxes, TUNING.mostDeparting).sort((a, b) => b.area - a.area)
  }

  private chooseArrivals(): void {
    const offered = this.random.shuffle([...this.waiting]).slice(0, TUNING.mostOffered)
    this.arrivals = this.batchesOf(offered.sort(this.largestFirst), TUNING.mostArriving).slice(1)
  }

  /** Makes the swap that gains the most, of those for which a pattern is found. */
  private trySwap(index: number): boolean {
    const { puzzle, boxes } = this.sheets[index]
    const departures = this.departures[index]
    const spare = boxes.reduce((area, box) => area - this.boxes[box].area, puzzle.area)
    const swaps: { departure: Batch; arrival: Batch; gain: number }[] = []
    for (const departure of departures) {
      const price = this.priceOf(departure.boxes) * (1 + 1e-9)
      for (const arrival of this.arrivals)
        if (arrival.area <= spare + departure.area && arrival.price > price)
          swaps.push({ departure, arrival, gain: arrival.price - price })
    }
    this.meter.work += 1 + ((departures.length * (4 + this.arrivals.length)) >> 4) + 3 * swaps.length
    for (const { departure, arrival } of swaps
      .sort((a, b) => b.gain - a.gain)
      .slice(0, TUNING.mostSwapTries)) {
      const set = this.swapped(boxes, departure.boxes, arrival.boxes)
      const corners = puzzle.solve(set)
      if (!corners) continue
      this.sheets[index] = { puzzle, boxes: set, corners }
      this.departures[index] = this.departuresOf(set)
      this.waiting = this.swapped(this.waiting.toSorted(this.largestFirst), arrival.boxes, departure.boxes)
      return true
    }
    return false
  }

  /** All three lists come largest first, and so does the result. */
  private swapped(boxes: number[], leaving: number[], coming: number[]): number[] {
    const result: number[] = []
    let gone = 0
    let come = 0
    for (const box of boxes) {
      while (come < coming.length && this.largestFirst(coming[come], box) < 0) result.push(coming[come++])
      if (gone < leaving.length && box === leaving[gone]) gone++
      else result.push(box)
    }
    while (come < coming.length) result.push(coming[come++])
    return result
  }
}
