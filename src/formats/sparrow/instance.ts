// The strip packing instances of jagua-rs and sparrow, which include the ESICUP benchmarks.
import * as z from 'zod'
import type { Point2 } from '../../geometry/plane'
import type { Outline } from '../../geometry/rings/outline'
import { InputError } from '../../model/input-error'
import { LIMITS } from '../../model/limits'
import { parseProblem } from '../../model/parse'
import { FORMAT_VERSION, type PackObject, type Problem } from '../../model/problem'
import { parseWith } from '../../model/schema/explain'
import { coordinate, fields, gap, length, point2 } from '../../model/schema/fields'
import { motionOf, orientation } from './orientation'

const ring = z.array(point2).min(3).max(LIMITS.outlinePoints)

const shape = z.discriminatedUnion('type', [
  fields({ type: z.literal('simple_polygon'), data: ring }),
  fields({ type: z.literal('polygon'), data: fields({ outer: ring, inner: z.array(ring).optional() }) }),
  fields({
    type: z.literal('rectangle'),
    data: fields({ x_min: coordinate, y_min: coordinate, width: length, height: length }),
  }),
])

export const itemId = z.union([z.number(), z.string().min(1).max(200)], {
  error: 'must be a number or a name',
})

const item = fields({
  id: itemId,
  demand: z.number().int().min(0).max(LIMITS.quantity),
  allowed_orientations: z.array(z.number().min(-360).max(360)).max(3600).nullish(),
  orientation: orientation.optional(),
  shape,
  /** Names the drawing that the shape was taken from. */
  dxf: z.string().nullish(),
  /** These two have a meaning only with quality zones, which a strip lacks. */
  min_quality: z.number().nullish(),
  zones: z.array(z.unknown()).nullish(),
}).refine((given) => !(given.orientation && given.allowed_orientations), {
  error: 'has both "orientation" and "allowed_orientations"; keep one',
})

const instance = fields({
  name: z.string().max(500).optional(),
  strip_height: length,
  /** Between two items, and between an item and the strip's edge. */
  min_item_separation: gap.nullish(),
  items: z.array(item),
  /** An output file is its instance with this added. */
  solution: z.unknown().optional(),
})

/** These files close a ring by repeating its first point. */
function opened(points: Point2[]): Point2[] {
  const first = points[0]
  const last = points[points.length - 1]
  return points.length > 3 && first[0] === last[0] && first[1] === last[1] ? points.slice(0, -1) : points
}

function outlineOf({ type, data }: z.infer<typeof shape>): Outline {
  if (type === 'simple_polygon') return { outer: opened(data) }
  if (type === 'polygon')
    return { outer: opened(data.outer), ...(data.inner?.length && { holes: data.inner.map(opened) }) }
  const { x_min: left, y_min: bottom, width, height } = data
  const corner = (k: number): Point2 => [left + (k % 3 === 0 ? 0 : width), bottom + (k < 2 ? 0 : height)]
  return { outer: [0, 1, 2, 3].map(corner) }
}

function objectOf(given: z.infer<typeof item>): PackObject {
  const motion = motionOf(given.orientation, given.allowed_orientations)
  return {
    id: String(given.id),
    quantity: given.demand,
    ...(motion && { motion }),
    outline: outlineOf(given.shape),
  }
}

/** Whether parsed JSON is meant as a strip instance, sound or not. */
export const isStripInstance = (input: unknown): boolean =>
  typeof input === 'object' &&
  input !== null &&
  !('format' in input) &&
  ('strip_height' in input || 'items' in input)

/** The strip runs along x. Throws an InputError that names each faulty field as the instance spells it. */
export function readStripInstance(input: unknown): Problem {
  const {
    name,
    strip_height: height,
    min_item_separation: separation,
    items,
  } = parseWith(instance, input, 'the strip instance')
  try {
    return parseProblem({
      format: 'normnest-problem',
      version: FORMAT_VERSION,
      ...(name && { name }),
      dimension: 2,
      norm: 2,
      objective: 'min-container',
      container: { shape: 'box', size: [null, height] },
      ...(separation && { clearance: { between: separation, wall: separation } }),
      objects: items.map(objectOf),
    })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const respell = (text: string): string =>
      text
        .replace(/\bobjects\b/, 'items')
        .replace(/\.outline(\.outer)?/, '.shape')
        .replace('holes[', 'inner[')
    throw new InputError(
      error.issues.map(({ place, cause }) => ({ place: respell(place), cause: respell(cause) })),
    )
  }
}
