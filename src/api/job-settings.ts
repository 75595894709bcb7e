import { InputError } from '../model/input-error'
import { clearanceForGap } from '../model/norm/support'
import { leavesTheNorm } from '../model/own-shape'
import { parseProblem } from '../model/parse'
import type { Container, PackObject, Problem, StockItem } from '../model/problem'
import { hasStraightGaps, jobKindOf } from '../model/shape'
import { stockNeedOf } from '../model/stock-need'
import { withPartSettings, type PartSettings } from './part-settings'
import { stockFor } from './stock'

/** What a drawing cannot say about a job. Each setting replaces the problem's own. */
export interface JobSettings extends PartSettings {
  /** Of fixed size, it asks for the fewest such sheets; with a free length, for the shortest. */
  container?: Container
  /** It asks for the least cost. */
  stock?: StockItem[]
  /** Fill one sheet with as many parts as fit. */
  most?: boolean
  /** Straight-line distances, whatever the norm. */
  gap?: number
  margin?: number
  partsInHoles?: false
  interlocks?: Problem['interlocks']
}

type Supply = Pick<Problem, 'objective' | 'container' | 'stock'>

function checkMeshSettings(problem: Problem, { turns, onFloor, interlocks }: JobSettings): void {
  const flag = (turns && '--turns') ?? (onFloor && '--on-floor') ?? (interlocks && '--interlocks')
  if (flag && jobKindOf(problem) !== 'mesh')
    throw InputError.at(flag, 'is for 3D parts that are packed by their meshes, and this job has none')
}

const hasFreeLength = (container: Container): boolean =>
  container.shape === 'box'
    ? container.size.includes(null)
    : container.shape === 'cylinder' && !container.height

function supplyOf(problem: Problem, objects: PackObject[], { container, stock, most }: JobSettings): Supply {
  if (stock) return { objective: 'min-cost', stock: stockFor(objects, stock) }
  if (most) return { objective: 'max-count', container: container ?? problem.container }
  if (!container) return { objective: problem.objective, container: problem.container, stock: problem.stock }
  if (hasFreeLength(container)) return { objective: 'min-container', container }
  if (!stockNeedOf(objects, 'sheets')) return { objective: 'min-sheets', container }
  return { objective: 'min-cost', stock: stockFor(objects, [{ id: 'sheet', container, cost: 1 }]) }
}

/** On a remnant, a recognised shape keeps its turns only by its outline. */
function suitedToRemnants(problem: Problem): PackObject[] {
  if (jobKindOf(problem) !== 'outline') return problem.objects
  return problem.objects.map((object) =>
    object.outline && leavesTheNorm(problem, object) ? { ...object, packBy: 'outline' } : object,
  )
}

/** The problem with these settings. It throws an InputError if they do not go together. */
export function withSettings(problem: Problem, settings: JobSettings): Problem {
  const { gap, margin, partsInHoles, onFloor, interlocks } = settings
  checkMeshSettings(problem, settings)
  const objects = withPartSettings(problem.objects, settings)
  const { objective, container, stock } = supplyOf(problem, objects, settings)
  const changed: Problem = { ...problem, objective, container, stock, objects }
  if (stock) delete changed.container
  else delete changed.stock
  const inNorm = (length: number): number =>
    hasStraightGaps(changed) ? length : clearanceForGap(problem.norm, problem.dimension, length)
  const gaps = {
    ...(gap !== undefined && { between: inNorm(gap) }),
    ...(margin !== undefined && { wall: inNorm(margin) }),
  }
  return parseProblem({
    ...changed,
    objects: suitedToRemnants(changed),
    ...(Object.keys(gaps).length > 0 && { clearance: { ...problem.clearance, ...gaps } }),
    ...(partsInHoles === false && { partsInHoles }),
    ...(onFloor && { onFloor }),
    ...(interlocks && { interlocks }),
  })
}
