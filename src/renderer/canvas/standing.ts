import { containerReach } from '../../model/container'
import type { Placement } from '../../model/layout'
import { shapeOf } from '../../model/shape'
import { sheetContainers } from '../../model/sheets'
import type { Placed } from './copies'
import { lowestOf } from './mesh-extent'

/** Where every part stands on the floor, a mesh that is moved or turned comes to rest on it. */
export function standing({ problem, arrangement }: Placed, copy: number, placement: Placement): Placement {
  const shape = shapeOf(problem.objects[arrangement.objects[copy]])
  const { matrix, translation } = placement
  if (!problem.onFloor || shape.kind !== 'mesh' || !matrix || !translation) return placement
  const containers = sheetContainers(problem, arrangement)
  const floor = -containerReach(containers[placement.sheet ?? 0] ?? containers[0], 3)[2]
  const drop = lowestOf(shape.mesh, { matrix, translation }) - floor
  return { ...placement, translation: translation.with(2, translation[2] - drop) }
}
