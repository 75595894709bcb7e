import * as z from 'zod'
import type { Point2 } from '../../geometry/plane'
import { LIMITS } from '../limits'
import { point2 } from './fields'

const LONG_RING = 4

const isCoordinate = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= LIMITS.largestLength

function isLongAndSound(input: unknown): input is Point2[] {
  if (!Array.isArray(input) || input.length < LONG_RING || input.length > LIMITS.outlinePoints) return false
  for (const point of input)
    if (!Array.isArray(point) || point.length !== 2 || !isCoordinate(point[0]) || !isCoordinate(point[1]))
      return false
  return true
}

let setAside: Point2[] | undefined

/**
 * The points of an outline. zod spends 200 bytes on each, so it is shown only the start of a long ring that is
 * plainly sound. Any other input gets its full check, and its messages.
 */
export const ringSchema = z.preprocess(
  (input) => {
    setAside = isLongAndSound(input) ? input : undefined
    return setAside?.slice(0, 3) ?? input
  },
  z
    .array(point2)
    .min(3)
    .max(LIMITS.outlinePoints)
    .overwrite((checked) => {
      const points = setAside?.map((point): Point2 => [point[0], point[1]]) ?? checked
      setAside = undefined
      return points
    }),
)
