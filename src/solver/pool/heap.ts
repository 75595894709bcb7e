import type { ResourceLimits } from 'node:worker_threads'
import { LIMITS } from '../../model/limits'
import { quantityOf, type Problem } from '../../model/problem'
import { jobKindOf, packedSpheres, type JobKind } from '../../model/shape'
import { countOutlinePoints } from './transfer'

const BYTES_PER_MEGABYTE = 1e6
/** Code, tables and the garbage of a search, whatever the problem. */
const BASE_MEGABYTES = 300

/**
 * What a worker's heap may hold for each item, in bytes: several times what the item itself takes, since the
 * search and the verifier each hold it, and garbage needs room too.
 */
const ALLOWANCE = {
  outlinePoint: 125,
  outlineCopy: 20_000,
  object: 3000,
  sphere: 1000,
  matrixEntry: 333,
  meshNumber: 20,
  nestedMeshNumber: 150,
  meshCopy: 100_000,
  coveredPoint: 400,
}

/** Smaller jobs stay far below a gigabyte by themselves. */
const MANY_POINTS = 500_000
const MANY_SPHERES = 20_000
const MANY_MESH_NUMBERS = 2_000_000
/** "As many as fit" has no count, so this stands for it. */
const MOST_COPIES = 100_000

const countCopies = ({ objects }: Problem): number =>
  objects.reduce((sum, object) => sum + Math.min(quantityOf(object), MOST_COPIES), 0)

const countMeshNumbers = ({ objects }: Problem): number =>
  objects.reduce((sum, { mesh }) => sum + (mesh ? mesh.positions.length + mesh.indices.length : 0), 0)

function meshBytes(problem: Problem): number | undefined {
  const numbers = countMeshNumbers(problem)
  if (numbers <= MANY_MESH_NUMBERS) return undefined
  return numbers * ALLOWANCE.nestedMeshNumber + countCopies(problem) * ALLOWANCE.meshCopy
}

function outlineBytes(problem: Problem): number | undefined {
  const points = countOutlinePoints(problem)
  const copies = countCopies(problem)
  return points > MANY_POINTS ? points * ALLOWANCE.outlinePoint + copies * ALLOWANCE.outlineCopy : undefined
}

function sphereBytes(problem: Problem): number | undefined {
  const { objects, dimension } = problem
  const wanted = objects.reduce((sum, object) => sum + quantityOf(object) * packedSpheres(object).length, 0)
  const spheres = Math.min(LIMITS.spheres, wanted)
  if (!(spheres > MANY_SPHERES)) return undefined
  // Covered parts bring the outlines and meshes that their spheres stand for.
  const covered =
    countMeshNumbers(problem) * ALLOWANCE.meshNumber + countOutlinePoints(problem) * ALLOWANCE.coveredPoint
  const perSphere = ALLOWANCE.sphere + dimension ** 2 * ALLOWANCE.matrixEntry
  return spheres * perSphere + objects.length * ALLOWANCE.object + covered
}

const HEAP_BYTES: Record<JobKind, (problem: Problem) => number | undefined> = {
  spheres: sphereBytes,
  // Its verifier holds a frame for each sphere.
  turning: () => undefined,
  outline: outlineBytes,
  mesh: meshBytes,
}

/** With no limit in sight, V8 lets a heap grow to four times what is in use. A limit makes it collect sooner. */
export function heapLimitFor(problem: Problem): ResourceLimits {
  const bytes = HEAP_BYTES[jobKindOf(problem)](problem)
  return bytes === undefined ? {} : { maxOldGenerationSizeMb: BASE_MEGABYTES + bytes / BYTES_PER_MEGABYTE }
}
