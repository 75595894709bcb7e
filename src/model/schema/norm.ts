import * as z from 'zod'
import { LIMITS } from '../limits'
import type { Norm } from '../norm/norm'
import { NORM_PRESETS } from '../norm/presets'
import { fields, length, vector } from './fields'

const exponent = z.number().min(1, 'must be at least 1; below that the shape is not convex, so it is no norm')

export const normSchema: z.ZodType<Norm> = z
  .union(
    [
      exponent,
      z.enum(['inf', ...NORM_PRESETS]),
      fields({
        p: z.union([exponent, z.literal('inf')], { error: 'must be a number of at least 1, or "inf"' }),
        weight: length.optional(),
        axes: z.array(length).max(LIMITS.dimension).optional(),
      }),
      fields({ facets: z.array(vector).min(1).max(LIMITS.facets) }),
      fields({
        max: z
          .array(z.lazy(() => normSchema))
          .min(1)
          .max(LIMITS.normTerms),
      }),
    ],
    {
      error:
        'must be a number p of at least 1, "inf", the name of a preset, or an object with "p", "facets" or "max"',
    },
  )
  .meta({ id: 'norm', description: 'The shape of a sphere: the unit ball of this norm.' })
