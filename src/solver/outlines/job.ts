import { apply, identity, multiply, type Matrix } from '../../geometry/math/matrix'
import type { Point2 } from '../../geometry/plane'
import { requiredGaps } from '../../model/clearance'
import { containerVolume, sizedContainer } from '../../model/container'
import { objectVolume } from '../../model/measures'
import { allowedTurns } from '../../model/norm/symmetry'
import {
  containerOf,
  drawnCenters,
  mayMirror,
  quantityOf,
  spheresOf,
  type Problem,
} from '../../model/problem'
import { shapeOf } from '../../model/shape'
import { Collider } from './contact/collider'
import type { Wall } from './contact/wall'
import { inView, viewOf, wallOf } from './container'
import { boundsOf } from './shapes/hull'
import { signedArea } from '../../geometry/rings/outline'
import { Form, Kind, spotAt, type Spot, type Traits } from './shapes/kind'
import { ballShapes, outlineShape, relativeTo, remnantShapes, type PieceShape } from './shapes/shape'
import { formFor, hasMoreTurns, stockUp } from './shapes/turns'
import type { Detail } from './tuning'

/** No layout holds more copies than this under `max-count`. */
export const MOST_COPIES = 100_000
const MANY_KINDS = 30

/** A problem as the search sees it, at one level of detail. */
export class Job {
  /** The length that counts as 1, so that the problem's own unit does not matter. */
  readonly unit: number
  /** Turns the problem so that a strip runs along x, and a remnant lies level. */
  readonly view: Matrix
  /** By the index of their object. Those with nothing to place are missing. */
  readonly kinds = new Map<number, Kind>()
  /** The copies to place, beside the pinned ones. */
  readonly wanted = new Map<Kind, number>()
  /** Zones, and what a remnant lacks. They are on every sheet. */
  readonly obstacles: Spot[]
  readonly pins: Spot[]
  /** At its fixed size, or else at size 1. */
  readonly wall: Wall
  readonly collider: Collider
  /** Whether finer detail or freer turns would change nothing. */
  readonly isExact: boolean
  private isEveryTurnStocked = true

  constructor(
    readonly problem: Problem,
    misfits: number[],
    readonly detail: Detail,
  ) {
    const { objects } = problem
    const unfit = new Set(misfits)
    const used = [...objects.keys()].filter(
      (k) => quantityOf(objects[k]) > 0 && (!unfit.has(k) || objects[k].pinned?.length),
    )
    const areas = new Map(used.map((k) => [k, objectVolume(problem, objects[k])]))
    const copies = (k: number): number =>
      Math.min(quantityOf(objects[k]), problem.objective === 'max-count' ? MOST_COPIES : Infinity)
    const total = used.reduce((sum, k) => sum + copies(k) * (areas.get(k) ?? 0), 0)
    const unit = (this.unit = Math.sqrt(total / used.reduce((sum, k) => sum + copies(k), 0)) || 1)
    this.view = viewOf(problem)
    this.wall = wallOf(problem, this.view, unit, total, detail)
    const gaps = requiredGaps(problem, 0)
    const balls = ballShapes(problem.norm, unit, detail)
    // A hole is of use only if it could hold some part, with that part's own holes.
    const smallest = [...areas].reduce((least, [index, area]) => {
      const { outline } = objects[index]
      return Math.min(least, outline ? Math.abs(signedArea(outline.outer)) : area)
    }, Infinity)
    for (const [index, area] of areas) {
      const object = objects[index]
      const traits = {
        object: index,
        area: area / unit ** 2,
        wallGap: gaps.wall(object) / unit,
        reach: gaps.largestBetween / unit / 2,
      }
      const kind = this.makeKind(traits, smallest, used.length > MANY_KINDS ? 1 : 3, balls)
      this.kinds.set(index, kind)
      const count = copies(index) - (object.pinned?.length ?? 0)
      if (count > 0 && !unfit.has(index)) this.wanted.set(kind, count)
    }
    this.obstacles = this.makeObstacles(balls)
    this.pins = [...this.kinds.values()].flatMap((kind) =>
      (objects[kind.object].pinned ?? []).map(({ matrix = identity(2), translation = [0, 0], sheet = 0 }) =>
        this.spotOf(kind, matrix, translation, sheet),
      ),
    )
    const gapBetween = (a: Kind, b: Kind): number =>
      a.object < 0 || b.object < 0
        ? a.wallGap + b.wallGap
        : problem.clearance?.pairs
          ? gaps.between(objects[a.object], objects[b.object]) / unit
          : 2 * a.reach
    const all = [...this.kinds.values(), ...new Set(this.obstacles.map(({ form }) => form.kind))]
    const paired = new Set(problem.clearance?.pairs?.flatMap((pair) => pair.objects))
    const isSpecial = (kind: Kind): boolean => paired.has(objects[kind.object].id)
    this.collider = new Collider(all, { between: gapBetween, isSpecial }, this.wall.noise, detail.arcStep)
    this.isExact =
      this.isEveryTurnStocked &&
      all.every(
        ({ shape, radii, reach }) => shape.isExact && reach === 0 && radii.every((radius) => radius === 0),
      ) &&
      !(this.wall.curve && 'corners' in this.wall.curve)
  }

