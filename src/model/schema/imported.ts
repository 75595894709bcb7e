import { z } from 'zod'
import type { Drawing, Mesh } from '../imported'
import { coordinate, fields, point2 } from './fields'

export const drawingSchema: z.ZodType<Drawing> = fields({
  entities: z.array(fields({ type: z.literal('line'), from: point2, to: point2 })),
})

export const meshSchema: z.ZodType<Mesh> = fields({
  positions: z.array(coordinate),
  indices: z.array(z.number().int().min(0)),
})
