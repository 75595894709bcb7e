import * as z from 'zod'
import { turnMatrix } from '../../geometry/math/matrix'
import { InputError } from '../../model/input-error'
import { makeLayout, type Layout } from '../../model/layout'
import { parseLayout } from '../../model/parse'
import { placeByPose } from '../../model/placement'
import type { PackObject } from '../../model/problem'
import { parseWith } from '../../model/schema/explain'
import { length, point2 } from '../../model/schema/fields'
import { itemId, readStripInstance } from './instance'
import { ANGLE_NOISE, angleBetween } from './orientation'

const placedItem = z.object({
  item_id: itemId,
  transformation: z.object({ rotation: z.number(), translation: point2, reflected: z.boolean().optional() }),
})

/** The other fields are statistics. */
const output = z.object({
  solution: z.object({ strip_width: length, layout: z.object({ placed_items: z.array(placedItem) }) }),
})

/** The allowed angle that a rounded one stands for. */
function exactAngle({ motion }: PackObject, degrees: number): number {
  const allowed = motion?.kind === 'translate' ? [0] : motion?.kind === 'rigid' ? motion.angles : undefined
  return allowed?.find((angle) => angleBetween(angle, degrees) <= ANGLE_NOISE) ?? degrees
}

/** The layout in an output file of sparrow, whose strip has a corner at the origin. It is not verified. */
export function readStripSolution(input: unknown): Layout {
  const problem = readStripInstance(input)
  const { strip_width: width, layout } = parseWith(output, input, 'the strip instance').solution
  const { strip_height: height } = input as { strip_height: number }
  const objects = new Map(problem.objects.map((object) => [object.id, object]))
  const placements = layout.placed_items.map(({ item_id: id, transformation }, index) => {
    const object = objects.get(String(id))
    if (!object) throw InputError.at(`solution.layout.placed_items[${index}].item_id`, "is no item's id")
    const { rotation, translation, reflected = false } = transformation
    // Flipping y is flipping x and half a turn.
    const matrix = turnMatrix(2, exactAngle(object, rotation + (reflected ? 180 : 0)), reflected)
    return placeByPose(object, matrix, [translation[0] - width / 2, translation[1] - height / 2])
  })
  return parseLayout(makeLayout(problem, width, placements))
}
