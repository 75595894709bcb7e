import { euclideanLength } from '../../geometry/math/vector'
import { InputError, type InputIssue } from '../../model/input-error'
import { couldBeBundle } from '../../model/job'
import { objectVolume } from '../../model/measures'
import { parseProblem } from '../../model/parse'
import {
  FORMAT_VERSION,
  quantityOf,
  UNITS,
  type Container,
  type PackObject,
  type Problem,
  type StockItem,
} from '../../model/problem'
import { shapeOf } from '../../model/shape'
import { stockNeedOf } from '../../model/stock-need'
import { roundedUp } from '../../model/units'
import type { ImportPreview } from './types'

const LONGEST_ID = 180
/** What a strip's height is reckoned with, so that it comes out a little longer than high. */
const USUAL_DENSITY = 0.8

export const stemOf = (fileName: string): string =>
  fileName.replace(/\.[^.]*$/, '').slice(0, LONGEST_ID) || 'part'

/** Renames each object whose id is taken: `disc`, `disc-2`, `disc-3`. */
export function withUniqueIds(objects: PackObject[], takenIds: string[] = []): PackObject[] {
  const taken = new Set(takenIds)
  const lastNumber = new Map<string, number>()
  return objects.map((object) => {
    const stem = object.id.slice(0, LONGEST_ID)
    let id = stem
    let number = lastNumber.get(stem) ?? 1
    while (taken.has(id)) id = `${stem}-${++number}`
    taken.add(id)
    lastNumber.set(stem, number)
    return { ...object, id }
  })
}

export const addParts = (problem: Problem, objects: PackObject[]): Problem => ({
  ...problem,
  objects: [
    ...problem.objects,
    ...withUniqueIds(
      objects,
      problem.objects.map(({ id }) => id),
    ),
  ],
})

/** What keeps an import from being finished. */
const importIssues = ({ files }: ImportPreview): InputIssue[] =>
  files.flatMap(({ name, failure, advice, needsUnits, pixels }) => {
    if (failure) return [{ place: `${name}:`, cause: advice ? `${failure}. ${advice}` : failure }]
    const cause = pixels
      ? `has only pixels, and no real size. ${pixels.hint}: for that, give --dpi ${pixels.likelyDpi}. If its coordinates are lengths, name their unit with --units`
      : `does not say what unit it is drawn in; name it with --units (${UNITS.join(', ')})`
    return needsUnits ? [{ place: name, cause }] : []
  })

/** One that takes any parts: a strip for outlines, a cube for meshes, and a ball for plain spheres. */
function roomyContainer(problem: Problem, { parts }: ImportPreview): Container {
  if (problem.objects.some(({ mesh }) => mesh)) return { shape: 'box', size: [null, null, null] }
  if (!problem.objects.some(({ outline }) => outline)) return { shape: 'ball' }
  const area = problem.objects.reduce(
    (sum, object) => sum + quantityOf(object) * objectVolume(problem, object),
    0,
  )
  const widest = parts.reduce(
    (most, { object, size, coverTolerance = 0 }) =>
      Math.max(
        most,
        euclideanLength(size) +
          2 * (shapeOf(object).kind === 'outline' ? (object.outline?.tolerance ?? 0) : coverTolerance),
      ),
    0,
  )
  return { shape: 'box', size: [null, roundedUp(Math.max(1.02 * widest, Math.sqrt(area * USUAL_DENSITY)))] }
}

/** Until the user names some stock, each material has the given sheet, or one that takes any part. */
function stockOfAnySize(problem: Problem, preview: ImportPreview, sheet?: Container): StockItem[] {
  const widest = preview.parts.reduce((most, { size }) => Math.max(most, euclideanLength(size)), 0)
  const container = sheet ?? {
    shape: 'box',
    size: new Array<number>(problem.dimension).fill(roundedUp(2 * widest)),
  }
  return [...new Set(problem.objects.map(({ material }) => material))].map((material) =>
    material === undefined
      ? { id: 'sheet', container, cost: 1 }
      : { id: `${material} sheet`, container, cost: 1, material },
  )
}

/** The frame that was asked for as the sheet, if one was. */
export function frameSheet({ files }: ImportPreview): Container | undefined {
  const asked = files.filter(({ source }) => source?.frame === 'sheet')
  const [size] = asked.flatMap(({ frames = [] }) => frames)
  if (asked.length > 0 && !size)
    throw InputError.at(asked[0].name, 'has no frame around its parts to be the sheet')
  return size && { shape: 'box', size }
}

/** A new problem that solves as it is. It throws an InputError if any file failed or still needs its unit. */
export function problemFromImport(preview: ImportPreview): Problem {
  const issues = importIssues(preview)
  if (issues.length > 0) throw new InputError(issues)
  if (preview.layout) return preview.layout.problem
  const { files, units, dimension, norm, parts } = preview
  const problem: Problem = {
    format: 'normnest-problem',
    version: FORMAT_VERSION,
    name: stemOf(files[0].name) + (files.length > 1 ? ` and ${files.length - 1} more` : ''),
    ...(units && { units }),
    dimension,
    norm,
    objective: 'min-container',
    container: { shape: 'ball' },
    objects: parts.map(({ object }) => object),
  }
  const sources = files.flatMap(({ source }) => source ?? [])
  const sheet = frameSheet(preview)
  const listsDiameters = files.every(({ table }) => table?.columns.some(({ field }) => field === 'diameter'))
  const needsStock = stockNeedOf(problem.objects, sheet ? 'sheets' : 'free')
  return parseProblem({
    ...problem,
    ...(listsDiameters && couldBeBundle(problem) && { job: 'cables' }),
    container: sheet ?? roomyContainer(problem, preview),
    ...(sheet && { objective: 'min-sheets' }),
    ...(needsStock && {
      objective: 'min-cost',
      container: undefined,
      stock: stockOfAnySize(problem, preview, sheet),
    }),
    ...(sources.length > 0 && { sources }),
  })
}
