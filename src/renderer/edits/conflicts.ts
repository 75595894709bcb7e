// Why a form's choice is off. The model's rules decide, and this says it in the window's words.
import { LIMITS } from '../../model/limits'
import { motionOf, nameOf, spheresOf, type Motion, type PackObject, type Problem } from '../../model/problem'
import { checkCombinations } from '../../model/rules/problem'
import { jobKindOf, SHAPE_NAMES } from '../../model/shape'

/** Where `[]` stands for any index. */
type Place = string

export const ONLY_2D_AND_3D = 'Spheres turn freely, or differ in shape, only in 2D and 3D.'

const REASONS: Record<Place, (shapes: string, part?: PackObject) => string> = {
  objective: (shapes) => `The largest scale and the widest spacing are found for spheres, not for ${shapes}.`,
  balance: (shapes) => `Balance is kept among spheres, not among ${shapes}.`,
  dimension: () => ONLY_2D_AND_3D,
  norm: () => 'Beside meshes, spheres and keep-out zones are round.',
  'container.norm': () => 'A ball that holds meshes is round.',
  'stock[].norm': () => 'A ball that holds meshes is round.',
  'objects[]': (shapes) => `Spheres that turn freely, or differ in shape, cannot lie among ${shapes}.`,
  'objects[].motion.kind': (shapes, part) =>
    part && (part.outline ?? part.mesh)
      ? 'An outline or a mesh cannot change its shape.'
      : part && spheresOf(part).length > LIMITS.linkedSpheres
        ? `At most ${LIMITS.linkedSpheres} spheres can be linked.`
        : `Linked spheres cannot lie among ${shapes}.`,
  'objects[].motion.angles[]': (_, part) =>
    `The spheres of ${part && nameOf(part)} must look the same at each of its angles.`,
  'objects[].motion.mirror': (_, part) =>
    `The spheres of ${part && nameOf(part)} must look the same mirrored.`,
}

const knownConflicts = new WeakMap<Problem, Map<Place, string>>()

function conflictsIn(problem: Problem): Map<Place, string> {
  const known = knownConflicts.get(problem)
  if (known) return known
  const conflicts = new Map<Place, string>()
  checkCombinations((place) => {
    const kind = place.replace(/\[\d+\]/g, '[]')
    if (!(kind in REASONS) || conflicts.has(kind)) return
    const part = problem.objects[Number(/^objects\[(\d+)\]/.exec(place)?.[1])]
    conflicts.set(kind, REASONS[kind](SHAPE_NAMES[jobKindOf(problem)], part))
  }, problem)
  knownConflicts.set(problem, conflicts)
  return conflicts
}

/** A conflict that the job already has refuses nothing, or there might be no way out of it. */
export function whyNot(problem: Problem, changed: Partial<Problem>): string | undefined {
  const present = conflictsIn(problem)
  return [...conflictsIn({ ...problem, ...changed })].find(([place]) => !present.has(place))?.[1]
}

export function whyNotParts(
  problem: Problem,
  indices: number[],
  change: (object: PackObject) => Partial<PackObject>,
): string | undefined {
  const objects = [...problem.objects]
  for (const index of indices)
    if (objects[index]) objects[index] = { ...objects[index], ...change(objects[index]) }
  return whyNot(problem, { objects })
}

export const whyNotMotion = (
  problem: Problem,
  indices: number[],
  change: (motion: Motion) => Motion,
): string | undefined => whyNotParts(problem, indices, (object) => ({ motion: change(motionOf(object)) }))
