import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fromJSONSchema } from 'zod'
import { jsonSchemas } from '../../../src/formats/json/schemas'

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')

test.each(Object.entries(jsonSchemas()))(
  '%s is current; scripts/write-schemas.ts renews it',
  (name, text) => {
    expect(JSON.parse(read(`docs/schema/${name}`))).toEqual(JSON.parse(text))
  },
)

test.each([
  ['problem', 'brackets.json'],
  ['layout', 'solved/paper-2.json'],
])('the published %s schema takes an example, but not with a stray key', (kind, example) => {
  const schema = fromJSONSchema(JSON.parse(read(`docs/schema/${kind}.schema.json`)))
  const file = JSON.parse(read(`resources/examples/${example}`))
  expect([file, { ...file, stray: 1 }].map((input) => schema.safeParse(input).success)).toEqual([true, false])
})
