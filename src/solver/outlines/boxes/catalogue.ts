// The boxes round single parts, and round groups that together fill their box better than each does alone.
import { CONTACT } from '../contact/contacts'
import type { Job } from '../job'
import { spotAt, type Form, type Kind, type Spot } from '../shapes/kind'
import { TUNING } from './tuning'
import type { Lay } from './lay'
import { tilingsOf } from './tilings'

/** Its size includes one gap, and its spots are measured from its lower left corner. */
export interface PartsLay extends Lay {
  spots: Spot[]
}

export interface PartsBox {
  index: number
  kinds: Kind[]
  lays: PartsLay[]
  area: number
  /** The share of its area that the parts take. */
  fill: number
}

/** A lay that belongs to no box yet. */
type Unfiled = Omit<PartsLay, 'box'>

const MOST_PUSHES = 12
/** A contact's normal leads the way of a push if their cosine is above this. */
const LEAST_LEAD = 0.05
/** Lays whose areas differ by less than this share are as good. */
const ALIKE = 1e-3

const areaOf = ({ size }: Pick<Lay, 'size'>): number => size[0] * size[1]

const kindsIn = ({ spots }: Unfiled): Kind[] => spots.map(({ form }) => form.kind)

export class Catalogue {
  readonly boxes: PartsBox[] = []
  readonly singles = new Map<Kind, PartsBox>()
  readonly groups: PartsBox[] = []
  readonly gap: number
  readonly margin: number
  readonly shortestSide: number

  constructor(private readonly job: Job) {
    const kinds = [...job.wanted.keys()]
    this.gap = 2 * kinds.reduce((most, { reach }) => Math.max(most, reach), 0)
    this.margin = kinds.reduce((most, { wallGap }) => Math.max(most, wallGap), 0)
    for (const kind of kinds)
      this.singles.set(
        kind,
        this.add(
          [kind],
          kind.stock.map((form) => this.layOf([spotAt(form, 0, 0, 0)])),
        ),
      )
    this.shortestSide = this.boxes.reduce(
      (least, { lays }) => Math.min(least, ...lays.flatMap(({ size }) => size)),
      Infinity,
    )
    const tilings = tilingsOf(job, this.gap, (size) => this.fits({ size })).map((spots) => this.layOf(spots))
    const byParts = new Map<string, Unfiled[]>()
    for (const lay of [...tilings.filter((lay) => this.fits(lay)), ...this.pairsOf(kinds)]) {
      const objects = kindsIn(lay).map(({ object }) => object)
      const key = objects.sort().join()
      byParts.set(key, [...(byParts.get(key) ?? []), lay])
    }
    for (const lays of byParts.values()) this.groups.push(this.add(kindsIn(lays[0]), lays))
  }

  private pairsOf(kinds: Kind[]): Unfiled[] {
    const { job } = this
    const lays: Unfiled[] = []
    const wasteOf = (kind: Kind): number => kind.stock[0].width * kind.stock[0].height - kind.area
    const loose = kinds.filter((kind) => wasteOf(kind) > TUNING.leastPairSaving * kind.area && !kind.isDisc)
    loose.sort((a, b) => wasteOf(b) * (job.wanted.get(b) ?? 0) - wasteOf(a) * (job.wanted.get(a) ?? 0))
    const pieces = loose.reduce((sum, { radii }) => sum + radii.length, 0) / loose.length
    const mostMixed = TUNING.mostPairedPieces / pieces
    const lastWork = job.collider.work + TUNING.mostPairingWork
    loose.forEach((first, index) => {
      if (job.collider.work > lastWork) return
      const partners = index < mostMixed ? loose.slice(0, index) : []
      for (const second of (job.wanted.get(first) ?? 0) > 1 ? [first, ...partners] : partners)
        lays.push(...this.paired(first, second))
    })
    return lays
  }

  private fits({ size }: Pick<Lay, 'size'>): boolean {
    const { wall } = this.job
    const spare = this.gap - 2 * this.margin + wall.noise
    return size.every(
      (side, axis) => this.job.isFreeAlong(axis) || side <= wall.edges[axis + 2] - wall.edges[axis] + spare,
    )
  }

