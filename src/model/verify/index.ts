import { containerSize, sizedContainer } from '../container'
import type { Layout, Placement } from '../layout'
import { isOutlineJob, packsByOutline, spheresOf, type PackObject } from '../problem'
import type { Copy, Fault, Inspection } from './fault'
import { motionFaults, pinFaults } from './motion'
import { outlineFaults } from './outline'
import { sphereFaults } from './spheres'
import { balanceFaults, countFaults, valueFaults } from './totals'

export type { Fault }

export interface Verdict {
  valid: boolean
  /** At most as many as were asked for. */
  faults: Fault[]
}

function formFault(
  { centers, matrix, translation }: Placement,
  object: PackObject,
  dimension: number,
): string | undefined {
  const wanted = spheresOf(object).length
  if (centers ? centers.length !== wanted : !packsByOutline(object))
    return `needs ${wanted} centers, one for each sphere`
  const isSound = (vector: number[]): boolean => vector.length === dimension && vector.every(Number.isFinite)
  const areSound =
    (centers?.every(isSound) ?? true) &&
    (!translation || isSound(translation)) &&
    (!matrix || (matrix.length === dimension && matrix.every(isSound)))
  return areSound ? undefined : `has a vector that is not ${dimension} finite numbers`
}

function* allFaults(layout: Layout, most: number): Generator<Fault> {
  const { problem, placements, value } = layout
  if (!Number.isFinite(value))
    return yield { kind: 'value', message: 'the value is not a finite number', placements: [] }
  const objects = new Map(problem.objects.map((object) => [object.id, object]))
  const copies: Copy[] = []
  for (const [index, placement] of placements.entries()) {
    const { object: id, centers, matrix, translation, sheet } = placement
    const object = objects.get(id)
    const cause = object
      ? formFault(placement, object, problem.dimension)
      : `names "${id}", which is no object's id`
    if (cause) yield { kind: 'shape', message: `placements[${index}] ${cause}`, placements: [index] }
    else if (object) copies.push({ object: id, centers, matrix, translation, sheet, index, of: object })
  }
  const size = containerSize(sizedContainer(problem, value), problem.dimension)
  const inspection: Inspection = {
    layout,
    copies,
    contactTolerance: 1e-12 * size,
    shapeTolerance: 1e-9 * size,
  }
  for (const check of [valueFaults, countFaults, motionFaults, pinFaults]) yield* check(inspection)
  const sheets = new Map<number, Copy[]>()
  for (const copy of copies) {
    const sheet = problem.objective === 'min-sheets' ? (copy.sheet ?? 0) : 0
    if (!sheets.get(sheet)?.push(copy)) sheets.set(sheet, [copy])
  }
  const contactFaults = isOutlineJob(problem) ? outlineFaults : sphereFaults
  for (const onSheet of sheets.values()) {
    yield* contactFaults({ ...inspection, copies: onSheet }, most)
    yield* balanceFaults({ ...inspection, copies: onSheet })
  }
}

/** Judges a layout from its own problem. Nothing is stored as a result, or exported, without this verdict. */
export function verifyLayout(layout: Layout, mostFaults = 100): Verdict {
  const faults: Fault[] = []
  for (const fault of allFaults(layout, mostFaults)) if (faults.push(fault) >= mostFaults) break
  return { valid: faults.length === 0, faults }
}
