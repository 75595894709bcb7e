import type { Wall } from '../contact/wall'
import type { Kind, Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { TUNING } from './tuning'
import { boxesFor, emptyPattern, searchFrom, spotsIn, totalArea } from './boxing'
import { catalogueOf, type PartsLay } from './catalogue'
import type { RuinAndRecreate } from './ruin-recreate'

/** Shortens a strip by packing boxes into it. Each time that all are in, its end is cut off. */
export class BoxStrip {
  /** The share of the boxes' area that the parts fill. */
  readonly fill: number
  /** What the boxes' area demands. */
  readonly leastSize: number
  private search: RuinAndRecreate<PartsLay>
  /** The length of the strip, less that of its pattern. */
  private readonly border: number

  /** It begins in a strip that is surely long enough, since boxes may need more room than the parts do now. */
  constructor(
    private readonly stage: Stage,
    private readonly wall: Wall,
    kinds: Kind[],
    size: number,
  ) {
    const boxes = boxesFor(stage, kinds)
    const { gap, margin } = catalogueOf(stage.job)
    const pattern = emptyPattern(stage, wall.resized(size * TUNING.firstBoxStrip).edges)
    this.border = 2 * margin - gap
    this.leastSize = totalArea(boxes) / pattern.size[1] + this.border
    this.fill =
      kinds.reduce(
        (sum, { area, reach, stock: [form] }) => sum + area + 2 * reach * (form.width + form.height),
        0,
      ) / totalArea(boxes)
    this.search = searchFrom(stage, { patterns: [pattern], waiting: boxes.map(({ index }) => index) })
  }

  /** Works for a while. Returns its next layout, which is shorter than its last, if it has found one. */
  advance(): { size: number; spots: Spot[] } | undefined {
    const { stage, search } = this
    for (
      let step = 0;
      step < TUNING.boxStepsAtOnce && search.best.waiting.length > 0 && !stage.effort.isOver();
      step++
    )
      search.step()
    const {
      patterns: [pattern],
      waiting,
    } = search.best
    if (waiting.length > 0) return undefined
    const length = pattern
      .corners()
      .reduce((most, { lay, corner }) => Math.max(most, corner[0] + lay.size[0]), 0)
    const size = length + this.border
    const step = Math.max(TUNING.leastBoxShrink * size, TUNING.boxShrink * (size - this.leastSize))
    const { shorter, removed } = pattern.cutTo(length - step)
    this.search = searchFrom(stage, { patterns: [shorter], waiting: removed.map(({ box }) => box) })
    return { size, spots: spotsIn(stage, pattern, this.wall.resized(size).edges) }
  }
}
