import type { Random } from '../../../model/math/random'
import { TUNING } from '../tuning'
import type { Explorer, Found } from './explorer'

/** 1, 1, 2, 1, 1, 2, 4, …: restart lengths that are never far from the best fixed one (Luby and others, 1993). */
export function luby(index: number): number {
  const power = 2 ** Math.floor(Math.log2(index + 1))
  return index === power - 1 ? power / 2 : luby(index - power + 1)
}

/** A series of walks: from fresh starts, and from the best layouts found so far. */
export class Campaign {
  private readonly elite: Found[] = []
  private walks = 0

  constructor(
    private readonly explorer: Explorer,
    private readonly random: Random,
  ) {}

  get bestSize(): number {
    return this.elite[0]?.size ?? Infinity
  }

  /** Keeps the best few layouts that differ. */
  admit(found: Found): void {
    const sameSize = 1e-6 * this.explorer.system.gauge.sizeUnit(found.size)
    if (!Number.isFinite(found.size) || this.elite.some(({ size }) => Math.abs(size - found.size) < sameSize))
      return
    this.elite.push(found)
    this.elite.sort((a, b) => a.size - b.size).splice(TUNING.eliteCount)
  }

  /** Returns the hops that it was given. */
  nextWalk(mostHops = Infinity): number {
    const { explorer, random, elite } = this
    const { system } = explorer
    const hops = Math.min(
      mostHops,
      Math.ceil(TUNING.walkHops * luby(++this.walks) * Math.min(TUNING.walkCopies, system.copies.length)),
    )
    const softness = TUNING.leastSoftness * (TUNING.mostSoftness / TUNING.leastSoftness) ** random.next()
    const reference = elite[0]?.size ?? system.gauge.likelySize()
    const isRevisit = elite.length > 0 && random.next() < TUNING.revisitShare
    const crystals = random.next() < TUNING.crystalShare ? Math.ceil(hops * TUNING.crystalsPerHop) : 0
    if (isRevisit) system.restore(elite[Math.floor(elite.length * random.next() ** 2)].state)
    else explorer.restart(Math.min(reference, system.goal.ceiling), crystals, softness)
    const found = explorer.walk(hops, softness, reference, isRevisit ? TUNING.revisitHeat : 1)
    TUNING.trace?.({ hops, softness, isRevisit, crystals, size: found.size, explorer })
    this.admit(found)
    return hops
  }
}
