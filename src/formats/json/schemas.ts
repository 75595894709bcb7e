import { toJSONSchema, type ZodType } from 'zod'
import { layoutSchema } from '../../model/schema/layout'
import { problemSchema } from '../../model/schema/problem'
import { writeJson } from './write'

const published = (title: string, schema: ZodType): string => writeJson({ title, ...toJSONSchema(schema) })

/** The files of docs/schema, by name. They state each field's form, but not the rules that tie fields together. */
export const jsonSchemas = (): Record<string, string> => ({
  'problem.schema.json': published('NormNest problem', problemSchema),
  'layout.schema.json': published('NormNest layout', layoutSchema),
})
