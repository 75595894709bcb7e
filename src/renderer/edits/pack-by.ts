import type { Norm } from '../../model/norm/norm'
import type { PackObject, Problem, Sphere } from '../../model/problem'
import { inBackground } from '../background/client'
import { currentProblem, edit } from '../state/document'
import { clearIdleSettings } from './idle-settings'

const ownShape = ({ outline, mesh }: PackObject): object | undefined => outline ?? mesh

async function coversFor(parts: PackObject[], norm: Norm): Promise<Map<object | undefined, Sphere[]>> {
  const outlines = parts.flatMap(({ outline }) => outline ?? [])
  const meshes = parts.flatMap(({ mesh }) => mesh ?? [])
  const covers = [
    ...(outlines.length > 0 ? await inBackground('covers', outlines, norm) : []),
    ...(meshes.length > 0 ? await inBackground('meshCovers', meshes, norm) : []),
  ]
  return new Map([...outlines, ...meshes].map((shape, index) => [shape, covers[index]]))
}

/** Clears the settings that mean something only for the other way of packing a mesh. */
function suitMeshSettings(draft: Problem, indices: number[]): void {
  for (const object of indices.map((index) => draft.objects[index]).filter(({ mesh }) => mesh)) {
    const isCovered = object.packBy === 'spheres'
    if (isCovered) delete object.weight
    if (object.motion?.kind !== 'rigid') continue
    if (!isCovered) delete object.motion.mirror
    // A part that was held upright must not start to tumble.
    else if (object.motion.turns === 'upright') object.motion = { kind: 'rigid', angles: [0, 180] }
    else delete object.motion.turns
  }
  clearIdleSettings(draft)
}

/** Parts are imported without covers, so a part gets its cover when it is first packed by spheres. */
export async function setPackBy(
  parts: PackObject[],
  packBy: NonNullable<PackObject['packBy']>,
): Promise<void> {
  const { norm } = currentProblem()
  const coverOf = await coversFor(packBy === 'spheres' ? parts.filter(({ spheres }) => !spheres) : [], norm)
  const shapeOfId = new Map(parts.map((part) => [part.id, ownShape(part)]))
  const now = currentProblem()
  const chosen = now.objects.flatMap((object, index) =>
    ownShape(object) && shapeOfId.get(object.id) === ownShape(object)
      ? [{ index, cover: coverOf.get(ownShape(object)) }]
      : [],
  )
  if (now.norm !== norm || chosen.length < parts.filter(ownShape).length)
    throw new Error('The project changed while the covers were made. Choose "Cover" again.')
  edit({
    label: 'Change nesting',
    problem: (draft) => {
      for (const { index, cover } of chosen)
        Object.assign(draft.objects[index], { packBy }, cover && { spheres: cover })
      suitMeshSettings(
        draft,
        chosen.map(({ index }) => index),
      )
    },
  })
}
