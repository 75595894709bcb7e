/** A placement in three dimensions has 24 values, and stays on one line. */
const VALUES_PER_LINE = 28
const NUMBERS_PER_LINE = 6

/** What remains of `allowance` after counting the values in `value`. It stops early, below 0. */
function remainder(value: unknown, allowance: number): number {
  let left = allowance - 1
  if (typeof value !== 'object' || value === null) return left
  for (const inner of Array.isArray(value) ? value : Object.values(value)) {
    if ((left = remainder(inner, left)) < 0) break
  }
  return left
}

function entryLines(value: object, indent: string): string[] {
  if (!Array.isArray(value)) {
    return Object.entries(value)
      .filter(([, inner]) => inner !== undefined)
      .map(([key, inner]) => `${JSON.stringify(key)}: ${format(inner, indent)}`)
  }
  if (!value.every((entry) => typeof entry === 'number')) return value.map((entry) => format(entry, indent))
  return Array.from({ length: Math.ceil(value.length / NUMBERS_PER_LINE) }, (_, line) =>
    JSON.stringify(value.slice(line * NUMBERS_PER_LINE, (line + 1) * NUMBERS_PER_LINE)).slice(1, -1),
  )
}

function format(value: unknown, indent: string): string {
  const isShort = indent !== '' && remainder(value, VALUES_PER_LINE) >= 0
  if (isShort || typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null'
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const deeper = `${indent}  `
  return `${open}\n${deeper}${entryLines(value, deeper).join(`,\n${deeper}`)}\n${indent}${close}`
}

/** JSON with one sphere, point or placement to a line. Numbers read back exactly. */
export const writeJson = (value: object): string => `${format(value, '')}\n`
