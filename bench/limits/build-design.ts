// Builds the drawn part of a JSON file, as the window does after each change.
import { readFileSync } from 'node:fs'
import type { Design } from '../../src/model/design'
import { buildDesign } from '../../src/parts/design/build'

const built = buildDesign(JSON.parse(readFileSync(process.argv[2], 'utf8')) as Design)
if ('fault' in built) {
  console.error(built.fault.message)
  process.exitCode = 1
}
