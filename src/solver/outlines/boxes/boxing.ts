// Between parts and the boxes that are packed in their place.
import { take } from '../../demand'
import type { Worth } from '../../goals/packer'
import { spotAt, type Kind, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { TUNING } from './tuning'
import { catalogueOf, type Catalogue, type PartsBox, type PartsLay } from './catalogue'
import { Pattern } from './guillotine'
import { RuinAndRecreate, type BoxLayout } from './ruin-recreate'

export const totalArea = (things: { area: number }[]): number =>
  things.reduce((sum, { area }) => sum + area, 0)

/** Pairs go first, those that fill their box best before the others, in an order that chance blurs. */
function anyBoxes({ job, random }: Stage, catalogue: Catalogue, kinds: Kind[]): PartsBox[] {
  const left = new Map<Kind, number>()
  for (const kind of kinds) left.set(kind, (left.get(kind) ?? 0) + 1)
  const singleOf = (kind: Kind): PartsBox => catalogue.singles.get(kind) as PartsBox
  const blur = TUNING.pairBlur * random.next() ** 2
  const savingWeight = random.next()
  const ranked = catalogue.pairs
    .map((box) => {
      const fill = totalArea(box.kinds) / box.area
      const saving = 1 - box.area / totalArea(box.kinds.map(singleOf))
      return { box, rank: fill + savingWeight * saving + blur * random.next() }
    })
    .sort((a, b) => b.rank - a.rank)
  job.collider.work += 3 * ranked.length
  const boxes: PartsBox[] = []
  for (const { box } of ranked) {
    const [first, second] = box.kinds
    while (left.has(first) && (left.get(second) ?? 0) > (first === second ? 1 : 0)) {
      for (const kind of box.kinds) take(left, kind)
      boxes.push(box)
    }
  }
  return boxes.concat([...left].flatMap(([kind, count]) => new Array<PartsBox>(count).fill(singleOf(kind))))
}

/** Boxes that hold one copy for each entry. */
export function boxesFor(stage: Stage, kinds: Kind[]): PartsBox[] {
  const catalogue = catalogueOf(stage.job)
  const ways = Array.from({ length: catalogue.pairs.length > 0 ? TUNING.groupings : 1 }, () =>
    anyBoxes(stage, catalogue, kinds),
  )
  return ways.reduce((best, other) => (totalArea(other) < totalArea(best) ? other : best))
}

/** The last box of a row needs no gap, but the walls need their margins. */
export function emptyPattern({ job }: Stage, [left, bottom, right, top]: Float64Array): Pattern<PartsLay> {
  const { gap, margin, shortestSide } = catalogueOf(job)
  const spare = gap - 2 * margin
  return new Pattern([right - left + spare, top - bottom + spare], shortestSide - job.wall.noise)
}

export function searchFrom(
  { job, random }: Stage,
  start: BoxLayout<PartsLay>,
  importanceOf: Worth = () => 1,
): RuinAndRecreate<PartsLay> {
  const boxes = catalogueOf(job).boxes.map(({ lays, kinds, area }) => ({
    lays,
    worth: area * Math.max(...kinds.map(({ object }) => importanceOf(object))),
  }))
  job.collider.work += boxes.length
  return new RuinAndRecreate(boxes, start, job.wall.noise / 4, random, job.collider)
}

/** The parts of a pattern, on a sheet with these edges. */
export function spotsIn({ job }: Stage, pattern: Pattern<PartsLay>, [left, bottom]: Float64Array): Spot[] {
  const { margin } = catalogueOf(job)
  return pattern
    .corners()
    .flatMap(({ lay, corner }) =>
      lay.spots.map(({ form, x, y }) =>
        spotAt(form, left + margin + corner[0] + x, bottom + margin + corner[1] + y, 0),
      ),
    )
}
