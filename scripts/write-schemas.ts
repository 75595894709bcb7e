// Writes the JSON Schemas of docs/schema from the code: npx tsx scripts/write-schemas.ts
import { mkdirSync, writeFileSync } from 'node:fs'
import { jsonSchemas } from '../src/formats/json/schemas'

const folder = new URL('../docs/schema/', import.meta.url)
mkdirSync(folder, { recursive: true })
for (const [name, text] of Object.entries(jsonSchemas())) writeFileSync(new URL(name, folder), text)
