// Whether a few boxes fit one sheet, in any pattern. A depth-first search fills the skyline's narrowest valley, and
// turns back once it has wasted more than the sheet can spare (Lesh et al. 2004, Kenmochi et al. 2009).
import { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'
import type { Box, Lay, PlacedLay } from './lay'
import { Skyline } from './skyline'
import { TUNING } from './tuning'

/** Boxes, the largest first, and how they lie. */
export interface Solved<L extends Lay> {
  boxes: number[]
  corners: PlacedLay<L>[]
}

const MEMORY_SLOTS = 2 ** 19
const ROUNDING = 1e-9

export class SheetPuzzle<L extends Lay> {
  readonly area: number
  /** A set of boxes is known by two sums of random numbers: one names its slot, and the other is kept there. */
  private readonly slotKeys: Int32Array
  private readonly checkKeys: Int32Array
  /** The lowest bit says whether the set fits. */
  private readonly memory = new Int32Array(MEMORY_SLOTS)
  /** The latest patterns that were asked for and found, by their second sum. */
  private readonly pool = new Map<number, Solved<L>>()
  private readonly shortestSides: Float64Array
  /** One for each depth. Every box and every valley that is given up takes one. */
  private readonly skylines: Skyline[]
  private readonly isPlaced = new Uint8Array(TUNING.mostPuzzleBoxes)
  private set: number[] = []
  private count = 0
  private nodesLeft = 0
  private found: PlacedLay<L>[] = []

  constructor(
    private readonly boxes: Omit<Box<L>, 'worth'>[],
    readonly size: [number, number],
    private readonly noise: number,
    private readonly meter: WorkMeter,
  ) {
    const random = new Random(0)
    const keys = (): Int32Array => Int32Array.from(boxes, () => random.below(2 ** 32))
    this.area = size[0] * size[1] * (1 + ROUNDING)
    this.slotKeys = keys()
    this.checkKeys = keys()
    this.shortestSides = Float64Array.from(boxes, ({ lays }) => Math.min(...lays.flatMap((lay) => lay.size)))
    this.skylines = Array.from(
      { length: 2 * TUNING.mostPuzzleBoxes + 2 },
      () => new Skyline(TUNING.mostPuzzleBoxes, noise),
    )
  }

  /** A pattern of these boxes, which come largest first. A long search is given up, so none proves nothing. */
  solve(set: number[]): Solved<L> | undefined {
    const { pool } = this
    if (set.length > TUNING.mostPuzzleBoxes || !this.mayFit(set, set.length)) return undefined
    const key = set.reduce((sum, box) => (sum + this.checkKeys[box]) | 0, 0)
    const known = pool.get(key)
    if (known?.boxes.length === set.length && known.boxes.every((box, k) => box === set[k])) return known
    if (!this.search(set, set.length)) return undefined
    const solved = { boxes: set, corners: this.found }
    if (pool.size >= TUNING.mostPatterns)
      for (const old of [...pool.keys()].slice(0, pool.size >> 2)) pool.delete(old)
    pool.set(key, solved)
    return solved
  }

  patterns(): Solved<L>[] {
    return [...this.pool.values()]
  }

  /** Of the first `count`. Most sets fail by their few largest boxes, for which the answer is soon known. */
  private mayFit(set: number[], count: number): boolean {
    if (count === 0) return true
    let slot = 0
    let check = 0
    for (let k = 0; k < count; k++) {
      slot = (slot + this.slotKeys[set[k]]) & (MEMORY_SLOTS - 1)
      check = (check + 2 * this.checkKeys[set[k]]) | 0
    }
    if ((this.memory[slot] & ~1) === check) return this.memory[slot] !== check
    const fits = this.mayFit(set, count - 1) && this.search(set, count)
    this.memory[slot] = fits ? check | 1 : check
    return fits
  }

  private search(set: number[], count: number): boolean {
    let spare = this.area
    for (let k = 0; k < count; k++) spare -= this.boxes[set[k]].area
    this.set = set
    this.count = count
    this.found = []
    this.nodesLeft = TUNING.puzzleNodes
    this.isPlaced.fill(0)
    this.skylines[0].clear(this.size)
    const fits = spare >= 0 && this.fill(0, spare)
    this.meter.work += 2 * (1 + TUNING.puzzleNodes - this.nodesLeft)
    return fits
  }

  private fill(depth: number, spare: number): boolean {
    const { set, count, isPlaced, noise } = this
    const skyline = this.skylines[depth]
    let shortest = Infinity
    for (let k = 0; k < count; k++) {
      if (isPlaced[k]) continue
      if (!this.hasRoomFor(skyline, set[k])) return false
      shortest = Math.min(shortest, this.shortestSides[set[k]])
    }
    if (shortest === Infinity) return true
    if (--this.nodesLeft < 0) return false
    const next = this.skylines[depth + 1]
    const length = this.size[0]
    const step = skyline.narrowestValley()
    const level = skyline.levels[step]
    const start = skyline.starts[step]
    const breadth = skyline.starts[step + 1] - start
    const before = skyline.levelAt(step - 1)
    const after = skyline.levelAt(step + 1)
    const isAtEnd = after > before
    const rim = Math.min(before, after)
    for (let k = 0; k < count && this.nodesLeft > 0; k++) {
      if (isPlaced[k] || (k > 0 && set[k] === set[k - 1] && !isPlaced[k - 1])) continue
      for (const lay of this.boxes[set[k]].lays) {
        const across = lay.size[1]
        const end = level + lay.size[0]
        if (across > breadth + noise || end > length + noise) continue
        // No box can use a sliver behind this one, or beside it.
        const top = length - end < shortest - noise ? length : end
        const left = spare - (top - end) * across
        const beside =
          breadth - across < shortest - noise ? (breadth - across) * (Math.min(top, rim) - level) : 0
        if (left < beside) continue
        next.raise(skyline, step, across, top, isAtEnd)
        isPlaced[k] = 1
        if (this.fill(depth + 1, left)) {
          this.found.push({ lay, corner: [level, isAtEnd ? start + breadth - across : start] })
          return true
        }
        isPlaced[k] = 0
      }
    }
    const left = spare - breadth * (rim - level)
    if (left < 0) return false
    next.raise(skyline, step, breadth, rim, false)
    return this.fill(depth + 1, left)
  }

  private hasRoomFor(skyline: Skyline, box: number): boolean {
    for (const lay of this.boxes[box].lays) if (skyline.hasRoomFor(lay)) return true
    return false
  }
}
