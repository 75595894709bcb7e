// A sheet as a tree of straight cuts. Taking a box out lets its neighbours slide together, so free room stays whole.
import type { Random } from '../../../geometry/math/random'
import type { Lay, PlacedLay } from './lay'

/** A box may be thicker than its strip by this share of the sheet. */
const ROUNDING = 1e-14

/** Along a strip lie its own box, if it has one, and then its strips, which run across it. */
interface Strip<L> {
  thickness: number
  lay?: L
  strips: Strip<L>[]
}

/** The free end of a strip. */
export interface Space<L> {
  strip: Strip<L>
  axis: number
  length: number
  /** How much thicker the strip could be made, and how long that slice of its parent's free end would be. */
  slack: number
  slackLength: number
}

/** Where the first cut runs: across the space, along it, or across it after the strip has been made thicker. */
export type Cut = 'across' | 'along' | 'widened'

const lengthOf = <L extends Lay>({ lay, strips }: Strip<L>, axis: number): number =>
  strips.reduce((sum, { thickness }) => sum + thickness, lay ? lay.size[axis] : 0)

const copyOf = <L>({ thickness, lay, strips }: Strip<L>): Strip<L> => ({
  thickness,
  lay,
  strips: strips.map(copyOf),
})

function* laysIn<L>({ lay, strips }: Strip<L>): Generator<L> {
  if (lay) yield lay
  for (const strip of strips) yield* laysIn(strip)
}

export class Pattern<L extends Lay> {
  spaces: Space<L>[] = []
  /** The sum of the squared areas of its spaces, which favours a few large ones. */
  roominess = 0
  private stripCount = 0

  /** A space shorter than `least` holds no box, and is not listed. */
  constructor(
    readonly size: [number, number],
    private readonly least: number,
    private readonly root: Strip<L> = { thickness: size[1], lay: undefined, strips: [] },
  ) {
    this.survey()
  }

  get isEmpty(): boolean {
    return this.stripCount === 0
  }

  /** Its spaces come in the same order. */
  copy(): Pattern<L> {
    return new Pattern(this.size, this.least, copyOf(this.root))
  }

  insert({ strip, axis, length }: Space<L>, lay: L, cut: Cut): void {
    const along = lay.size[axis]
    const across = lay.size[1 - axis]
    if (cut === 'widened') strip.thickness = across
    strip.strips.push(
      cut === 'along'
        ? { thickness: length, lay: undefined, strips: [{ thickness: across, lay, strips: [] }] }
        : { thickness: along, lay, strips: [] },
    )
    this.survey()
  }

  /** Takes out a random strip, or only that strip's own box. Returns what lay there. */
  ruin(random: Random): L[] {
    const removed: L[] = []
    let countdown = random.below(this.stripCount)
    const visit = (strip: Strip<L>, axis: number): boolean => {
      if (strip !== this.root && countdown-- === 0) {
        if (!strip.lay || random.next() < 0.5)
          removed.push(...strip.strips.splice(0).flatMap((inner) => [...laysIn(inner)]))
        if (strip.lay) removed.push(strip.lay)
        strip.lay = undefined
      }
      strip.strips = strip.strips.filter((inner) => visit(inner, 1 - axis))
      if (strip !== this.root && random.next() < 0.5) {
        let needed = strip.lay ? strip.lay.size[1 - axis] : 0
        for (const inner of strip.strips) needed = Math.max(needed, lengthOf(inner, 1 - axis))
        strip.thickness = needed
      }
      return strip.lay !== undefined || strip.strips.length > 0
    }
    visit(this.root, 0)
    this.survey()
    return removed
  }

  /** The same on a sheet that is shorter along x, without the boxes that then stick out. */
  cutTo(length: number): { shorter: Pattern<L>; removed: L[] } {
    const removed: L[] = []
    const cut = (strip: Strip<L>, axis: number, room: number): boolean => {
      if (strip.lay && strip.lay.size[0] > room + ROUNDING * length) {
        removed.push(strip.lay)
        strip.lay = undefined
      }
      let left = axis === 0 ? room - (strip.lay?.size[0] ?? 0) : room
      strip.strips = strip.strips.filter((inner) => {
        if (axis === 1) return cut(inner, 0, room)
        inner.thickness = Math.min(inner.thickness, left)
        const stays = cut(inner, 1, inner.thickness)
        if (stays) left -= inner.thickness
        return stays
      })
      return strip.lay !== undefined || strip.strips.length > 0
    }
    const root = copyOf(this.root)
    cut(root, 0, length)
    return { shorter: new Pattern([length, this.size[1]], this.least, root), removed }
  }

  corners(): PlacedLay<L>[] {
    const corners: PlacedLay<L>[] = []
    const visit = ({ lay, strips }: Strip<L>, axis: number, corner: number[]): void => {
      if (lay) corners.push({ lay, corner })
      let offset = corner[axis] + (lay ? lay.size[axis] : 0)
      for (const strip of strips) {
        visit(strip, 1 - axis, corner.with(axis, offset))
        offset += strip.thickness
      }
    }
    visit(this.root, 0, [0, 0])
    return corners
  }

  private survey(): void {
    this.spaces = []
    this.roominess = 0
    this.stripCount = -1
    this.surveyStrip(this.root, 0, this.size[0], 0)
  }

  private surveyStrip(strip: Strip<L>, axis: number, span: number, slack: number): void {
    let length = strip.lay ? span - strip.lay.size[axis] : span
    for (const inner of strip.strips) length -= inner.thickness
    this.stripCount++
    this.roominess += (length * strip.thickness) ** 2
    if (length >= this.least) this.spaces.push({ strip, axis, length, slack, slackLength: span })
    for (const inner of strip.strips) this.surveyStrip(inner, 1 - axis, strip.thickness, length)
  }
}
