import type { Wall } from '../contact/wall'
import type { Kind, Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { BestFit } from './best-fit'
import { Progress } from './box-fit'
import {
  boxesFor,
  emptyPattern,
  fillOf,
  pricedBoxes,
  searchFrom,
  sizeWithin,
  spotsIn,
  totalArea,
} from './boxing'
import { catalogueOf, type PartsLay } from './catalogue'
import type { PlacedLay } from './lay'
import type { RuinAndRecreate } from './ruin-recreate'
import { TUNING } from './tuning'

type Corners = PlacedLay<PartsLay>[]

const lengthOf = (corners: Corners): number =>
  corners.reduce((most, { lay, corner }) => Math.max(most, corner[0] + lay.size[0]), 0)

/**
 * Shortens a strip by packing boxes into it, by best fit and in guillotine patterns in turn. Each time that all are
 * in, its end is cut off.
 */
export class BoxStrip {
  /** The share of the boxes' area that the parts fill. */
  readonly fill: number
  /** What the boxes' area demands. */
  readonly leastSize: number
  private guillotine: RuinAndRecreate<PartsLay>
  private readonly bestFit: BestFit<PartsLay>
  private bestFitProgress: Progress
  private readonly bestFitPatience: number
  private readonly breadth: number
  /** The length of the strip, less that of its boxes. */
  private readonly border: number
  private shortest = Infinity
  private isGuillotineAhead = false

  /** It begins in a strip that is surely long enough, since boxes may need more room than the parts do now. */
  constructor(
    private readonly stage: Stage,
    private readonly wall: Wall,
    kinds: Kind[],
    size: number,
  ) {
    const { job, random } = stage
    const boxes = boxesFor(stage, kinds)
    const { gap, margin } = catalogueOf(job)
    const first = sizeWithin(job, wall.resized(size * TUNING.firstBoxStrip).edges)
    this.breadth = first[1]
    this.border = 2 * margin - gap
    this.leastSize = totalArea(boxes) / this.breadth + this.border
    this.fill = fillOf(boxes)
    const waiting = boxes.map(({ index }) => index)
    const priced = pricedBoxes(job)
    this.guillotine = searchFrom(stage, { patterns: [emptyPattern(job, first)], waiting })
    this.bestFit = new BestFit(
      waiting.map((box) => priced[box]),
      [first],
      job.wall.noise / 4,
      random,
      job.collider,
    )
    this.bestFitPatience = TUNING.bestFitPatience * boxes.length
    this.bestFitProgress = new Progress(this.bestFit, this.bestFitPatience)
  }

  /** Works for a while. Returns its next layout, which is shorter than its last, if it has found one. */
  advance(): { size: number; spots: Spot[] } | undefined {
    const { job, random } = this.stage
    const usesGuillotine = random.next() < TUNING.leaderShare === this.isGuillotineAhead
    const corners = usesGuillotine ? this.tryGuillotine() : this.tryBestFit()
    if (!corners || lengthOf(corners) >= this.shortest) return undefined
    this.shortest = lengthOf(corners)
    this.isGuillotineAhead = usesGuillotine
    this.aimBestFit()
    const size = this.shortest + this.border
    return { size, spots: spotsIn(job, corners, this.wall.resized(size).edges) }
  }

  /** The length to try after this one. */
  private below(length: number): number {
    const size = length + this.border
    return length - Math.max(TUNING.leastBoxShrink * size, TUNING.boxShrink * (size - this.leastSize))
  }

  private tryGuillotine(): Corners | undefined {
    new Progress(this.guillotine, Infinity).advance(this.stage)
    if (this.guillotine.leastLoss > 0) return undefined
    const [pattern] = this.guillotine.best.patterns
    const corners = pattern.corners()
    const { shorter, removed } = pattern.cutTo(this.below(lengthOf(corners)))
    this.guillotine = searchFrom(this.stage, { patterns: [shorter], waiting: removed.map(({ box }) => box) })
    return corners
  }

  private tryBestFit(): Corners | undefined {
    const { bestFit } = this
    if (this.bestFitProgress.isStale) {
      bestFit.restart()
      this.bestFitProgress = new Progress(bestFit, this.bestFitPatience)
    }
    this.bestFitProgress.advance(this.stage)
    return bestFit.leastLoss > 0 ? undefined : bestFit.corners()[0]
  }

  private aimBestFit(): void {
    this.bestFit.resize([[this.below(this.shortest), this.breadth]])
    this.bestFitProgress = new Progress(this.bestFit, this.bestFitPatience)
  }
}
