// Solves the gallery's problems, for their pictures: node scripts/solve-examples.js [SECONDS] [ID...]
// It needs `npm run build:node`. An earlier layout is the start, so a result never gets worse.
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadLayout, loadProblem, solve, writeFileAtomically, writeJson } from '../out/lib/index.js'

const folder = fileURLToPath(new URL('../resources/examples', import.meta.url))
const [seconds = '10', ...chosen] = process.argv.slice(2)
const all = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).map(({ id }) => id)

mkdirSync(join(folder, 'solved'), { recursive: true })
for (const id of chosen.length > 0 ? chosen : all) {
  const out = join(folder, 'solved', `${id}.json`)
  const problem = await loadProblem(join(folder, `${id}.json`))
  const warmStart = existsSync(out) ? await loadLayout(out) : undefined
  const { layout, failure } = await solve(problem, { time: Number(seconds), warmStart })
  if (layout) await writeFileAtomically(out, writeJson(layout))
  else process.exitCode = 1
  console.log(id.padEnd(16), layout ? `${layout.value} (${layout.status})` : failure)
}
