import type { JointFit, Worth } from '../../goals/packer'
import { Nest } from '../search/nest'
import { Separator } from '../search/separator'
import { onSheet, type Kind, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { TUNING } from '../tuning'
import { SHEET_TUNING } from './tuning'
import { addNewcomers, withoutOverlaps } from './force'
import { spotIn, wallIn, type GuestSheet } from './guests'

/** One separation over several sheets, which keeps its overlaps and their weights from turn to turn. */
export class JointSeparation implements JointFit<Spot> {
  private readonly separator: Separator
  private least = Infinity
  private idleTurns = 0

  constructor(
    private readonly stage: Stage,
    private readonly sheets: GuestSheet[],
    newcomers: Kind[],
  ) {
    const { job, random, effort } = stage
    const walls = sheets.some((guest) => guest.job !== job)
      ? sheets.map((guest) => wallIn(job, guest.job))
      : undefined
    const spots = sheets.flatMap((guest, index) =>
      onSheet(guest.copies, index).flatMap((spot) => spotIn(job, guest.job, spot) ?? []),
    )
    const numbers = sheets.map(({ sheet }) => sheet)
    this.separator = new Separator(
      new Nest(job, job.wall, spots, newcomers.length, numbers, walls),
      random,
      effort,
    )
    addNewcomers(this.separator, newcomers)
  }

  advance(): boolean {
    const { separator } = this
    if (separator.run(TUNING.patience, 1)) return false
    this.idleTurns = separator.total < 0.98 * this.least ? 0 : this.idleTurns + 1
    this.least = Math.min(this.least, separator.total)
    return this.idleTurns < SHEET_TUNING.jointStrikes
  }

  finish(worth: Worth): Spot[][] {
    const spots = withoutOverlaps(this.separator, worth)
    return this.sheets.map((guest, index) =>
      onSheet(
        spots.filter(({ sheet }) => sheet === index),
        0,
      ).flatMap((spot) => spotIn(guest.job, this.stage.job, spot) ?? []),
    )
  }
}
