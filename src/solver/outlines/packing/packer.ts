import type { Arrangement } from '../../../model/arrangement'
import { countSheets, hasSeveralSheets } from '../../../model/sheets'
import type { Filler, FillRequest, JointMethod, JointSheet, Opening, Packer, Worth } from '../../goals/packer'
import { byBestFit, byGuillotine, bySwaps, type BoxMethod } from '../boxes/methods'
import { arrangementOf, spotsOf } from '../exchange'
import { MOST_COPIES } from '../job'
import type { WorkBudget } from '../../work-budget'
import { onSheet, type Kind, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { buildersFor } from '../starts'
import { bulkOf, widthTaken, type KindDemand, type Site } from '../starts/builder'
import { dropOnto } from '../starts/drop'
import { TUNING } from '../tuning'
import { SHEET_TUNING } from './tuning'
import { compact } from './compact'
import { forceIn, mend } from './force'
import { canHost, isPlain, type GuestSheet } from './guests'
import { JointSeparation } from './joint-fit'

/** Puts outlines onto fixed sheets. Outside this class, every spot says that it is on sheet 0. */
export class OutlinePacker implements Packer<Spot> {
  readonly budget: WorkBudget
  readonly capacity: number
  readonly isExact: boolean
  readonly jointMethods: JointMethod<Spot>[]
  readonly mostCopies = MOST_COPIES
  readonly sheetsAtOnce = SHEET_TUNING.sheetsAtOnce
  readonly restartShare = SHEET_TUNING.restartShare

  constructor(private readonly stage: Stage) {
    const { job, effort } = stage
    this.budget = effort
    this.capacity = job.areaAt(job.wall.size)
    this.isExact = job.isExact
    const kindsOf = (objects: number[]): Kind[] => objects.map((object) => this.kindOf(object))
    const guestsOf = (sheets: JointSheet<Spot>[]): GuestSheet[] =>
      sheets.map(({ packer, sheet, copies }) => ({ job: (packer as OutlinePacker).stage.job, sheet, copies }))
    const boxes = (method: BoxMethod, settings: Omit<JointMethod<Spot>, 'begin'>): JointMethod<Spot> => ({
      ...settings,
      begin: (sheets, newcomers, importanceOf) =>
        method(stage, guestsOf(sheets), kindsOf(newcomers), importanceOf),
    })
    const boxMethods = [
      boxes(byGuillotine, SHEET_TUNING.guillotineFits),
      boxes(bySwaps, SHEET_TUNING.swapFits),
      boxes(byBestFit, SHEET_TUNING.bestFits),
    ]
    const separation: JointMethod<Spot> = {
      ...SHEET_TUNING.separations,
      begin: (sheets, newcomers) => new JointSeparation(stage, guestsOf(sheets), kindsOf(newcomers)),
    }
    this.jointMethods = isPlain(job) ? [...boxMethods, separation] : [separation]
  }

  objectOf({ form }: Spot): number {
    return form.kind.object
  }

  volumeOf(object: number): number {
    return this.kindOf(object).area
  }

  bulkOf(object: number): number {
    return bulkOf(this.kindOf(object))
  }

  read(arrangement: Arrangement): Spot[][] {
    const sheets = Array.from({ length: countSheets(arrangement.sheets) }, (): Spot[] => [])
    for (const spot of spotsOf(this.stage.job, arrangement)) sheets[spot.sheet].push(spot)
    return sheets.map((spots) => onSheet(spots, 0))
  }

  write(value: number, sheets: Spot[][]): Arrangement {
    return arrangementOf(this.stage.job, value, sheets.flatMap(onSheet))
  }

  starts(demand: ReadonlyMap<number, number>): Filler<Spot>[] {
    return buildersFor(this.byKind(demand), this.capacity).map(
      (builder) => (request) => builder(this.siteOf(request.sheet), this.byKind(request.demand)),
    )
  }

  fill({ sheet, placed, demand, attempt }: FillRequest<Spot>): Spot[] {
    const wanted = this.byKind(demand)
    if (attempt > 0) return dropOnto(this.siteOf(sheet), wanted, placed)
    // Trying every kind after every step would take longer than the step.
    const some = new Map(
      [...wanted].filter(() => this.stage.random.next() * wanted.size < SHEET_TUNING.hastyKinds),
    )
    return dropOnto(this.siteOf(sheet), some, placed, SHEET_TUNING.hastySamples)
  }

  mend(sheet: number, spots: Spot[], worth: Worth): Spot[] {
    return mend(this.stage, spots, sheet, worth)
  }

  force(openings: Opening<Spot>[], newcomers: number[], worth: Worth, attempt: number): Spot[][] {
    const { job } = this.stage
    const growth = SHEET_TUNING.patienceGrowth[hasSeveralSheets(job.problem) ? 'manySheets' : 'oneSheet']
    const spots = forceIn(this.stage, {
      sheets: openings.map(({ sheet }) => sheet),
      staying: openings.flatMap(({ staying }, index) => onSheet(staying, index)),
      vacated: openings.flatMap(({ leaving }, index) => onSheet(leaving, index)).at(-1),
      newcomers: newcomers.map((object) => this.kindOf(object)),
      patience: TUNING.patience * Math.min(1, SHEET_TUNING.firstPatience + growth * (attempt - 1)),
      worth,
    })
    // The goal's own work for a step grows with the order.
    job.collider.work += job.wanted.size + spots.length
    return openings.map((_, index) =>
      onSheet(
        spots.filter(({ sheet }) => sheet === index),
        0,
      ),
    )
  }

  canHost(guest: Packer<Spot>): boolean {
    return guest === this || (guest instanceof OutlinePacker && canHost(this.stage.job, guest.stage.job))
  }

  usedShare(spots: Spot[]): number {
    return widthTaken(this.stage.job.wall, spots)
  }

  compact(sheet: number, spots: Spot[]): Spot[] {
    return compact(this.stage, spots, sheet)
  }

  private kindOf(object: number): Kind {
    const kind = this.stage.job.kinds.get(object)
    if (!kind) throw new Error(`Object ${object} is not among those to be nested`)
    return kind
  }

  private byKind(demand: ReadonlyMap<number, number>): KindDemand {
    const { wanted } = this.stage.job
    const kinds = [...demand].map(([object, count]) => ({ kind: this.kindOf(object), count }))
    return new Map(kinds.map(({ kind, count }) => [kind, Math.min(count, wanted.get(kind) ?? 0)]))
  }

  private siteOf(sheet: number): Site {
    const { job, random } = this.stage
    return { job, wall: job.wall, sheet, random }
  }
}
