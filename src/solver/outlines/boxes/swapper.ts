// Finds the swap that makes one sheet's boxes worth the most at given prices.
import type { WorkMeter } from '../../work-budget'
import type { Box, Lay } from './lay'
import type { SheetPuzzle, Solved } from './sheet-puzzle'
import { TUNING } from './tuning'

/** Boxes that leave a sheet together, or come onto it. */
export interface Batch {
  boxes: number[]
  area: number
  /** When the batch was made. */
  price: number
}

export interface Swap<L extends Lay> {
  leaving: number[]
  coming: number[]
  solved: Solved<L>
}

/** All its lists of boxes come largest first. */
export class Swapper<L extends Lay> {
  readonly prices: Float64Array
  /** For each list of boxes that has been asked about. */
  private readonly departures = new WeakMap<number[], Batch[]>()

  constructor(
    private readonly boxes: Box<L>[],
    private readonly meter: WorkMeter,
  ) {
    this.prices = Float64Array.from(boxes, ({ worth }) => worth)
  }

  readonly largestFirst = (a: number, b: number): number => this.boxes[b].area - this.boxes[a].area || a - b

  arrivalsOf(offered: number[]): Batch[] {
    return this.batchesOf(offered.toSorted(this.largestFirst), TUNING.mostArriving)
      .slice(1)
      .sort((a, b) => b.price - a.price)
  }

  /** The most gainful swap for which a pattern is found, of those whose result is allowed. */
  bestSwap(
    puzzle: SheetPuzzle<L>,
    boxes: number[],
    arrivals: Batch[],
    isAllowed?: (boxes: number[]) => boolean,
  ): Swap<L> | undefined {
    const mostDeparting = boxes.length <= TUNING.mostForThreeDeparting ? 3 : 2
    const departures = this.departures.get(boxes) ?? this.batchesOf(boxes, mostDeparting)
    this.departures.set(boxes, departures)
    const spare = boxes.reduce((area, box) => area - this.boxes[box].area, puzzle.area)
    const swaps: { leaving: number[]; coming: number[]; gain: number }[] = []
    let tests = 0
    for (const departure of departures) {
      let price = 0
      for (const box of departure.boxes) price += this.prices[box]
      for (const arrival of arrivals) {
        tests++
        if (arrival.price <= price + TUNING.leastSwapGain) break
        if (arrival.area <= spare + departure.area)
          swaps.push({ leaving: departure.boxes, coming: arrival.boxes, gain: arrival.price - price })
      }
    }
    this.meter.work += 1 + (departures.length >> 2) + (tests >> 4) + 2 * swaps.length
    for (const { leaving, coming } of swaps.sort((a, b) => b.gain - a.gain).slice(0, TUNING.mostSwapTries)) {
      const set = this.swapped(boxes, leaving, coming)
      const solved = !isAllowed || isAllowed(set) ? puzzle.solve(set) : undefined
      if (solved) return { leaving, coming, solved }
    }
    return undefined
  }

  swapped(boxes: number[], leaving: number[], coming: number[]): number[] {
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

  /** All different choices of up to `most` of these boxes. The empty one is the first. */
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
    this.meter.work += 2 * batches.length
    return batches
  }
}
