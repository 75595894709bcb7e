import { geometric } from '../../geometric'
import { BoxStrip } from '../boxes/box-strip'
import { TUNING as BOX_TUNING } from '../boxes/tuning'
import type { Wall } from '../contact/wall'
import { isPlain } from '../packing/guests'
import { Nest } from '../search/nest'
import { squeeze } from '../search/relax'
import { Separator } from '../search/separator'
import { spotAt, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { MELT, TUNING } from '../tuning'
import { Melter, meltRatioFor } from './melt'
import type { Packing } from './packing'

/** Shrinks a container round its parts, and separates them, again and again. */
export class Shrinker {
  /** The patient separations that have failed. */
  failures = 0
  triesBoxes = true
  /** The lengths at the two ends of a strip that are well packed already. Hasty steps leave them alone. */
  keptEnds: [number, number] = [0, 0]
  private step = TUNING.firstShrink
  private isHasty = true
  /** The least overlapping tries at a size that has not been reached yet. */
  private stuck?: Packing & { overlap: number; tries: number }
  private boxes?: BoxStrip
  private melter?: Melter
  private readonly iterations = { separations: 0, melts: 0, boxes: 0 }

  constructor(
    private readonly stage: Stage,
    private readonly wall: Wall,
    public best: Packing,
    private readonly leastSize: number,
    private readonly sheet = 0,
  ) {}

  get isDone(): boolean {
    return this.best.size <= this.leastSize * (1 + 1e-12)
  }

  /** The iterations that have gone into its layout, which boxes make no use of. */
  get age(): number {
    return this.iterations.separations + this.iterations.melts
  }

  adopt(packing: Packing): void {
    this.best = packing
    this.stuck = undefined
  }

  /** One try at a smaller container. Returns whether `best` has improved. */
  advance(): boolean {
    const { effort } = this.stage
    const first = effort.iterations
    const boxes = this.dueBoxes()
    const melts = !boxes && this.isMeltDue()
    const isGain = boxes ? this.tryBoxes(boxes) : melts ? this.tryMelting() : this.trySeparating()
    effort.isOver()
    this.iterations[boxes ? 'boxes' : melts ? 'melts' : 'separations'] += 1 + effort.iterations - first
    return isGain
  }

  /** Boxes take their turns in a plain strip, for as long as their area leaves them a chance. */
  private dueBoxes(): BoxStrip | undefined {
    const { stage, wall, best } = this
    const suitsBoxes =
      wall.rates[1] === 0 && isPlain(stage.job) && best.spots.length <= BOX_TUNING.mostStripBoxes
    if (!suitsBoxes || !this.triesBoxes || this.age === 0) return undefined
    const boxes = (this.boxes ??= new BoxStrip(
      stage,
      wall,
      best.spots.map(({ form }) => form.kind),
      best.size,
    ))
    const ratio = BOX_TUNING.boxStripRatio[boxes.fill > BOX_TUNING.filledBox ? 'filled' : 'loose']
    const hasChance = boxes.leastSize < best.size * (1 - BOX_TUNING.leastBoxShrink)
    return hasChance && this.iterations.boxes <= ratio * this.age ? boxes : undefined
  }

  private tryBoxes(boxes: BoxStrip): boolean {
    const packing = boxes.advance()
    if (!packing || packing.size >= this.best.size * (1 - 1e-9)) return false
    this.adopt(packing)
    return true
  }

  /** Separations are quicker for as long as they succeed. */
  private isMeltDue(): boolean {
    const { melts, separations } = this.iterations
    return this.failures > 0 && melts < meltRatioFor(this.best.spots.length) * separations
  }

  private tryMelting(): boolean {
    const { stage, best, stuck } = this
    const start = stuck && stage.random.next() < MELT.stuckChance ? stuck : best
    this.melter ??= new Melter(stage, this.wall, this.leastSize, this.sheet)
    const packing = this.melter.melt(start, MELT.length * this.age, best.size * (1 - 1e-6))
    if (packing) this.adopt(packing)
    return packing !== undefined
  }

  private trySeparating(): boolean {
    const { job, random, effort } = this.stage
    const { best, stuck } = this
    // While there is much to gain, a failure is answered by a smaller step, and not by patience.
    const { isHasty } = this
    const hastyShare = 1 - (this.keptEnds[0] + this.keptEnds[1]) / best.size / 2
    const shrink = this.step * (isHasty ? hastyShare : TUNING.spread ** random.between(-0.5, 1))
    const size = stuck?.size ?? Math.max(this.leastSize, best.size * (1 - shrink))
    const start = stuck ? this.shaken(stuck) : this.cutDown(size)
    const nest = new Nest(job, this.wall.resized(size), start, 0, [this.sheet])
    const separator = new Separator(nest, random, effort)
    const usual = geometric([TUNING.earlyShrink, TUNING.lateShrink], effort.spent())
    const isSeparate = isHasty
      ? separator.run(TUNING.hastyPatience, 1)
      : separator.run(
          TUNING.shrinkPatience,
          TUNING.shrinkStrikes,
          TUNING.hopeless * (stuck?.overlap ?? Infinity),
        )
    const spots = nest.movable()
    if (squeeze(nest, effort, this.leastSize, (isSeparate ? size : best.size) * (1 - 1e-6)) || isSeparate) {
      this.adopt({ size: nest.wall.size, spots: nest.movable() })
      if (!isSeparate || !isHasty) this.slowDown(usual)
      return true
    }
    this.slowDown(usual)
    if (!isHasty) this.failures++
    const tries = (stuck?.tries ?? 0) + 1
    if (isHasty || tries >= TUNING.triesPerSize) this.stuck = undefined
    else if (stuck && stuck.overlap * TUNING.accept < separator.total) stuck.tries = tries
    else this.stuck = { size, spots, overlap: separator.total, tries }
    return false
  }

  private slowDown(usual: number): void {
    this.isHasty &&= this.step / 2 > TUNING.leastHastyShrink
    this.step = this.isHasty ? this.step / 2 : usual
  }

  /** Takes a slice out of a box at a random place, so that most parts keep their neighbours. */
  private cutDown(size: number): Spot[] {
    const from = this.wall.resized(this.best.size)
    const to = this.wall.resized(size)
    const [left, right] = this.isHasty ? this.keptEnds : [0, 0]
    const { random } = this.stage
    const cuts = [
      random.between(from.edges[0] + left, from.edges[2] - right),
      random.between(from.edges[1], from.edges[3]),
    ]
    return this.best.spots.map(({ form, x, y }) => {
      const [newX, newY] = [x, y].map((place, axis) => {
        const edge = place < cuts[axis] ? axis : axis + 2
        return to.clamp(
          form,
          axis,
          to.curve ? (place * size) / from.size : place + to.edges[edge] - from.edges[edge],
        )
      })
      return spotAt(form, newX, newY, 0)
    })
  }

  /** Swaps two large parts of different kinds, which single moves hardly ever do. */
  private shaken({ spots, size }: Packing): Spot[] {
    const { random } = this.stage
    const wall = this.wall.resized(size)
    const large = (among: number[]): number =>
      Array.from({ length: TUNING.tournament }, () => random.pick(among)).reduce((a, b) =>
        spots[b].form.kind.area > spots[a].form.kind.area ? b : a,
      )
    const first = large([...spots.keys()])
    const others = [...spots.keys()].filter((k) => spots[k].form.kind !== spots[first].form.kind)
    const second = others.length > 0 ? large(others) : random.below(spots.length)
    const moved = (item: number, { x, y }: Spot): Spot => {
      const form = random.pick(spots[item].form.kind.stock)
      return spotAt(form, wall.clamp(form, 0, x), wall.clamp(form, 1, y), 0)
    }
    return spots.with(first, moved(first, spots[second])).with(second, moved(second, spots[first]))
  }
}
