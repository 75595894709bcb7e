import type { JointFit, Worth } from '../../goals/packer'
import { spotIn, wallIn, type GuestSheet } from '../packing/guests'
import type { Kind, Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { TUNING } from './tuning'
import { boxesFor, emptyPattern, searchFrom, spotsIn, totalArea } from './boxing'
import { catalogueOf, type Catalogue, type PartsLay } from './catalogue'
import type { Pattern } from './guillotine'
import type { RuinAndRecreate } from './ruin-recreate'

/** A sheet that an earlier fit made, and that nothing has changed since, is taken up where it was left. */
const knownPatterns = new WeakMap<Spot[], { catalogue: Catalogue; pattern: Pattern<PartsLay> }>()

/** Packs the parts of several sheets as boxes, each round one part or a pair. It suits rectangles, and all that pair up to them. */
export class BoxFit implements JointFit<Spot> {
  private steps = 0
  private stepsAtGain = 0

  private constructor(
    private readonly stage: Stage,
    private readonly sheets: GuestSheet[],
    private readonly search: RuinAndRecreate<PartsLay>,
    private readonly boxCount: number,
  ) {}

  /** There is none if the boxes would waste more than the sheets have to spare. */
  static begin(
    stage: Stage,
    sheets: GuestSheet[],
    newcomers: Kind[],
    importanceOf: Worth,
  ): BoxFit | undefined {
    const { job } = stage
    const catalogue = catalogueOf(job)
    const loose = [...newcomers]
    const patterns = sheets.map((guest) => {
      const earlier = knownPatterns.get(guest.copies)
      if (earlier?.catalogue === catalogue) return earlier.pattern
      loose.push(...guest.copies.map(({ form }) => job.kinds.get(form.kind.object) as Kind))
      return emptyPattern(stage, wallIn(job, guest.job).edges)
    })
    const waiting = boxesFor(stage, loose)
    const all = [
      ...waiting,
      ...patterns.flatMap((pattern) => pattern.corners().map(({ lay }) => catalogue.boxes[lay.box])),
    ]
    const boxArea = totalArea(all)
    const room = patterns.reduce((sum, { size }) => sum + size[0] * size[1], 0)
    const partsArea = totalArea(all.flatMap(({ kinds }) => kinds))
    if (boxArea > room * (1 + 1e-9) && partsArea < TUNING.boxlikeFill * boxArea) return undefined
    const start = { patterns, waiting: waiting.map(({ index }) => index) }
    return new BoxFit(stage, sheets, searchFrom(stage, start, importanceOf), all.length)
  }

  advance(): boolean {
    const { search, stage } = this
    for (let step = 0; step < TUNING.boxStepsAtOnce; step++) {
      if (search.best.waiting.length === 0 || stage.effort.isOver()) return false
      const before = search.leastLoss
      search.step()
      this.steps++
      if (search.leastLoss < before) this.stepsAtGain = this.steps
    }
    return this.steps < 2 * this.stepsAtGain + TUNING.boxPatience * this.boxCount
  }

  finish(): Spot[][] {
    const { job } = this.stage
    const catalogue = catalogueOf(job)
    return this.search.best.patterns.map((pattern, index) => {
      const guest = this.sheets[index].job
      const spots = spotsIn(this.stage, pattern, wallIn(job, guest).edges).flatMap(
        (spot) => spotIn(guest, job, spot) ?? [],
      )
      knownPatterns.set(spots, { catalogue, pattern })
      return spots
    })
  }
}
