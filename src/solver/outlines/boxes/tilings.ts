// Groups of parts that fill a rectangle between them. From one part, a search covers each edge that is not yet on the
// rectangle with an edge of another. Few parts share a slant, so it seldom has to guess.
import { identity, matrixDistance, multiply, turnMatrix } from '../../../geometry/math/matrix'
import { bearing, type Point2 } from '../../../geometry/plane'
import { convexHull } from '../../../geometry/rings/hull'
import { allowedTurns } from '../../../model/norm/symmetry'
import { CONTACT } from '../contact/contacts'
import type { Job } from '../job'
import { boundsOf } from '../shapes/hull'
import { Form, spotAt, type Kind, type Spot } from '../shapes/kind'
import { relativeTo } from '../shapes/shape'
import { restsOf } from '../shapes/turns'
import { areOpposed, borderOf, isLevel, joined, lengthOf, shifted, type Edge } from './borders'
import { TUNING } from './tuning'

interface Tile {
  form: Form
  border: Edge[]
  /** Its kind's place among all, from the largest down. */
  rank: number
}

interface Side {
  tile: Tile
  edge: Edge
}

/** Sides are filed by their direction, in this many sectors. It is odd, so that no sector ends at a right angle. */
const SECTORS = 359
const WORK_PER_JOIN = 60

const sectorOf = (from: Point2, to: Point2): number =>
  (Math.round((SECTORS * bearing(from, to)) / (2 * Math.PI)) + SECTORS) % SECTORS

const isSlanted = (edge: Edge): boolean => !isLevel(edge, 0) && !isLevel(edge, 1)

/** Its stock, and if it turns freely, the quarter turns of its drawing and of its rests on its longer edges. */
function formsOf({ problem }: Job, kind: Kind, ring: Point2[]): Form[] {
  const forms = [...kind.stock]
  if (allowedTurns(problem, problem.objects[kind.object]) !== 'free') return forms
  const rests = restsOf(convexHull(ring)).slice(1, 1 + TUNING.mostTileRests)
  for (const rest of [identity(2), ...rests.map(({ turn }) => turn)])
    for (let k = 0; k < (kind.mayMirror ? 8 : 4); k++) {
      const turn = multiply(turnMatrix(2, 90 * k, k >= 4), rest)
      if (forms.every(({ matrix }) => matrixDistance(matrix, turn) > 1e-9)) forms.push(new Form(kind, turn))
    }
  return forms
}

function tilesOf(job: Job, gap: number): Tile[] {
  const kinds = [...job.wanted.keys()].sort((a, b) => b.area - a.area)
  return kinds.flatMap((kind, rank) => {
    const { outline } = job.problem.objects[kind.object]
    if (!outline || outline.outer.length > TUNING.mostTileCorners || kind.isDisc) return []
    const ring = outline.outer.map(relativeTo(kind.shape.anchor, job.unit))
    const skin = gap / 2 + kind.radii[0]
    return formsOf(job, kind, ring)
      .map((form) => ({ form, border: borderOf(ring, form.matrix, skin), rank }))
      .filter(({ border }) => border.length !== 4 || border.some(isSlanted))
  })
}

class TilingSearch {
  readonly found: Spot[][] = []
  private readonly tiles: Tile[]
  private readonly sides = Array.from({ length: SECTORS }, (): Side[] => [])
  private firstRank = 0
  private triesLeft = 0

  constructor(
    private readonly job: Job,
    gap: number,
    private readonly fits: (size: [number, number]) => boolean,
  ) {
    this.tiles = tilesOf(job, gap)
    for (const tile of this.tiles)
      for (const edge of tile.border) this.sides[sectorOf(edge.from, edge.to)].push({ tile, edge })
  }

  /** Each group is found from its largest part. */
  run(): void {
    const { collider } = this.job
    const lastWork = collider.work + TUNING.mostTilingWork
    for (const { form, border, rank } of this.tiles) {
      if (collider.work > lastWork) return
      this.firstRank = rank
      this.triesLeft = TUNING.tilingTries
      this.extend([spotAt(form, 0, 0, 0)], border)
    }
  }

