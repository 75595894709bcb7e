import type { Point2 } from '../../model/problem'
import { forEachMeetingPair } from '../../model/verify/box-pairs'
import { distance, type Box } from '../drawing/plane'

/** Things at points, to be found from within `reach`. */
export class PointGrid<Item> {
  private readonly cells = new Map<number, { at: Point2; item: Item }[]>()

  constructor(private readonly reach: number) {}

  add(at: Point2, item: Item): void {
    const key = this.keyOf(Math.round(at[0] / this.side), Math.round(at[1] / this.side))
    if (!this.cells.get(key)?.push({ at, item })) this.cells.set(key, [{ at, item }])
  }

  /** The nearest first. */
  near(point: Point2): Item[] {
    const [column, row] = point.map((value) => Math.floor(value / this.side))
    return [0, 1, 2, 3]
      .flatMap((corner) => this.cells.get(this.keyOf(column + (corner & 1), row + (corner >> 1))) ?? [])
      .filter(({ at }) => distance(at, point) <= this.reach)
      .sort((a, b) => distance(a.at, point) - distance(b.at, point))
      .map(({ item }) => item)
  }

  /** With cells twice the reach across, four of them hold all that is near. */
  private get side(): number {
    return 2 * this.reach || Number.EPSILON
  }

  private keyOf(column: number, row: number): number {
    return (Math.imul(column, 0x9e3779b1) ^ Math.imul(row, 0x85ebca6b)) >> 1
  }
}

/** For each box, the earlier ones that it meets, in order. Only the first `listed` boxes are listed. */
export function earlierNeighbours(boxes: Box[], margin: number, listed = boxes.length): number[][] {
  const lists = boxes.map((): number[] => [])
  const low = Float64Array.from(boxes.flatMap(({ min }) => [min[0] - margin, min[1] - margin]))
  const high = Float64Array.from(boxes.flatMap(({ max }) => max))
  forEachMeetingPair({ dimension: 2, low, high }, (first, second) => {
    if (Math.min(first, second) < listed) lists[Math.max(first, second)].push(Math.min(first, second))
    return true
  })
  return lists.map((list) => list.sort((a, b) => a - b))
}
