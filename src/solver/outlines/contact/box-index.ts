/**
 * Finds the boxes that may meet a box. Each axis is cut into slabs, and each slab has two bit sets: the boxes
 * that start at or before it, and those that end at or after it. A query is the AND of four sets and the sheet's.
 */
export class BoxIndex {
  /** The answer to the latest query, in rising order. */
  readonly found: Int32Array
  /** The box that `put` and `query` read: left, bottom, right, top. */
  readonly box = new Float64Array(4)
  private readonly words: number
  private readonly slabs: number
  private readonly sets: Int32Array
  private readonly onSheet: Int32Array
  /** For each box, the slabs of its four edges. */
  private readonly held: Int32Array
  /** The start and the slabs per unit of length, for each axis. */
  private readonly scales: Float64Array

  constructor(
    capacity: number,
    private readonly sheets: number,
    area: Float64Array,
  ) {
    const slabs = (this.slabs = capacity > 200 ? 256 : 96)
    this.words = (capacity + 31) >> 5
    this.found = new Int32Array(capacity)
    this.sets = new Int32Array(4 * slabs * this.words)
    this.onSheet = new Int32Array(sheets * this.words)
    this.held = new Int32Array(4 * capacity).map((_, k) => (k & 2 ? 0 : slabs))
    this.scales = Float64Array.of(area[0], area[1], slabs / (area[2] - area[0]), slabs / (area[3] - area[1]))
  }

  /** A sheet of -1 stands for all sheets. */
  put(item: number, sheet: number): void {
    const { sets, held, words, slabs, onSheet } = this
    const word = item >> 5
    const bit = 1 << (item & 31)
    for (let edge = 0; edge < 4; edge++) {
      const now = this.slabOf(edge) + (edge >> 1)
      const before = held[4 * item + edge]
      held[4 * item + edge] = now
      for (let slab = Math.min(now, before), end = Math.max(now, before); slab < end; slab++)
        sets[(edge * slabs + slab) * words + word] ^= bit
    }
    for (let k = 0; k < this.sheets; k++) {
      if (k === sheet || sheet < 0) onSheet[k * words + word] |= bit
      else onSheet[k * words + word] &= ~bit
    }
  }

  /** Fills `found` with items below `limit`, and returns their number. */
  query(sheet: number, limit: number): number {
    const { sets, words, slabs, onSheet, found } = this
    const startsLeft = this.slabOf(2) * words
    const startsBelow = (slabs + this.slabOf(3)) * words
    const endsRight = (2 * slabs + this.slabOf(0)) * words
    const endsAbove = (3 * slabs + this.slabOf(1)) * words
    let count = 0
    for (let word = 0, end = (limit + 31) >> 5; word < end; word++) {
      let bits = sets[startsLeft + word] & sets[endsRight + word]
      if (bits === 0) continue
      bits &= sets[startsBelow + word] & sets[endsAbove + word] & onSheet[sheet * words + word]
      for (; bits !== 0; bits &= bits - 1) {
        const item = 32 * word + 31 - Math.clz32(bits & -bits)
        if (item < limit) found[count++] = item
      }
    }
    return count
  }

  private slabOf(edge: number): number {
    const slab = (this.box[edge] - this.scales[edge & 1]) * this.scales[2 + (edge & 1)]
    return slab > 0 ? (slab < this.slabs ? slab | 0 : this.slabs - 1) : 0
  }
}
