import type { Random } from '../../../geometry/math/random'
import type { Vector } from '../../../geometry/math/vector'
import type { MovableCopy } from '../system/contents'
import type { System } from '../system/system'
import { STYLES, type Style } from '../tuning'
import { strainOf } from './holes'

/** The copies that take part in a walk, and the ways in which moves pick from them. */
export class Movables {
  readonly bySize: MovableCopy[]
  /** Groups of copies that are alike, from the smallest. */
  readonly kinds: MovableCopy[][] = []
  readonly turnable: MovableCopy[]
  readonly sphereCount: number

  constructor(
    readonly system: System,
    readonly copies: MovableCopy[],
    readonly random: Random,
  ) {
    const { balance, clearance } = system.scene.problem
    const isPlain = ({ shape }: MovableCopy): boolean =>
      !shape.isOriented && !balance && !clearance?.pairs && shape.object.wallClearance === undefined
    const areAlike = (a: MovableCopy, b: MovableCopy): boolean =>
      a.shape === b.shape || (isPlain(a) && isPlain(b) && a.shape.bulk === b.shape.bulk)
    this.bySize = copies.toSorted((a, b) => a.shape.bulk - b.shape.bulk || a.shape.index - b.shape.index)
    for (const copy of this.bySize) {
      const last = this.kinds.at(-1)
      if (last && areAlike(last[0], copy)) last.push(copy)
      else this.kinds.push([copy])
    }
    this.turnable = copies.filter(
      ({ shape }) => shape.isOriented && (shape.turnsFreely || shape.linkage || shape.turns.length > 1),
    )
    this.sphereCount = copies.reduce((sum, { shape }) => sum + shape.radii.length, 0)
  }

  get style(): Style {
    if (this.system.scene.style) return this.system.scene.style
    if (this.turnable.length > 0) return STYLES.composed
    const hasFixedSide = this.system.scales.growingAxes < this.system.dimension
    if (this.kinds.length > 1) return hasFixedSide ? STYLES.mixedStrip : STYLES.mixed
    return this.system.isLarge || this.system.contents.region ? STYLES.manyEqual : STYLES.equal
  }

  /** The hardest pressed, for its size, of a few random copies. */
  strained(candidates: number): MovableCopy {
    const { system, copies, random } = this
    let worst = copies[0]
    let most = -1
    system.calls.evaluate()
    for (let candidate = 0; candidate < candidates; candidate++) {
      const copy = random.pick(copies)
      const strain = strainOf(system, copy) / system.spacingOf(copy) ** 2
      if (strain > most) {
        worst = copy
        most = strain
      }
    }
    return worst
  }

  /** A copy under strain, and its nearest neighbours. */
  strainedCluster(count: number): MovableCopy[] {
    return this.nearest(this.system.position(this.strained(2)), count)
  }

  /** The nearest first. */
  nearest(middle: Vector, count: number): MovableCopy[] {
    const nearest: { copy: MovableCopy; distance: number }[] = []
    for (const copy of this.copies) {
      const distance = this.squareDistance(copy, middle)
      let place = nearest.length
      while (place > 0 && nearest[place - 1].distance > distance) place--
      if (place < count) nearest.splice(place, 0, { copy, distance })
      if (nearest.length > count) nearest.pop()
    }
    return nearest.map(({ copy }) => copy)
  }

  squareDistance(copy: MovableCopy, point: Vector): number {
    let sum = 0
    for (let axis = 0; axis < point.length; axis++)
      sum += (this.system.coordinate(copy, axis) - point[axis]) ** 2
    return sum
  }
}
