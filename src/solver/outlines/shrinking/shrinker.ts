import { BoxStrip } from '../boxes/box-strip'
import { TUNING as BOX_TUNING } from '../boxes/tuning'
import type { Wall } from '../contact/wall'
import type { Job } from '../job'
import { isPlain } from '../packing/guests'
import { Nest } from '../search/nest'
import { squeeze } from '../search/relax'
import { Separator } from '../search/separator'
import { BOX, spotAt, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { TUNING } from '../tuning'

export interface Packing {
  size: number
  spots: Spot[]
}

/** The smallest container round the spots. They are centred first, unless something fixed is among them. */
export function trimmed({ wall, pins, obstacles }: Job, spots: Spot[]): Packing {
  const middle = (axis: number): number => {
    if (wall.curve || wall.rates[axis] === 0 || pins.length + obstacles.length > 0) return 0
    const edge = (k: number, { form, x, y }: Spot): number => (axis === 0 ? x : y) + form.bounds[BOX + k]
    const low = spots.reduce((least, spot) => Math.min(least, edge(axis, spot)), Infinity)
    return (low + spots.reduce((most, spot) => Math.max(most, edge(axis + 2, spot)), -Infinity)) / 2
  }
  const middleX = middle(0)
  const middleY = middle(1)
  const centred = spots.map(({ form, x, y }) => spotAt(form, x - middleX, y - middleY, 0))
  return { size: wall.sizeFor([...pins, ...centred]), spots: centred }
}

/** Shrinks a container round its parts, and separates them, again and again. */
export class Shrinker {
  /** The patient separations that have failed. */
  failures = 0
  separatingIterations = 0
  triesBoxes = true
  private step = TUNING.firstShrink
  private isHasty = true
  /** The least overlapping tries at a size that has not been reached yet. */
  private stuck?: Packing & { overlap: number; tries: number }
  private boxes?: BoxStrip
  private boxIterations = 0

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

  adopt(packing: Packing): void {
    this.best = packing
    this.stuck = undefined
  }

  /** One try at a smaller container. Returns whether `best` has improved. */
  advance(): boolean {
    const { effort } = this.stage
    const first = effort.iterations
    const boxes = this.dueBoxes()
    const isGain = boxes ? this.tryBoxes(boxes) : this.trySeparating()
    effort.isOver()
    if (boxes) this.boxIterations += 1 + effort.iterations - first
    else this.separatingIterations += 1 + effort.iterations - first
    return isGain
  }

  /** Boxes take their turns in a plain strip, for as long as their area leaves them a chance. */
  private dueBoxes(): BoxStrip | undefined {
    const { stage, wall, best } = this
    const suitsBoxes =
      wall.rates[1] === 0 && isPlain(stage.job) && best.spots.length <= BOX_TUNING.mostStripBoxes
    if (!suitsBoxes || !this.triesBoxes || this.separatingIterations === 0) return undefined
    const boxes = (this.boxes ??= new BoxStrip(
      stage,
      wall,
      best.spots.map(({ form }) => form.kind),
      best.size,
    ))
    const ratio = BOX_TUNING.boxStripRatio[boxes.fill > BOX_TUNING.filledBox ? 'filled' : 'loose']
    const hasChance = boxes.leastSize < best.size * (1 - BOX_TUNING.leastBoxShrink)
    return hasChance && this.boxIterations <= ratio * this.separatingIterations ? boxes : undefined
  }

  private tryBoxes(boxes: BoxStrip): boolean {
    const packing = boxes.advance()
    if (!packing || packing.size >= this.best.size * (1 - 1e-9)) return false
    this.adopt(packing)
    return true
  }

  private trySeparating(): boolean {
    const { job, random, effort } = this.stage
    const { best, stuck } = this
    // While there is much to gain, a failure is answered by a smaller step, and not by patience.
    const { isHasty } = this
    const shrink = this.step * (isHasty ? 1 : TUNING.spread ** random.between(-0.5, 1))
    const size = stuck?.size ?? Math.max(this.leastSize, best.size * (1 - shrink))
    const start = stuck ? this.shaken(stuck) : this.cutDown(size)
    const nest = new Nest(job, this.wall.resized(size), start, 0, [this.sheet])
    const separator = new Separator(nest, random, effort)
    const usual = TUNING.earlyShrink * (TUNING.lateShrink / TUNING.earlyShrink) ** effort.spent()
    const isSeparate = isHasty
      ? separator.run(TUNING.hastyPatience, 1)
      : separator.run(TUNING.shrinkPatience, TUNING.shrinkStrikes)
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
    const cuts = [0, 1].map((axis) => this.stage.random.between(from.edges[axis], from.edges[axis + 2]))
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
      [random.pick(among), random.pick(among), random.pick(among)].reduce((a, b) =>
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
