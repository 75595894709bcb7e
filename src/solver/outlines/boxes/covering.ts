// Chooses equal sheets from a pool of patterns, by column generation and diving. The linear program prices the boxes,
// swaps at those prices find new patterns, and the pattern that it cuts most is fixed. Swaps finish what a dive leaves.
import type { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'
import { CoverProgram } from './cover-program'
import type { Box, Lay } from './lay'
import type { SheetPuzzle, Solved } from './sheet-puzzle'
import { Swapper, type Batch } from './swapper'
import { Swaps, type SwapLayout } from './swaps'
import { TUNING } from './tuning'

/** The program's perturbation adds less than this to its number of sheets. */
const SHEET_DOUBT = 0.01

const copiesOf = (demand: Int32Array): number[] =>
  [...demand].flatMap((count, box) => new Array<number>(count).fill(box))

function isWithin(boxes: number[], demand: Int32Array): boolean {
  for (let k = 0, run = 0; k < boxes.length; k++) {
    run = k > 0 && boxes[k] === boxes[k - 1] ? run + 1 : 1
    if (run > demand[boxes[k]]) return false
  }
  return true
}

/** The pattern without the copies that are not wanted. */
function trimmed<L extends Lay>(pattern: Solved<L>, demand: Int32Array): Solved<L> {
  const isWanted = (box: number, k: number, all: number[]): boolean =>
    all.slice(0, k).filter((other) => other === box).length < demand[box]
  const inCorners = pattern.corners.map(({ lay }) => lay.box)
  return {
    boxes: pattern.boxes.filter(isWanted),
    corners: pattern.corners.filter((_, k) => isWanted(inCorners[k], k, inCorners)),
  }
}

export class Covering<L extends Lay> {
  best: SwapLayout<L>
  /** The worth that waits in `best`. */
  leastLoss = Infinity
  private readonly puzzle: SheetPuzzle<L>
  private readonly wanted: Int32Array
  private readonly pricer: Swapper<L>
  private readonly steps: Iterator<void>

  constructor(
    private readonly boxes: Box<L>[],
    start: SwapLayout<L>,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.best = start
    this.puzzle = start.sheets[0].puzzle
    this.pricer = new Swapper(boxes, meter)
    this.wanted = new Int32Array(boxes.length)
    for (const box of start.waiting.concat(...start.sheets.map((sheet) => sheet.boxes))) this.wanted[box]++
    this.steps = this.search(start)
    this.step()
  }

  step(): void {
    this.steps.next()
  }

  private *search(start: SwapLayout<L>): Generator<void> {
    const { random } = this
    yield* this.swap(start)
    for (let fixed: Solved<L>[] = []; ;) {
      // The next dive keeps some of the sheets, or at times none.
      const keptShare = random.between(-TUNING.freshDives, 1) * TUNING.mostKept
      const kept = fixed.filter(() => random.next() < keptShare)
      const dive = yield* this.dive(kept)
      fixed = dive.fixed
      yield* this.swap(dive.layout)
    }
  }

  private *swap(start: SwapLayout<L>): Generator<void> {
    const swaps = new Swaps(this.boxes, start, this.random, this.meter)
    for (let step = 0; step < TUNING.swapStepsPerDive; step++) {
      swaps.step()
      if (swaps.leastLoss < this.leastLoss) {
        this.best = swaps.best
        this.leastLoss = swaps.leastLoss
      }
      yield
    }
  }

  /** Fixes sheets for as long as the rest might fit the others, and then fills those from the last solution. */
  private *dive(kept: Solved<L>[]): Generator<void, { fixed: Solved<L>[]; layout: SwapLayout<L> }> {
    const { puzzle, random } = this
    const count = this.best.sheets.length
    const demand = this.wanted.slice()
    const sheets: Solved<L>[] = []
    const fix = (pattern: Solved<L>): void => {
      const sheet = trimmed(pattern, demand)
      for (const box of sheet.boxes) demand[box]--
      sheets.push(sheet)
    }
    kept.forEach(fix)
    let chosen: { column: Solved<L>; amount: number }[] = []
    let columns = puzzle.patterns()
    while (sheets.length < count && demand.some((copies) => copies > 0)) {
      const rests = chosen
        .map(({ column }) => trimmed(column, demand))
        .filter(({ boxes }) => boxes.length > 0)
      this.meter.work += columns.length >> 1
      columns = [...rests, ...columns.filter(({ boxes }) => isWithin(boxes, demand))]
      const program = new CoverProgram(demand, columns, random, this.meter)
      yield* this.generate(program, demand, count - sheets.length)
      chosen = program.chosen()
      if (chosen.length === 0 || sheets.length + program.sheets > count + SHEET_DOUBT) break
      const { column, amount } = chosen
        .map((choice) => ({ ...choice, rank: choice.amount * (1 + TUNING.diveBlur * random.next()) }))
        .reduce((a, b) => (b.rank > a.rank ? b : a))
      for (let copy = Math.max(1, Math.floor(amount)); copy > 0 && sheets.length < count; copy--) fix(column)
    }
    const fixed = [...sheets]
    while (sheets.length < count) {
      const rests = chosen.map(({ column }) => trimmed(column, demand))
      const areaOf = ({ boxes }: Solved<L>): number =>
        boxes.reduce((sum, box) => sum + this.boxes[box].area, 0)
      fix(rests.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a), { boxes: [], corners: [] }))
    }
    return {
      fixed,
      layout: { sheets: sheets.map((sheet) => ({ puzzle, ...sheet })), waiting: copiesOf(demand) },
    }
  }

  /** Solves the program, with new patterns for as long as they gain. It tries hardest where the sheets just suffice. */
  private *generate(
    program: CoverProgram<Solved<L>>,
    demand: Int32Array,
    mostSheets: number,
  ): Generator<void> {
    const { pricer, puzzle, random } = this
    const copies = copiesOf(demand)
    const isAllowed = (boxes: number[]): boolean => isWithin(boxes, demand)
    const leastGain = (): number =>
      Math.max(TUNING.leastCoverGain, TUNING.leastGainOfGap * Math.abs(mostSheets - program.sheets))
    program.solve()
    for (let before = Infinity; before - program.sheets > leastGain(); program.solve()) {
      before = program.sheets
      pricer.prices.set(program.prices)
      let arrivals: Batch[] = []
      for (const [index, { column }] of program.chosen().entries()) {
        if (index % TUNING.patternsPerOffer === 0)
          arrivals = pricer.arrivalsOf(random.shuffle(copies).slice(0, TUNING.pricingOffered))
        const swap = pricer.bestSwap(puzzle, column.boxes, arrivals, isAllowed)
        if (swap) program.columns.push(swap.solved)
        yield
      }
    }
  }
}
