import { turnMatrix } from '../../geometry/math/matrix'
import { LIMITS } from '../limits'
import { keepsNorm } from '../norm/symmetry'
import { motionOf, quantityOf, spheresOf, type PackObject, type Pin, type Problem } from '../problem'
import { turnsWithItsPose } from '../shape'
import { hasSeveralSheets } from '../sheets'
import { checkMeshObject } from './mesh'
import { checkNorm } from './norm'
import { checkOutline } from './outline'
import { checkDimension, checkEachDimension, type Report } from './report'

export function checkMotion(
  report: Report,
  place: string,
  object: PackObject,
  { norm, dimension }: Problem,
): void {
  const motion = motionOf(object)
  if (motion.kind === 'linked') {
    if (motion.norm) checkNorm(report, `${place}.norm`, motion.norm, dimension)
    if (object.outline || object.mesh)
      report(`${place}.kind`, 'cannot be "linked" for an outline or a mesh, which cannot change shape')
    if (spheresOf(object).length > LIMITS.linkedSpheres)
      report(`${place}.kind`, `cannot be "linked" for more than ${LIMITS.linkedSpheres} spheres`)
  }
  if (motion.kind !== 'rigid' || turnsWithItsPose(object)) return
  motion.angles?.forEach((angle, index) => {
    if (!keepsNorm(norm, turnMatrix(dimension, angle))) {
      report(
        `${place}.angles[${index}]`,
        `cannot be ${angle}: that turn does not map this norm's sphere onto itself`,
      )
    }
  })
  if (motion.angles && motion.mirror && !keepsNorm(norm, turnMatrix(dimension, 0, true))) {
    report(
      `${place}.mirror`,
      "cannot go with angles here: flipping x does not map this norm's sphere onto itself",
    )
  }
}

/** The rules that a pin and a placement share. Returns whether its vectors have the right lengths. */
export function checkPose(report: Report, place: string, pose: Pin, problem: Problem): boolean {
  const { dimension } = problem
  if (pose.sheet !== undefined && !hasSeveralSheets(problem))
    report(`${place}.sheet`, 'has a meaning under min-sheets and min-cost only')
  return (
    checkDimension(report, `${place}.translation`, pose.translation, dimension) &&
    checkDimension(report, `${place}.matrix`, pose.matrix, dimension) &&
    checkEachDimension(report, `${place}.matrix`, pose.matrix, dimension) &&
    checkEachDimension(report, `${place}.centers`, pose.centers, dimension)
  )
}

function checkPins(report: Report, place: string, object: PackObject, problem: Problem): void {
  const pins = object.pinned ?? []
  if (pins.length > quantityOf(object))
    report(place, `pins ${pins.length} copies, but the quantity is ${quantityOf(object)}`)
  pins.forEach((pin, index) => {
    const here = `${place}[${index}]`
    checkPose(report, here, pin, problem)
    if (!pin.centers) return
    if (motionOf(object).kind !== 'linked')
      report(`${here}.centers`, 'is for linked objects; give a matrix and a translation')
    else if (pin.matrix || pin.translation) report(here, 'must have either centers or a pose, not both')
    else if (pin.centers.length !== spheresOf(object).length)
      report(`${here}.centers`, 'must have one entry for each sphere')
  })
}

export function checkObject(report: Report, place: string, object: PackObject, problem: Problem): void {
  const { dimension, objective } = problem
  const { spheres, outline, mesh, packBy } = object
  if (!spheres && !outline && packBy !== 'mesh')
    report(
      `${place}.spheres`,
      `is missing; an object needs spheres or ${mesh ? '"packBy": "mesh"' : 'an outline'}`,
    )
  else if (packBy && !object[packBy])
    report(`${place}.packBy`, `is "${packBy}", but the object has no ${packBy}`)
  spheres?.forEach(({ center, norm }, index) => {
    checkDimension(report, `${place}.spheres[${index}].center`, center, dimension)
    if (norm !== undefined) checkNorm(report, `${place}.spheres[${index}].norm`, norm, dimension)
  })
  if (outline) checkOutline(report, `${place}.outline`, outline, dimension)
  if (mesh && dimension !== 3) report(`${place}.mesh`, 'needs dimension 3')
  if (objective !== 'max-count') {
    if (object.quantity === 'unlimited' && !object.filler)
      report(`${place}.quantity`, 'can be "unlimited" under max-count only, or for a filler')
    if (object.value !== undefined) report(`${place}.value`, 'has a meaning under max-count only')
  }
  if (objective === 'max-clearance' && object.wallClearance) {
    report(`${place}.wallClearance`, 'cannot be set under max-clearance, which finds the clearance')
  }
  checkMeshObject(report, place, object)
  checkMotion(report, `${place}.motion`, object, problem)
  checkPins(report, `${place}.pinned`, object, problem)
}
