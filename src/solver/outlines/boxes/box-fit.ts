import type { JointFit } from '../../goals/packer'
import type { GuestSheet } from '../packing/guests'
import type { Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { spotsOn, type BoxedSheet } from './boxing'
import { TUNING } from './tuning'

/** A local search that leaves fewer and fewer boxes out. */
export interface BoxSearch {
  /** The worth that is left out in the best layout so far. */
  readonly leastLoss: number
  step(): void
}

/** Counts the steps of a search, to tell when it has stopped gaining. */
export class Progress {
  private steps = 0
  private stepsAtGain = 0

  /** It gives up after `patience` steps, beyond twice as many as its last gain took. */
  constructor(
    private readonly search: BoxSearch,
    private readonly patience: number,
  ) {}

  get isStale(): boolean {
    return this.steps >= 2 * this.stepsAtGain + this.patience
  }

  /** Works for a few iterations, or until all boxes are in. */
  advance({ effort, job: { collider } }: Stage): void {
    const { search } = this
    for (let work = 0; work < TUNING.boxWorkAtOnce && search.leastLoss > 0 && !effort.isOver();) {
      const lossBefore = search.leastLoss
      const workBefore = collider.work++
      search.step()
      work += collider.work - workBefore
      this.steps++
      if (search.leastLoss < lossBefore * (1 - 1e-9)) this.stepsAtGain = this.steps
    }
  }
}

/** Packs the parts of several sheets as boxes. It suits rectangles, and all that group up to them. */
export class BoxFit implements JointFit<Spot> {
  private readonly progress: Progress

  /** `best` gives nothing for a sheet that the search has not changed. */
  constructor(
    private readonly stage: Stage,
    private readonly guests: GuestSheet[],
    private readonly search: BoxSearch,
    patience: number,
    private readonly best: () => (BoxedSheet | undefined)[],
  ) {
    this.progress = new Progress(search, patience)
  }

  advance(): boolean {
    const { progress, search, stage } = this
    progress.advance(stage)
    return search.leastLoss > 0 && !progress.isStale && !stage.effort.isOver()
  }

  finish(): Spot[][] {
    const { stage, guests } = this
    return this.best().map((boxed, index) =>
      boxed ? spotsOn(stage.job, guests[index], boxed) : guests[index].copies,
    )
  }
}
