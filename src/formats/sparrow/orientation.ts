import * as z from 'zod'
import type { Motion } from '../../model/problem'
import { fields } from '../../model/schema/fields'

const MOST_ANGLES = 3600
/** These programs compute in single precision. */
export const ANGLE_NOISE = 1e-3

export const angleBetween = (a: number, b: number): number => Math.abs(((((a - b) % 360) + 540) % 360) - 180)

const dividesTurn = (step: number): boolean => Math.abs(Math.round(360 / step) * step - 360) <= ANGLE_NOISE

const rotation = z.discriminatedUnion('mode', [
  fields({ mode: z.literal('continuous') }),
  fields({ mode: z.literal('discrete'), angles: z.array(z.number()).min(1).max(MOST_ANGLES) }),
  fields({
    mode: z.literal('stepped'),
    step: z
      .number()
      .min(360 / MOST_ANGLES)
      .max(360)
      .refine(dividesTurn, { error: 'must divide 360' }),
  }),
])

/** Undefined for any angle. */
function anglesOf(given: z.infer<typeof rotation>): number[] | undefined {
  if (given.mode === 'continuous') return undefined
  if (given.mode === 'discrete') return given.angles.map((angle) => angle % 360)
  const count = Math.round(360 / given.step)
  return Array.from({ length: count }, (_, index) => (360 * index) / count)
}

/** A rigid motion has one list of angles, for the part as drawn and for the part with its x flipped. */
function mirrorsAtSameAngles(angles: number[] | undefined, axes: number[]): boolean {
  const keepsAngles = (axis: number, all: number[]): boolean =>
    all.every((angle) => all.some((other) => angleBetween(angle + 2 * axis + 180, other) <= ANGLE_NOISE))
  return !angles || axes.every((axis) => keepsAngles(axis, angles))
}

/** As jagua-rs has it from 0.9 on. */
export const orientation = fields({
  rotation,
  reflection_axes: z.array(z.number()).max(8).optional(),
}).refine(({ rotation, reflection_axes: axes = [] }) => mirrorsAtSameAngles(anglesOf(rotation), axes), {
  error:
    'would give the mirror image angles of its own, which NormNest cannot; only the axis 90 suits any angles',
  path: ['reflection_axes'],
  when: ({ issues }) => issues.length === 0,
})

/** Undefined for a part that turns freely, and is not mirrored. */
export function motionOf(
  given: z.infer<typeof orientation> | undefined,
  olderList: number[] | null | undefined,
): Motion | undefined {
  // Up to 0.8, no list means any turn, and an empty list means none.
  if (!given && olderList?.length === 0) return { kind: 'translate' }
  const angles = given ? anglesOf(given.rotation) : olderList
  const mirror = Boolean(given?.reflection_axes?.length)
  if (!angles && !mirror) return undefined
  return { kind: 'rigid', ...(angles && { angles }), ...(mirror && { mirror }) }
}
