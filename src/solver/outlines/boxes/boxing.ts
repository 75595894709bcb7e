// Between parts and the boxes that are packed in their place.
import { take } from '../../demand'
import type { Worth } from '../../goals/packer'
import type { Job } from '../job'
import { spotIn, wallIn, type GuestSheet } from '../packing/guests'
import { spotAt, type Kind, type Spot } from '../shapes/kind'
import type { Stage } from '../stage'
import { catalogueOf, type Catalogue, type PartsBox, type PartsLay } from './catalogue'
import { Pattern } from './guillotine'
import type { Box, PlacedLay } from './lay'
import { RuinAndRecreate, type BoxLayout } from './ruin-recreate'
import { TUNING } from './tuning'

/** How the boxes of one sheet lie. It has a pattern if that is one of guillotine cuts. */
export interface BoxedSheet {
  corners: PlacedLay<PartsLay>[]
  pattern?: Pattern<PartsLay>
}

/** A sheet that an earlier fit made, and that nothing has changed since, is taken up where it was left. */
const boxedSheets = new WeakMap<Spot[], BoxedSheet & { job: Job }>()

export const totalArea = (things: { area: number }[]): number =>
  things.reduce((sum, { area }) => sum + area, 0)

/** Groups go first, those that fill their box best before the others, in an order that chance blurs by up to `blur`. */
function anyBoxes({ job, random }: Stage, catalogue: Catalogue, kinds: Kind[], blur: number): PartsBox[] {
  const left = new Map<Kind, number>()
  for (const kind of kinds) left.set(kind, (left.get(kind) ?? 0) + 1)
  const singleOf = (kind: Kind): PartsBox => catalogue.singles.get(kind) as PartsBox
  const savingWeight = (random.next() * blur) / TUNING.groupingBlur
  const ranked = catalogue.groups
    .filter((box) => box.kinds.every((kind) => left.has(kind)))
    .map((box) => {
      const saving = 1 - box.area / totalArea(box.kinds.map(singleOf))
      return { box, rank: box.fill + savingWeight * saving + blur * random.next() ** 2 }
    })
    .sort((a, b) => b.rank - a.rank)
  job.collider.work += catalogue.groups.length + 2 * ranked.length
  const isLeft = (kind: Kind, _: number, all: Kind[]): boolean =>
    (left.get(kind) ?? 0) >= all.filter((other) => other === kind).length
  const boxes: PartsBox[] = []
  for (const { box } of ranked)
    while (box.kinds.every(isLeft)) {
      for (const kind of box.kinds) take(left, kind)
      boxes.push(box)
    }
  return boxes.concat([...left].flatMap(([kind, count]) => new Array<PartsBox>(count).fill(singleOf(kind))))
}

/** Boxes that hold one copy for each entry. */
export function boxesFor(stage: Stage, kinds: Kind[]): PartsBox[] {
  const catalogue = catalogueOf(stage.job)
  const ways = Array.from({ length: catalogue.groups.length > 0 ? TUNING.groupings : 1 }, (_, way) =>
    anyBoxes(stage, catalogue, kinds, way & 1 ? TUNING.groupingBlur * stage.random.next() : 1e-6),
  )
  return ways.reduce((best, other) => (totalArea(other) < totalArea(best) ? other : best))
}

/** The share of the boxes' area that the parts fill, with half a gap all round each. */
export const fillOf = (boxes: PartsBox[]): number =>
  boxes
    .flatMap(({ kinds }) => kinds)
    .reduce((sum, { area, reach, stock: [form] }) => sum + area + 2 * reach * (form.width + form.height), 0) /
  totalArea(boxes)

/** The room for boxes between these edges. The last box of a row needs no gap, but the walls need their margins. */
export function sizeWithin(job: Job, [left, bottom, right, top]: Float64Array): [number, number] {
  const { gap, margin } = catalogueOf(job)
  const spare = gap - 2 * margin
  return [right - left + spare, top - bottom + spare]
}

export const sizeOn = (job: Job, guest: GuestSheet): [number, number] =>
  sizeWithin(job, wallIn(job, guest.job).edges)

export const kindsOn = (job: Job, { copies }: GuestSheet): Kind[] =>
  copies.map(({ form }) => job.kinds.get(form.kind.object) as Kind)

export const emptyPattern = (job: Job, size: [number, number]): Pattern<PartsLay> =>
  new Pattern(size, catalogueOf(job).shortestSide - job.wall.noise)

/** Every box of the catalogue, worth the area of its parts. */
export function pricedBoxes(job: Job, importanceOf: Worth = () => 1): Box<PartsLay>[] {
  const { boxes } = catalogueOf(job)
  job.collider.work += boxes.length
  return boxes.map(({ lays, kinds, area }) => ({
    lays,
    area,
    worth: kinds.reduce((sum, kind) => sum + kind.area * importanceOf(kind.object), 0),
  }))
}

export const searchFrom = (
  { job, random }: Stage,
  start: BoxLayout<PartsLay>,
  importanceOf?: Worth,
): RuinAndRecreate<PartsLay> =>
  new RuinAndRecreate(pricedBoxes(job, importanceOf), start, job.wall.noise / 4, random, job.collider)

/** The parts of these boxes, on a sheet with these edges. */
export function spotsIn(job: Job, corners: PlacedLay<PartsLay>[], [left, bottom]: Float64Array): Spot[] {
  const { margin } = catalogueOf(job)
  return corners.flatMap(({ lay, corner }) =>
    lay.spots.map(({ form, x, y }) =>
      spotAt(form, left + margin + corner[0] + x, bottom + margin + corner[1] + y, 0),
    ),
  )
}

/** The same in the terms of a guest's job. `boxedAs` knows the result again. */
export function spotsOn(job: Job, guest: GuestSheet, boxed: BoxedSheet): Spot[] {
  const spots = spotsIn(job, boxed.corners, wallIn(job, guest.job).edges).flatMap(
    (spot) => spotIn(guest.job, job, spot) ?? [],
  )
  boxedSheets.set(spots, { ...boxed, job })
  return spots
}

export function boxedAs(job: Job, { copies }: GuestSheet): BoxedSheet | undefined {
  const boxed = boxedSheets.get(copies)
  return boxed?.job === job ? boxed : undefined
}
