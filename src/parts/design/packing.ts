import { hasGivenWeight } from '../../model/convert-units'
import type { Design } from '../../model/design'
import { isEuclidean } from '../../model/norm/norm'
import { spheresOf, weightOf, type PackObject, type Problem, type Sphere } from '../../model/problem'
import { checkMeshJob } from '../../model/rules/mesh'
import { checkOutlineJob } from '../../model/rules/outline'
import { checkTurningNeighbours } from '../../model/rules/turning'
import { jobKindOf } from '../../model/shape'
import { CoverMaker } from '../cover/cover-maker'
import { meshCover } from '../cover/mesh-cover'
import { outlineCover } from '../cover/outline-cover'
import type { DesignedShape } from './build'

/** The one round sphere that a part is, if it is a disc without holes. */
function soleSphere({ drawing }: Pick<PackObject, 'drawing'>): Sphere | undefined {
  const [first, ...others] = drawing?.entities ?? []
  if (first?.type !== 'circle' || others.length > 0) return undefined
  return { radius: first.radius, ...(first.center.some(Boolean) && { center: first.center }) }
}

/** Whether spheres stand in for its true shape, and so make it a little larger. */
export const isCovered = (object: PackObject): boolean =>
  object.packBy === 'spheres' &&
  !(spheresOf(object).length === 1 && soleSphere(object)?.radius === spheresOf(object)[0].radius)

/** Some goals and rules exist for spheres only, and one part that is packed by its true shape would end them. */
function takesTrueShape(problem: Problem, part: PackObject): boolean {
  if (jobKindOf(problem) === (part.mesh ? 'mesh' : 'outline')) return true
  const wider = { ...problem, objects: [...problem.objects.filter(({ id }) => id !== part.id), part] }
  let isTaken = true
  for (const check of [part.mesh ? checkMeshJob : checkOutlineJob, checkTurningNeighbours])
    check(() => void (isTaken = false), wider)
  return isTaken
}

/** A weight that somebody gave is a mass, and stays. Otherwise the new spheres weigh the new volume. */
function withWeightOf(problem: Problem, part: PackObject, spheres: Sphere[]): Sphere[] {
  if (!hasGivenWeight(problem, part)) return spheres
  const total = (some: Sphere[]): number =>
    some.reduce((sum, sphere) => sum + weightOf(sphere, problem.dimension), 0)
  const factor = total(spheresOf(part)) / total(spheres)
  return spheres.map((sphere) => ({ ...sphere, weight: factor * weightOf(sphere, problem.dimension) }))
}

/** The part with its true shape, or as the one sphere that it is. Undefined if its job needs a cover of it. */
export function exactPart(
  problem: Problem,
  part: PackObject,
  design: Design,
  shape: DesignedShape,
): PackObject | undefined {
  const { norm, dimension, partsInHoles } = problem
  const plain: PackObject = { ...part, design, ...shape, packBy: 'mesh' in shape ? 'mesh' : 'outline' }
  delete plain.spheres
  const wantsOutline = partsInHoles !== undefined || (part.packBy === 'outline' && soleSphere(part))
  const sphere = isEuclidean(norm, dimension) && !wantsOutline && soleSphere(plain)
  if (sphere) return { ...plain, packBy: 'spheres', spheres: withWeightOf(problem, part, [sphere]) }
  return !isCovered(part) && takesTrueShape(problem, plain) ? plain : undefined
}

function coverFor({ norm, dimension }: Problem, shape: DesignedShape): Sphere[] {
  const maker = new CoverMaker(norm, dimension)
  return ('mesh' in shape ? meshCover(shape.mesh, maker) : outlineCover(shape.outline, maker)).spheres
}

/**
 * A part with a new design and shape, packed in the closest way that its job allows. A cover stays a cover, and
 * is made here unless it is given.
 */
export function designedPart(
  problem: Problem,
  part: PackObject,
  design: Design,
  shape: DesignedShape,
  cover?: Sphere[],
): PackObject {
  return (
    exactPart(problem, part, design, shape) ?? {
      ...part,
      design,
      ...shape,
      packBy: 'spheres',
      spheres: withWeightOf(problem, part, cover ?? coverFor(problem, shape)),
    }
  )
}
