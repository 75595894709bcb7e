import type { Relaxer } from '../system/relaxer'
import type { Snapshot, System } from '../system/system'
import { TUNING, type Style } from '../tuning'
import { tighten, type Incumbent } from './tighten'

export interface Found {
  state: Snapshot
  /** The size that it needs, as far as is known. */
  size: number
}

/** Keeps the best few layouts that differ, the best first. */
export function admitTo(kept: Found[], found: Found | undefined, most: number, { scales }: System): void {
  if (!found || !Number.isFinite(found.size)) return
  const sameSize = 1e-6 * scales.sizeUnit(found.size)
  if (kept.some(({ size }) => Math.abs(size - found.size) < sameSize)) return
  kept.push(found)
  kept.sort((a, b) => a.size - b.size).splice(most)
}

/** Decides which minima of one walk are worth tightening, and keeps the best. */
export class Screening {
  best?: Found
  /** The least by which a tightened size has passed its estimate. */
  private leastRise = Infinity
  private readonly seen = new Set<number>()
  private readonly firstWork: number
  private work = 0

  constructor(
    private readonly relaxer: Relaxer,
    private readonly incumbent: Incumbent,
    private readonly style: Style,
    private readonly softness: number,
    private readonly reference: number,
  ) {
    this.firstWork = relaxer.work
  }

  /** Examines the present minimum if it may beat the best, and there is effort to spare. */
  consider(): void {
    const { relaxer, leastRise } = this
    const isPromising =
      relaxer.estimate + (leastRise < Infinity ? this.style.riseTrust * leastRise : 0) <
      this.incumbent.sizeToBeat()
    if (isPromising && this.work < this.style.tighteningShare * (relaxer.work - this.firstWork))
      this.examine()
  }

  /** Tightens the present minimum, unless it has been seen. It leaves the system changed. */
  examine(): void {
    const { relaxer, seen } = this
    const key = Math.round(relaxer.level / (TUNING.sameLevel * relaxer.levelUnit))
    if (seen.has(key)) return
    seen.add(key)
    const state = relaxer.system.save()
    const estimate = relaxer.estimate
    const workBefore = relaxer.work
    const size = tighten(relaxer, this.softness, this.incumbent)
    if (size < (this.best?.size ?? Infinity)) this.best = { state, size }
    this.leastRise = Math.min(this.leastRise, Math.max(0, size - estimate))
    this.work += relaxer.work - workBefore
    relaxer.press(this.softness, this.reference)
  }
}
