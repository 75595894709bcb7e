import * as z from 'zod'
import { splineFault, type Drawing } from '../../geometry/curves/drawing'
import type { Mesh } from '../../geometry/mesh/mesh'
import { LIMITS } from '../limits'
import { coordinate, fields, gap, length, point2 } from './fields'

const name = z.string().max(500)
const points = z.array(point2).min(2).max(LIMITS.outlinePoints)

const pen = {
  color: z.number().int().min(1).max(255).optional().describe("AutoCAD's colour index."),
  rgb: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'must be a colour such as "#0072b2"')
    .optional(),
  lineType: name.optional(),
  lineWeight: z.number().int().min(0).max(211).optional().describe('In hundredths of a millimetre.'),
}

const style = {
  ...pen,
  layer: name.optional(),
  mark: z.boolean().optional().describe('Engraved or drawn on the part, and no piece of its contours.'),
}

const sweep = { start: coordinate, end: coordinate }

const entity = z.discriminatedUnion('type', [
  fields({ type: z.literal('line'), from: point2, to: point2, ...style }),
  fields({ type: z.literal('circle'), center: point2, radius: length, ...style }),
  fields({ type: z.literal('arc'), center: point2, radius: length, ...sweep, ...style }),
  fields({
    type: z.literal('ellipse'),
    center: point2,
    major: point2,
    ratio: z.number().positive().max(1),
    ...sweep,
    ...style,
  }),
  fields({
    type: z.literal('polyline'),
    points,
    bulges: z.array(coordinate).optional(),
    closed: z.boolean().optional(),
    ...style,
  }).refine(({ points, bulges }) => !bulges || bulges.length === points.length, {
    error: 'needs one bulge for each point',
  }),
  fields({
    type: z.literal('spline'),
    degree: z.number(),
    points,
    knots: z.array(coordinate),
    weights: z.array(coordinate).optional(),
    ...style,
  }).superRefine((spline, context) => {
    const message = splineFault(spline)
    if (message) context.addIssue({ code: 'custom', message })
  }),
  fields({ type: z.literal('point'), at: point2, ...style }),
  fields({
    type: z.literal('text'),
    text: z.string(),
    at: point2,
    height: gap,
    angle: coordinate.optional(),
    align: z.enum(['left', 'center', 'right']).optional(),
    anchor: z.enum(['baseline', 'bottom', 'middle', 'top']).optional(),
    widthFactor: length.optional(),
    font: name.optional(),
    mirrored: z.boolean().optional(),
    paragraph: fields({
      formatted: z.string(),
      width: gap,
      lineSpacing: length.optional(),
      exactSpacing: z.boolean().optional(),
    }).optional(),
    ...style,
  }),
])

export const drawingSchema: z.ZodType<Drawing> = fields({
  entities: z.array(entity),
  layers: z.array(fields({ name, ...pen, unplotted: z.boolean().optional() })).optional(),
  lineTypes: z.array(fields({ name, dashes: z.array(coordinate) })).optional(),
}).meta({ id: 'drawing' })

export const meshSchema: z.ZodType<Mesh> = fields({
  positions: z.array(coordinate),
  indices: z.array(z.number().int().min(0)),
})
  .refine(({ positions, indices }) => positions.length % 3 === 0 && indices.length % 3 === 0, {
    error: 'needs three positions for each vertex and three indices for each triangle',
  })
  .refine(({ positions, indices }) => indices.every((index) => 3 * index < positions.length), {
    error: 'has an index past its last vertex',
  })
