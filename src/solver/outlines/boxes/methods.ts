// The ways to pack the parts of several sheets as boxes. Each declines where it has no chance.
import type { Worth } from '../../goals/packer'
import type { Job } from '../job'
import type { GuestSheet } from '../packing/guests'
import type { Kind } from '../shapes/kind'
import type { Stage } from '../stage'
import { BestFit } from './best-fit'
import { BoxFit } from './box-fit'
import {
  boxedAs,
  boxesFor,
  emptyPattern,
  fillOf,
  kindsOn,
  pricedBoxes,
  searchFrom,
  sizeOn,
  totalArea,
} from './boxing'
import { catalogueOf, type Catalogue, type PartsBox, type PartsLay } from './catalogue'
import { Covering } from './covering'
import { SheetPuzzle } from './sheet-puzzle'
import { Swaps } from './swaps'
import { TUNING } from './tuning'

export type BoxMethod = (
  stage: Stage,
  guests: GuestSheet[],
  newcomers: Kind[],
  importanceOf: Worth,
) => BoxFit | undefined

const indicesOf = (boxes: PartsBox[]): number[] => boxes.map(({ index }) => index)

const roomOn = (job: Job, guests: GuestSheet[]): number =>
  guests.map((guest) => sizeOn(job, guest)).reduce((sum, [length, breadth]) => sum + length * breadth, 0)

/** Boxes are of no use if they need more room than there is, unless the parts would need about as much. */
const haveChance = (job: Job, guests: GuestSheet[], boxes: PartsBox[]): boolean =>
  totalArea(boxes) <= roomOn(job, guests) * (1 + 1e-9) ||
  totalArea(boxes.flatMap(({ kinds }) => kinds)) >= TUNING.boxlikeFill * totalArea(boxes)

/** Where boxes waste more, the separation makes better use of the time that free patterns would take. */
const areBoxlike = (boxes: PartsBox[]): boolean => fillOf(boxes) >= TUNING.boxlikeFill

/** About how many of these boxes lie on one of the sheets. */
const countOnSheet = (job: Job, guests: GuestSheet[], boxes: PartsBox[]): number =>
  (boxes.length * Math.min(1, roomOn(job, guests) / totalArea(boxes))) / guests.length

export const byGuillotine: BoxMethod = (stage, guests, newcomers, importanceOf) => {
  const { job } = stage
  const loose = [...newcomers]
  const patterns = guests.map((guest) => {
    const earlier = boxedAs(job, guest)?.pattern
    if (!earlier) loose.push(...kindsOn(job, guest))
    return earlier ?? emptyPattern(job, sizeOn(job, guest))
  })
  const waiting = boxesFor(stage, loose)
  const placed = patterns.flatMap((pattern) =>
    pattern.corners().map(({ lay }) => catalogueOf(job).boxes[lay.box]),
  )
  if (!haveChance(job, guests, [...waiting, ...placed])) return undefined
  const search = searchFrom(stage, { patterns, waiting: indicesOf(waiting) }, importanceOf)
  return new BoxFit(stage, guests, search, TUNING.guillotinePatience * (waiting.length + placed.length), () =>
    search.best.patterns.map((pattern) => ({ corners: pattern.corners(), pattern })),
  )
}

export const byBestFit: BoxMethod = (stage, guests, newcomers, importanceOf) => {
  const { job, random } = stage
  const all = boxesFor(stage, [...newcomers, ...guests.flatMap((guest) => kindsOn(job, guest))])
  if (countOnSheet(job, guests, all) < TUNING.fewestForBestFit || !areBoxlike(all)) return undefined
  const priced = pricedBoxes(job, importanceOf)
  const boxes = all.map(({ index }) => priced[index])
  const sizes = guests.map((guest) => sizeOn(job, guest))
  const search = new BestFit(boxes, sizes, job.wall.noise / 4, random, job.collider)
  return new BoxFit(stage, guests, search, TUNING.bestFitPatience * all.length, () =>
    search.corners().map((corners) => ({ corners })),
  )
}

/** By the size of their sheet. What they remember holds for every later fit. */
const puzzles = new WeakMap<Catalogue, Map<string, SheetPuzzle<PartsLay>>>()

function puzzleFor(job: Job, size: [number, number]): SheetPuzzle<PartsLay> {
  const catalogue = catalogueOf(job)
  const bySize = puzzles.get(catalogue) ?? new Map<string, SheetPuzzle<PartsLay>>()
  const puzzle =
    bySize.get(size.join()) ?? new SheetPuzzle(catalogue.boxes, size, job.wall.noise / 4, job.collider)
  puzzles.set(catalogue, bySize.set(size.join(), puzzle))
  return puzzle
}

/** The boxes with which a sheet enters the swaps. It has none if its parts are to be grouped anew. */
function keptBoxes({ job, random }: Stage, guest: GuestSheet): PartsBox[] {
  const catalogue = catalogueOf(job)
  const kinds = kindsOn(job, guest)
  const room = roomOn(job, [guest])
  if (kinds.length > TUNING.mostPuzzleBoxes) return []
  if (catalogue.groups.length === 0) {
    const singles = kinds.map((kind) => catalogue.singles.get(kind) as PartsBox)
    return totalArea(singles) <= room * (1 + 1e-9) ? singles : []
  }
  const chance = TUNING.regroupingChance[totalArea(kinds) > TUNING.fullSheet * room ? 'full' : 'other']
  const boxed = random.next() < chance ? undefined : boxedAs(job, guest)
  return boxed?.corners.map(({ lay }) => catalogue.boxes[lay.box]) ?? []
}

export const bySwaps: BoxMethod = (stage, guests, newcomers, importanceOf) => {
  const { job, random } = stage
  const kept = guests.map((guest) => keptBoxes(stage, guest))
  const loose = guests.flatMap((guest, index) => (kept[index].length > 0 ? [] : kindsOn(job, guest)))
  const waiting = boxesFor(stage, [...newcomers, ...loose])
  const all = waiting.concat(...kept)
  if (countOnSheet(job, guests, all) > TUNING.mostForSwaps || !areBoxlike(all)) return undefined
  const sheets = kept.map((boxes, index) => ({
    puzzle: puzzleFor(job, sizeOn(job, guests[index])),
    boxes: indicesOf(boxes),
    corners: boxes.length === 0 ? [] : undefined,
  }))
  const start = { sheets, waiting: indicesOf(waiting) }
  const suitsCovering =
    sheets.length >= TUNING.fewestCoveredSheets &&
    sheets.every(({ puzzle }) => puzzle === sheets[0].puzzle) &&
    new Set(all).size <= TUNING.mostCoveredBoxes &&
    totalArea(all) <= sheets.length * sheets[0].puzzle.area
  const search = new (suitsCovering ? Covering : Swaps)(
    pricedBoxes(job, importanceOf),
    start,
    random,
    job.collider,
  )
  const mayRegroup = catalogueOf(job).groups.length > 0
  const patience = TUNING.swapPatience * (mayRegroup ? TUNING.leastPatienceWithGroups ** random.next() : 1)
  return new BoxFit(stage, guests, search, patience * all.length, () =>
    search.best.sheets.map(({ corners }) => corners && { corners }),
  )
}
