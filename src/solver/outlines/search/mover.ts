import type { Random } from '../../../geometry/math/random'
import { BOX, type Form, type Kind, type Spot } from '../shapes/kind'
import { randomForm } from '../shapes/turns'
import { TUNING } from '../tuning'
import type { Nest } from './nest'

/** Finds spots for one part. */
export class Mover {
  constructor(
    readonly nest: Nest,
    readonly random: Random,
  ) {}

  /** The forms to sample this time. */
  formsOf(kind: Kind): Form[] {
    if (kind.moreTurns.length === 0) return kind.stock
    return Array.from({ length: 2 * TUNING.oddForms }, (_, k) =>
      k < TUNING.oddForms ? randomForm(kind, this.random) : this.random.pick(kind.stock),
    )
  }

  /** A random place along an axis at which the form is within the walls' box. */
  anywhere(form: Form, axis: number, sheet = 0): number {
    const wall = this.nest.wallOf(sheet)
    // A few fall outside and are put against the wall, where many good spots are.
    const margin = 0.15 * form.kind.radius
    const low = wall.edges[axis] - form.bounds[BOX + axis] - margin
    return wall.clamp(form, axis, low + this.random.next() * (wall.room(form, axis) + 2 * margin))
  }

  /** The spot with the least overlap that it finds. `item` is -1 for a part not yet in the nest. */
  move(item: number, { form, x, y, sheet }: Spot, effort = 1): Spot {
    const { calls, job } = this.nest
    const { installer } = job.collider
    calls.seed(this.random.below(2 ** 31))
    calls.move(item, installer.addressOf(form), x, y, sheet, effort)
    return job.collider.counted(installer.spotFrom(calls.describeMove(), form))
  }

  /** Where a short descent from here frees a further part of all overlap, if it does. */
  freeSpotNear(form: Form, x: number, y: number, sheet: number): Spot | undefined {
    const { calls, job } = this.nest
    const { installer } = job.collider
    calls.setMoved(-1)
    const cost = job.collider.counted(calls.descend(installer.addressOf(form), x, y, sheet))
    return cost === 0 ? installer.spotFrom(calls.describeDescent(), form) : undefined
  }
}
