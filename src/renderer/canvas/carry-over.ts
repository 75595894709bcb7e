import { identity, scaleMatrix } from '../../geometry/math/matrix'
import { mean, subtract } from '../../geometry/math/vector'
import { centerCount, emptyArrangement, type Arrangement } from '../../model/arrangement'
import { containerReach, containerSize, sizedContainer, type SizedContainer } from '../../model/container'
import { placeByPose, scaleOf } from '../../model/placement'
import {
  containerOf,
  drawnCenters,
  motionOf,
  quantityOf,
  type PackObject,
  type Problem,
} from '../../model/problem'
import { hasSeveralSheets } from '../../model/sheets'
import { costOf, isOfMaterial, sheetsInHand, stockOfSheets, stockUnder } from '../../model/stock'
import { withoutEmptySheets } from '../stock/sheets'
import { placementAt, sheetCount, withPlacements, writePlacement, type Placed } from './copies'
import { hasShape } from './picture'
import { standing } from './standing'

/** A stored layout has its own copy of every mesh and outline, and is compared with the job at each edit. */
const knownEqual = new WeakMap<object, object>()

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  const isEqual = knownEqual.get(a) === b || JSON.stringify(a) === JSON.stringify(b)
  if (isEqual) knownEqual.set(a, b)
  return isEqual
}

const isLinked = (object: PackObject): boolean => motionOf(object).kind === 'linked'

const hasSameBody = (a: PackObject, b: PackObject): boolean =>
  a === b ||
  (isSame(a.spheres, b.spheres) && centerCount(a) === centerCount(b) && isLinked(a) === isLinked(b))

// Every other field counts, so that a new one cannot be overlooked.
const IGNORED_OF_OBJECT = new Set<keyof PackObject>([
  'name',
  'color',
  'pinned',
  'drawing',
  'design',
  'quantity',
])
const IGNORED_OF_PROBLEM = new Set<keyof Problem>([
  'name',
  'description',
  'job',
  'jacket',
  'units',
  'objects',
  'material',
  'materials',
])

function agreeBut<Owner extends object>(ignored: Set<keyof Owner>, a: Owner, b: Owner): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Owner)[]
  return keys.every((key) => ignored.has(key) || isSame(a[key], b[key]))
}

const isSameDemand = (a: PackObject, b: PackObject): boolean =>
  a === b || (quantityOf(a) === quantityOf(b) && agreeBut(IGNORED_OF_OBJECT, a, b))

/** Whether both ask the same of a layout. Names, colours, pins and the name of the unit do not count. */
export const isSameTask = (a: Problem, b: Problem): boolean =>
  a === b ||
  (agreeBut(IGNORED_OF_PROBLEM, a, b) &&
    a.objects.length === b.objects.length &&
    a.objects.every((object, index) => isSameDemand(object, b.objects[index])))

/** A bound that was proven with a copy pinned says nothing once the pin is gone. */
export const keepsPins = (earlier: Problem, problem: Problem): boolean =>
  earlier.objects.every(({ pinned = [] }, index) =>
    pinned.every((pin, k) => isSame(pin, problem.objects[index]?.pinned?.[k])),
  )

/** The free length at which today's container reaches as far as an earlier one, which may be of another kind. */
function sizeAround(problem: Problem, earlier: SizedContainer): number {
  const container = containerOf(problem)
  const reach = containerReach(earlier, problem.dimension)
  const radiusOf = (corner: number[]): number =>
    earlier.shape === 'ball' || (earlier.shape === 'cylinder' && container.shape === 'cylinder')
      ? earlier.radius
      : Math.hypot(...corner)
  if (container.shape === 'box')
    return (
      2 * Math.max(0, ...reach.filter((_, axis) => !container.size[axis])) ||
      containerSize(earlier, problem.dimension)
    )
  if (container.shape !== 'cylinder') return radiusOf(reach)
  return container.height ? radiusOf(reach.slice(0, 2)) : 2 * (reach.at(-1) ?? 0)
}

/** The value that these copies have under today's objective. */
export function valueUnder(problem: Problem, earlier: Placed, { objects, ...rest }: Arrangement): number {
  const { value } = earlier.arrangement
  if (problem.objective === 'max-count')
    return objects.reduce((sum, index) => sum + (problem.objects[index].value ?? 1), 0)
  if (problem.objective === 'min-sheets') return objects.length > 0 ? sheetCount({ objects, ...rest }) : 0
  if (problem.objective === 'min-cost') return costOf(stockOfSheets(problem, rest.stock ?? []))
  if (problem.objective === 'min-container')
    return sizeAround(problem, sizedContainer(earlier.problem, value))
  if (problem.objective === earlier.problem.objective) return value
  return problem.objective === 'max-scale' ? 1 : 0
}