  private extend(spots: Spot[], border: Edge[]): void {
    const bounds = boundsOf(border.map(({ from }) => from))
    const slack = 4 * TUNING.edgeTolerance
    if (!this.fits([bounds[2] - bounds[0] - slack, bounds[3] - bounds[1] - slack])) return
    const isOnBounds = (edge: Edge): boolean =>
      bounds.some((bound, k) => isLevel(edge, k & 1) && Math.abs(edge.from[k & 1] - bound) <= slack)
    const open = border.filter((edge) => !isOnBounds(edge))
    if (open.length === 0) return this.keep(spots)
    if (spots.length === TUNING.largestTiling) return
    // A slanted edge that nothing covers ends the search. A level one may yet become part of the rectangle.
    const choices = (open.some(isSlanted) ? open.filter(isSlanted) : open)
      .map((edge) => ({ edge, covers: this.coversOf(edge, spots) }))
      .filter(({ edge, covers }) => covers.length > 0 || isSlanted(edge))
    const [choice] = choices.sort((a, b) => a.covers.length - b.covers.length)
    for (const { tile, shift } of choice?.covers ?? []) {
      if (this.triesLeft-- <= 0) return
      const spot = spotAt(tile.form, shift[0], shift[1], 0)
      if (spots.some((other) => this.depthBetween(spot, other) > slack)) continue
      this.job.collider.work += WORK_PER_JOIN
      const added = tile.border.map((edge) => shifted(edge, shift))
      this.extend([...spots, spot], joined(border, added))
    }
  }

  /** The parts that could lie against an edge, flush with one of its ends. Those that are flush with both come first. */
  private coversOf(open: Edge, spots: Spot[]): { tile: Tile; shift: Point2 }[] {
    const { wanted, collider } = this.job
    const whole: { tile: Tile; shift: Point2 }[] = []
    const partial: typeof whole = []
    const sector = sectorOf(open.to, open.from)
    for (const step of [SECTORS - 1, 0, 1])
      for (const { tile, edge } of this.sides[(sector + step) % SECTORS]) {
        collider.work++
        if (tile.rank < this.firstRank || !areOpposed(open, edge)) continue
        const { kind } = tile.form
        if (spots.filter(({ form }) => form.kind === kind).length >= (wanted.get(kind) ?? 0)) continue
        const flush = (target: Point2, end: Point2): (typeof whole)[number] => ({
          tile,
          shift: [target[0] - end[0], target[1] - end[1]],
        })
        if (Math.abs(lengthOf(open) - lengthOf(edge)) <= 2 * TUNING.edgeTolerance)
          whole.push(flush(open.from, edge.to))
        else if (isSlanted(open)) partial.push(flush(open.from, edge.to), flush(open.to, edge.from))
      }
    return [...whole, ...partial]
  }

  /** Rounded drawings overlap by a hair, so the parts are drawn apart until they are free. */
  private keep(tight: Spot[]): void {
    for (let spread = 0; spread < TUNING.mostTilingSpread; spread = 3 * spread || 1e-6) {
      const spots = tight.map(({ form, x, y }) => spotAt(form, x + spread * x, y + spread * y, 0))
      const isFree = (spot: Spot, k: number): boolean =>
        spots.slice(0, k).every((other) => this.depthBetween(spot, other) === 0)
      if (spots.every(isFree)) return void (spots.length > 1 && this.found.push(spots))
    }
  }

  private depthBetween(moving: Spot, fixed: Spot): number {
    const { collider } = this.job
    collider.x = moving.x - fixed.x
    collider.y = moving.y - fixed.y
    let depth = 0
    for (let k = collider.collidePieces(moving.form, fixed.form, false) - 1; k >= 0; k--)
      depth = Math.max(depth, collider.contacts.data[CONTACT * k])
    return depth
  }
}

/** The parts of each lie `gap` apart. A group is listed once for each way in which it was found. */
export function tilingsOf(job: Job, gap: number, fits: (size: [number, number]) => boolean): Spot[][] {
  const search = new TilingSearch(job, gap, fits)
  search.run()
  return search.found
}
