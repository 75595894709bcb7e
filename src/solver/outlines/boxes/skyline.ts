// The front of the boxes on a sheet that is filled from the left: a step for each stretch of y, at its level of x.
import type { Lay } from './lay'

export class Skyline {
  count = 0
  /** Where each step starts, and where the last ends. */
  readonly starts: Float64Array
  readonly levels: Float64Array
  private length = 0

  /** Lengths that differ by no more than `noise` are the same. */
  constructor(
    mostBoxes: number,
    private readonly noise: number,
  ) {
    this.starts = new Float64Array(mostBoxes + 2)
    this.levels = new Float64Array(mostBoxes + 1)
  }

  clear([length, breadth]: number[]): void {
    this.count = 1
    this.length = length
    this.levels[0] = this.starts[0] = 0
    this.starts[1] = breadth
  }

  /** Beside the first and the last step, the walls stand as high as the sheet is long. */
  levelAt(step: number): number {
    return step < 0 || step >= this.count ? this.length : this.levels[step]
  }

  lowest(): number {
    const { levels } = this
    let lowest = 0
    for (let step = 1; step < this.count; step++) if (levels[step] < levels[lowest]) lowest = step
    return lowest
  }

  /** Of the steps that are lower than both neighbours, or -1 if the sheet is full. The fewest boxes fit there. */
  narrowestValley(): number {
    const { starts, levels } = this
    let narrowest = -1
    let least = Infinity
    for (let step = 0; step < this.count; step++) {
      const breadth = starts[step + 1] - starts[step]
      if (
        breadth >= least ||
        levels[step] >= this.levelAt(step - 1) ||
        levels[step] >= this.levelAt(step + 1)
      )
        continue
      least = breadth
      narrowest = step
    }
    return narrowest
  }

  hasRoomFor({ size }: Lay): boolean {
    const { starts, levels, noise } = this
    const highest = this.length - size[0] + noise
    let from = 0
    for (let step = 0; step < this.count; step++) {
      if (levels[step] > highest) from = starts[step + 1]
      else if (starts[step + 1] - from + noise >= size[1]) return true
    }
    return false
  }

  /** Becomes `other`, with a stretch at the start or at the end of one step raised to a level. */
  raise(other: Skyline, raised: number, breadth: number, level: number, isAtEnd: boolean): void {
    const { starts, levels } = other
    this.count = 0
    this.length = other.length
    for (let step = 0; step < other.count; step++) {
      if (step !== raised) this.append(starts[step], levels[step])
      else if (starts[step] + breadth + this.noise >= starts[step + 1]) this.append(starts[step], level)
      else {
        this.append(starts[step], isAtEnd ? levels[step] : level)
        this.append(
          isAtEnd ? starts[step + 1] - breadth : starts[step] + breadth,
          isAtEnd ? level : levels[step],
        )
      }
    }
    this.starts[this.count] = starts[other.count]
  }

  private append(start: number, level: number): void {
    const { levels, count } = this
    if (count > 0 && Math.abs(levels[count - 1] - level) <= this.noise)
      levels[count - 1] = Math.max(levels[count - 1], level)
    else {
      this.starts[count] = start
      levels[this.count++] = level
    }
  }
}