  /** It keeps the smallest lays, one of each size. */
  private add(kinds: Kind[], all: Unfiled[]): PartsBox {
    const index = this.boxes.length
    const area = Math.min(...all.map(areaOf))
    const lays: PartsLay[] = []
    for (const { size, spots } of all) {
      const isNew = lays.every((lay) => Math.abs(lay.size[0] - size[0]) > ALIKE * size[0])
      if (isNew && areaOf({ size }) <= area * (1 + ALIKE)) lays.push({ box: index, size, spots })
    }
    const box = { index, kinds, lays, area, fill: kinds.reduce((sum, kind) => sum + kind.area, 0) / area }
    this.boxes.push(box)
    return box
  }

  private layOf(spots: Spot[]): Unfiled {
    const edge = (k: number): number[] => spots.map(({ form, x, y }) => form.bounds[k] + (k & 1 ? y : x))
    const left = Math.min(...edge(0))
    const bottom = Math.min(...edge(1))
    return {
      size: [Math.max(...edge(2)) - left + this.gap, Math.max(...edge(3)) - bottom + this.gap],
      spots: spots.map(({ form, x, y }) => spotAt(form, x - left, y - bottom, 0)),
    }
  }

  private paired(first: Kind, second: Kind): Unfiled[] {
    const kinds = [first, second]
    let most =
      (1 - TUNING.leastPairSaving) * kinds.reduce((sum, kind) => sum + (this.singles.get(kind)?.area ?? 0), 0)
    const lays: Unfiled[] = []
    for (const fixed of first.stock.slice(0, TUNING.mostPairedForms))
      for (const moving of second.stock.slice(0, TUNING.mostPairedForms))
        for (let way = 0; way < 8; way++) {
          const spot = this.pushedOut(fixed, moving, way, most)
          const lay = spot && this.layOf([spotAt(fixed, 0, 0, 0), spot])
          if (!lay || !this.fits(lay)) continue
          lays.push(lay)
          most = Math.min(most, areaOf(lay) * (1 + ALIKE))
        }
    return lays
  }

  /**
   * The moving form starts in one corner of the fixed one's box, and is pushed out along one axis until it is free.
   * It gives up once their box would be larger than `mostArea`.
   */
  private pushedOut(fixed: Form, moving: Form, way: number, mostArea: number): Spot | undefined {
    const { collider } = this.job
    const axis = way & 1
    const sign = way & 2 ? 1 : -1
    const flush = (edge: number): number => fixed.bounds[edge] - moving.bounds[edge]
    const sideOf = ({ bounds }: Form, k: number): number => bounds[k + 2] - bounds[k] + this.gap
    const breadth = Math.max(sideOf(fixed, 1 - axis), sideOf(moving, 1 - axis))
    const aside = flush(1 - axis + (way & 4 ? 2 : 0))
    const start = flush(axis + (sign > 0 ? 2 : 0))
    let travel = Math.max(0, sideOf(moving, axis) - sideOf(fixed, axis))
    for (let push = 0; push < MOST_PUSHES && (sideOf(fixed, axis) + travel) * breadth <= mostArea; push++) {
      collider.x = axis === 0 ? start + sign * travel : aside
      collider.y = axis === 0 ? aside : start + sign * travel
      const count = collider.collidePieces(moving, fixed, false)
      if (count === 0) return spotAt(moving, collider.x, collider.y, 0)
      // A contact whose normal leads the same way tells the exact distance. Any other is only stepped past.
      let step = 0
      for (let at = 0; at < CONTACT * count; at += CONTACT) {
        const lead = sign * collider.contacts.data[at + 1 + axis]
        const depth = collider.contacts.data[at]
        step = Math.max(step, lead > LEAST_LEAD ? depth / lead : Math.max(depth, sideOf(moving, axis) / 8))
      }
      travel += step
    }
    return undefined
  }
}

const known = new WeakMap<Job, Catalogue>()

export function catalogueOf(job: Job): Catalogue {
  const catalogue = known.get(job) ?? new Catalogue(job)
  known.set(job, catalogue)
  return catalogue
}