  /** The spot of a copy whose drawn point x lands on `matrix · x + translation`. */
  spotOf(kind: Kind, matrix: Matrix, translation: number[], sheet: number): Spot {
    const place = apply(matrix, kind.shape.anchor).map(
      (value, axis) => (value + translation[axis]) / this.unit,
    )
    const [x, y] = apply(this.view, place)
    return spotAt(formFor(kind, multiply(this.view, matrix)), x, y, sheet)
  }

  /** The area of the container at a size. */
  areaAt(size: number): number {
    return containerVolume(sizedContainer(this.problem, size * this.unit), 2) / this.unit ** 2
  }

  /** Whether the container's length along an axis is what is sought. */
  isFreeAlong(axis: number): boolean {
    return this.problem.objective === 'min-container' && this.wall.rates[axis] !== 0
  }

  /** What a form has to spare between the walls that cannot move. */
  roomFor(form: Form): number {
    return Math.min(...[0, 1].map((axis) => (this.isFreeAlong(axis) ? Infinity : this.wall.room(form, axis))))
  }

  private makeKind(traits: Traits, smallestArea: number, rests: number, balls: BallShapes): Kind {
    const { problem, unit, detail, wall } = this
    const object = problem.objects[traits.object]
    const part = shapeOf(object)
    let shape: PieceShape
    let marks: Point2[]
    if (part.kind === 'outline') {
      const { outline } = part
      const holes =
        problem.partsInHoles === false
          ? []
          : (outline.holes ?? []).filter((hole) => Math.abs(signedArea(hole)) >= 0.999 * smallestArea)
      // A drawing far from the origin has fewer digits left, so it keeps a little more distance.
      const rounding = 8 * Number.EPSILON * Math.max(...boundsOf(outline.outer).map(Math.abs))
      shape = outlineShape(
        outline,
        holes,
        (outline.tolerance ?? 0) + (rounding > wall.noise * unit ? rounding : 0),
        unit,
        detail,
      )
      marks = detail.takesHulls
        ? shape.pieces.flatMap(({ points }) => points)
        : outline.outer.concat(...holes).map(relativeTo(shape.anchor, unit))
    } else {
      shape = balls(
        drawnCenters(object, 2) as Point2[],
        spheresOf(object).map(({ radius }) => radius),
      )
      marks = shape.pieces.flatMap(({ points, radius }) =>
        points.map(([x, y]): Point2 => [x * (1 + radius), y * (1 + radius)]),
      )
    }
    const kind = new Kind(shape, traits)
    const allowed = allowedTurns(problem, object)
    const turns = allowed === 'free' ? allowed : allowed.map((turn) => multiply(this.view, turn))
    kind.mayMirror = mayMirror(object)
    stockUp(kind, turns, rests, marks, (form) => this.roomFor(form))
    if (hasMoreTurns(turns) && !kind.isDisc) {
      this.isEveryTurnStocked = false
      if (detail.turnsFreely) kind.moreTurns = turns
    }
    return kind
  }

  private makeObstacles(balls: BallShapes): Spot[] {
    const { zones = [] } = this.problem
    const container = containerOf(this.problem)
    const reach = [...this.kinds.values()].reduce((widest, { wallGap }) => Math.max(widest, wallGap), 0)
    const kindOf = (shape: PieceShape, turn = this.view): Kind => {
      const kind = new Kind(shape, { object: -1, area: 0, wallGap: 0, reach })
      kind.stock = [new Form(kind, turn)]
      return kind
    }
    const byRadius = new Map(
      [...new Set(zones.map(({ radius }) => radius))].map((radius) => [
        radius,
        kindOf(balls([[0, 0]], [radius])),
      ]),
    )
    const missing =
      container.shape === 'outline'
        ? remnantShapes(inView(container.outline, this.view), this.unit, this.detail)
        : []
    return [
      ...missing.map((shape) => spotAt(kindOf(shape, identity(2)).stock[0], 0, 0, -1)),
      ...zones.map(({ center, radius }) =>
        this.spotOf(byRadius.get(radius) as Kind, identity(2), center, -1),
      ),
    ]
  }
}

type BallShapes = ReturnType<typeof ballShapes>