/** Tells whether a part may lie on an earlier sheet: today's stock must have that sheet, in the part's material. */
function stockTest(
  problem: Problem,
  { sheets, stock }: Arrangement,
): (object: PackObject, sheet: number) => boolean {
  if (!problem.stock) return () => true
  const left = new Map(problem.stock.map((item) => [item, sheetsInHand(item)]))
  const items = stockOfSheets(problem, stockUnder(problem, sheets, stock)).map((item) => {
    const count = (item && left.get(item)) ?? 0
    if (item) left.set(item, count - 1)
    return count > 0 ? item : undefined
  })
  return (object, sheet) => items[sheet] !== undefined && isOfMaterial(object, items[sheet])
}

/** Today's objects, where their copies stood. Copies beyond today's quantities or stock are left out. */
export const carryOver = (earlier: Placed, problem: Problem): Arrangement =>
  isSameTask(earlier.problem, problem)
    ? earlier.arrangement
    : keptOnFloor(earlier.problem, {
        problem,
        arrangement: withoutEmptySheets(problem, carryCopies(earlier, problem)),
      })

/** A part that was laid flat or resized, and all parts under another printer, would float or sink. */
function keptOnFloor(old: Problem, placed: Placed): Arrangement {
  const { problem, arrangement } = placed
  if (!problem.onFloor) return arrangement
  const meshes = new Map(old.objects.map(({ id, mesh }) => [id, mesh]))
  const isSameFloor = isSame(old.container, problem.container)
  const stays = problem.objects.map(
    ({ id, mesh, pinned }) => Boolean(pinned?.length) || (isSameFloor && isSame(meshes.get(id), mesh)),
  )
  const copies = [...arrangement.objects.keys()].filter((copy) => !stays[arrangement.objects[copy]])
  if (copies.length === 0) return arrangement
  return withPlacements(
    placed,
    new Map(copies.map((copy) => [copy, standing(placed, copy, placementAt(placed, copy))])),
  )
}

function carryCopies(earlier: Placed, problem: Problem): Arrangement {
  const { problem: old, arrangement } = earlier
  const mayLie = stockTest(problem, arrangement)
  const indexOf = new Map(problem.objects.map(({ id }, index) => [id, index]))
  const todays = old.objects.map(({ id }) => indexOf.get(id) ?? -1)
  const room = problem.objects.map((object) => (hasShape(object) ? quantityOf(object) : 0))
  const hasSheets = hasSeveralSheets(problem)
  const kept = [...arrangement.objects.keys()].filter((copy) => {
    const index = todays[arrangement.objects[copy]]
    const sheet = arrangement.sheets[copy]
    return (
      index >= 0 && (hasSheets || sheet === 0) && mayLie(problem.objects[index], sheet) && room[index]-- > 0
    )
  })
  const objects = Int32Array.from(kept, (copy) => todays[arrangement.objects[copy]])
  const carried = emptyArrangement(problem, 0, objects)
  carried.sheets.set(kept.map((copy) => arrangement.sheets[copy]))
  if (problem.stock) carried.stock = stockUnder(problem, carried.sheets, arrangement.stock)
  carried.value = valueUnder(problem, earlier, carried)
  const growth = scaleOf(problem, carried.value) / scaleOf(old, arrangement.value)
  const isIntact = old.objects.map(
    (object, index) =>
      growth === 1 && todays[index] >= 0 && hasSameBody(object, problem.objects[todays[index]]),
  )
  if (kept.length === arrangement.objects.length && isIntact.every(Boolean))
    return { ...arrangement, objects, value: carried.value, stock: carried.stock, toBuy: undefined }
  kept.forEach((copy, index) => {
    const object = problem.objects[objects[index]]
    const placement = placementAt(earlier, copy)
    const { matrix = identity(problem.dimension), translation, centers = [], sheet } = placement
    const adapted = isIntact[arrangement.objects[copy]]
      ? placement
      : placeByPose(
          object,
          scaleMatrix(matrix, growth),
          translation ??
            subtract(mean(centers), mean(object.outline?.outer ?? drawnCenters(object, problem.dimension))),
        )
    writePlacement({ problem, arrangement: carried }, index, { ...adapted, sheet })
  })
  return carried
}
