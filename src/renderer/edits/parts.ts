import { add, mean, unitVector, scale, subtract, euclideanLength } from '../../geometry/math/vector'
import { centerOf, drawnCenters, motionOf, nameOf, spheresOf, weightOf } from '../../model/problem'
import type { Motion, PackObject, Problem, Sphere } from '../../model/problem'
import { shapeOf } from '../../model/shape'
import { withUniqueIds } from '../../parts/import/problem'
import { colorOfObject } from '../../reports/sheets'
import { partMass } from '../canvas/gravity'
import { currentProblem, edit, useDocument } from '../state/document'
import { selectParts, showMode, useEditor } from '../state/editor'
import { inform } from '../state/notices'
import { activePart } from '../state/shown'
import { listNames, LONGEST_NAME } from '../text/words'
import { clearIdleSettings } from './idle-settings'
import { spanAlong } from './patterns'

const UPRIGHT: Motion = { kind: 'rigid', turns: 'upright' }

export function selectedParts(): PackObject[] {
  const ids = new Set(useEditor.getState().parts)
  const chosen = currentProblem().objects.filter(({ id }) => ids.has(id))
  const active = activePart.get()
  return chosen.length > 0 || !active ? chosen : [active.object]
}

/** Gives each an id that the problem lacks, and a colour that stays when other parts come and go. */
export function adopt({ objects, onFloor }: Problem, newcomers: PackObject[]): PackObject[] {
  return withUniqueIds(
    newcomers,
    objects.map(({ id }) => id),
  ).map((object, index) => ({
    ...object,
    color: colorOfObject(object, objects.length + index),
    // On a bed, a part keeps the side up that it was drawn with.
    ...(onFloor && !object.motion && shapeOf(object).kind === 'mesh' && { motion: UPRIGHT }),
  }))
}

export function emptyPart(problem: Problem): PackObject {
  const names = new Set(problem.objects.map(nameOf))
  let number = problem.objects.length + 1
  while (names.has(`Part ${number}`)) number++
  return adopt(problem, [{ id: `part-${number}`, name: `Part ${number}` }])[0]
}

/** Adds parts, changes the rest of the problem in the same step, and selects the parts. */
export function addParts(label: string, parts: PackObject[], also?: (draft: Problem) => void): void {
  const adopted = adopt(currentProblem(), parts)
  const problem = (draft: Problem): void => {
    also?.(draft)
    for (const object of adopted) draft.objects.push(object)
  }
  edit({ label, problem }, () => selectParts(adopted.map(({ id }) => id)))
}

export function newPart(): void {
  showMode('part')
  addParts('New part', [emptyPart(currentProblem())])
  useEditor.setState({ tool: 'sphere' })
}

export function dropParts(draft: Problem, parts: PackObject[]): void {
  const ids = new Set(parts.map(({ id }) => id))
  const gone = useDocument.getState().problem.objects.flatMap(({ id }, index) => (ids.has(id) ? [index] : []))
  for (const index of gone.reverse()) draft.objects.splice(index, 1)
  if (draft.clearance?.pairs)
    draft.clearance.pairs = draft.clearance.pairs.filter(({ objects }) => !objects.some((id) => ids.has(id)))
}

export function removeParts(): void {
  const parts = selectedParts()
  const label = parts.length > 1 ? 'Delete parts' : 'Delete part'
  const problem = (draft: Problem): void => {
    dropParts(draft, parts)
    clearIdleSettings(draft)
  }
  edit({ label, problem }, () => selectParts([]))
}

export const unpinned = (object: PackObject): PackObject => ({ ...object, pinned: undefined })

export function duplicateParts(): void {
  const copies = selectedParts().map((object) => ({
    ...unpinned(object),
    name: `${nameOf(object).slice(0, LONGEST_NAME)} copy`,
    color: undefined,
  }))
  addParts('Duplicate part', copies)
}

/** Parts that were drawn about one point are lined up; the pieces of a split part stay where they were. */
function joinedSpheres(problem: Problem, parts: PackObject[]): Sphere[] {
  const { dimension } = problem
  const middles = parts.map((part) => mean(drawnCenters(part, dimension)))
  const areStacked = middles.some((a, k) =>
    middles.slice(0, k).some((b) => euclideanLength(subtract(a, b)) === 0),
  )
  if (!areStacked) return parts.flatMap(spheresOf)
  let end = 0
  return parts.flatMap((part) => {
    const [low, high] = spanAlong(problem, spheresOf(part), 0)
    const shift = scale(unitVector(dimension, 0), end - low)
    end += high - low
    return spheresOf(part).map((sphere) => ({ ...sphere, center: add(centerOf(sphere, dimension), shift) }))
  })
}

export function groupParts(): void {
  const problem = currentProblem()
  const parts = selectedParts()
  const group = { ...emptyPart(problem), quantity: parts[0].quantity, spheres: joinedSpheres(problem, parts) }
  addParts('Group', [group], (draft) => dropParts(draft, parts))
}

/** Changes the parts at these indices, in one step. */
export function changeParts(
  label: string,
  indices: number[],
  change: (draft: PackObject, index: number) => void,
): void {
  edit({ label, problem: (draft) => indices.forEach((index) => change(draft.objects[index], index)) })
}

function withQuantity(object: PackObject, quantity: number | 'unlimited'): void {
  object.quantity = quantity
  if (quantity !== 'unlimited') object.pinned?.splice(quantity)
}

export const setQuantity = (indices: number[], quantity: number): void =>
  changeParts('Change quantity', indices, (object) => withQuantity(object, quantity))

export const setUnlimited = (indices: number[], isUnlimited: boolean): void =>
  changeParts('Change quantity', indices, (object) => {
    if (isUnlimited) withQuantity(object, 'unlimited')
    else if (object.quantity === 'unlimited') withQuantity(object, Math.max(1, object.pinned?.length ?? 0))
  })

/** Shares the weight among a part's spheres as before, or by their size if they weighed nothing. */
export function setWeight(indices: number[], weight: number): void {
  const { dimension, objects } = currentProblem()
  changeParts('Change weight', indices, (object, index) => {
    if (shapeOf(objects[index]).kind === 'mesh') return void (object.weight = weight)
    const hadWeight = partMass(objects[index], dimension).weight > 0
    const shares = spheresOf(objects[index]).map((sphere) =>
      weightOf(hadWeight ? sphere : { radius: sphere.radius }, dimension),
    )
    const total = shares.reduce((sum, share) => sum + share, 0)
    object.spheres?.forEach((sphere, k) => (sphere.weight = weight * (shares[k] / total)))
  })
}

/** Each part's motion is made from its own, so that it keeps the settings in which the parts differ. */
export function changeMotion(indices: number[], change: (motion: Motion) => Motion): void {
  const { objects } = currentProblem()
  const freed: string[] = []
  changeParts('Change motion', indices, (object, index) => {
    const before = motionOf(objects[index])
    object.motion = change(before)
    if (!object.pinned?.length || object.motion.kind === before.kind) return
    delete object.pinned
    freed.push(nameOf(object))
  })
  if (freed.length > 0)
    inform(`The copies of ${listNames(freed)} were unpinned, as they now move in another way.`)
}
