import { LIMITS } from '../limits'
import { quantityOf, requiredOf, spheresOf, weightOf, type PackObject, type Problem } from '../problem'
import { jobKindOf, packedSpheres, shapeOf, type JobKind } from '../shape'
import { checkMeshJob, checkMeshSettings } from './mesh'
import { checkNorm } from './norm'
import { checkMotion, checkObject } from './object'
import { checkOutlineJob } from './outline'
import { checkDimension, type Report } from './report'
import { checkSupply } from './stock'
import { checkTurningJob, checkTurningNeighbours } from './turning'

function checkIds(report: Report, { objects, clearance }: Problem): void {
  const indexOf = new Map<string, number>()
  objects.forEach(({ id }, index) => {
    if (indexOf.has(id))
      report(`objects[${index}].id`, `"${id}" is already the id of objects[${indexOf.get(id)}]`)
    else indexOf.set(id, index)
  })
  const pairs = new Set<string>()
  clearance?.pairs?.forEach(({ objects: ids }, index) => {
    const place = `clearance.pairs[${index}].objects`
    const key = JSON.stringify(ids.toSorted())
    const unknown = ids.find((id) => !indexOf.has(id))
    if (unknown) report(place, `names "${unknown}", which is no object's id`)
    else if (pairs.has(key)) report(place, 'repeats an earlier pair')
    pairs.add(key)
  })
}

function checkSphereJob(report: Report, { partsInHoles }: Problem): void {
  if (partsInHoles !== undefined)
    report('partsInHoles', 'has a meaning only when parts are nested by their outlines')
}

const JOB_RULES: Record<JobKind, (report: Report, problem: Problem) => void> = {
  spheres: checkSphereJob,
  turning: checkTurningJob,
  outline: checkOutlineJob,
  mesh: checkMeshJob,
}

function checkSize(report: Report, { objects, objective }: Problem): void {
  // Under max-count a quantity is only an upper limit.
  if (objective === 'max-count') return
  const total = objects.reduce(
    (sum, object) => sum + requiredOf(object) * Math.max(1, packedSpheres(object).length),
    0,
  )
  if (Number.isFinite(total) && total > LIMITS.spheres) {
    report('objects', `hold ${total} spheres, all copies counted; the limit is ${LIMITS.spheres}`)
  }
}

function checkBalance(report: Report, { balance, objects, dimension }: Problem): void {
  if (!balance) return
  checkDimension(report, 'balance.target', balance.target, dimension)
  const isWeightless = (object: PackObject): boolean =>
    shapeOf(object).kind === 'mesh'
      ? object.weight === 0
      : spheresOf(object).length > 0 && spheresOf(object).every((sphere) => weightOf(sphere, dimension) === 0)
  const wanted = objects.filter((object) => quantityOf(object) > 0)
  if (wanted.length > 0 && wanted.every(isWeightless)) {
    report('balance', 'needs a centre of gravity, but every weight is 0')
  }
}

/** Only the rules on what may share a job. They read no geometry, so a form can try each of its choices. */
export function checkCombinations(report: Report, problem: Problem): void {
  problem.objects.forEach((object, index) => {
    if (object.motion) checkMotion(report, `objects[${index}].motion`, object, problem)
  })
  JOB_RULES[jobKindOf(problem)](report, problem)
  checkTurningNeighbours(report, problem)
}

/** The rules that tie fields together, for a problem whose fields each have the right form. */
export function checkProblem(report: Report, problem: Problem): void {
  const { dimension, clearance } = problem
  if (!checkNorm(report, 'norm', problem.norm, dimension)) return
  checkSupply(report, problem)
  problem.objects.forEach((object, index) => checkObject(report, `objects[${index}]`, object, problem))
  problem.zones?.forEach(({ center }, index) =>
    checkDimension(report, `zones[${index}].center`, center, dimension),
  )
  checkIds(report, problem)
  checkSize(report, problem)
  checkBalance(report, problem)
  if (
    problem.objective === 'max-clearance' &&
    (clearance?.between || clearance?.wall || clearance?.pairs?.length)
  ) {
    report('clearance', 'cannot be set under max-clearance, which finds the clearance')
  }
  checkMeshSettings(report, problem)
  JOB_RULES[jobKindOf(problem)](report, problem)
  checkTurningNeighbours(report, problem)
}
