import { InputError } from '../input-error'
import { LIMITS } from '../limits'

/** The schema looks at every entry before it looks at a list's length, so these are checked before it. */
const LONGEST_LISTS = new Map<string, number>([
  ['objects', LIMITS.spheres],
  ['spheres', LIMITS.spheres],
  ['placements', LIMITS.spheres],
  ['zones', LIMITS.zones],
  ['outer', LIMITS.outlinePoints],
])

/** No list of a fixed length is longer. */
const SHORT_LIST = LIMITS.dimension

export const placeOf = (path: readonly PropertyKey[]): string =>
  path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : `${depth ? '.' : ''}${String(key)}`))
    .join('')

/** Counts the values in the input. It throws if that is nested too deeply, or has too long a list. */
export function countValues(input: unknown, whole: string): number {
  const path: (string | number)[] = []
  const countAt = (key: string | number, value: unknown): number => {
    if (typeof value !== 'object' || value === null) return 1
    path.push(key)
    const longest = typeof key === 'string' ? LONGEST_LISTS.get(key) : undefined
    if (longest && Array.isArray(value) && value.length > longest)
      throw InputError.at(placeOf(path), `must have at most ${longest} entries`)
    const inside = countIn(value)
    path.pop()
    return inside
  }
  const countIn = (value: object): number => {
    if (path.length >= LIMITS.nesting)
      throw InputError.at(whole, `is nested more than ${LIMITS.nesting} levels deep`)
    let count = 1
    if (Array.isArray(value))
      for (let index = 0; index < value.length; index++) count += countAt(index, value[index])
    else for (const key in value) count += countAt(key, (value as Record<string, unknown>)[key])
    return count
  }
  return typeof input === 'object' && input !== null ? countIn(input) : 1
}

/** A copy with about `allowance` values, in which long lists keep only their first entries. */
export function beginningOf(input: unknown, allowance: number): unknown {
  const copy = (value: unknown): unknown => {
    allowance--
    if (typeof value !== 'object' || value === null) return value
    if (!Array.isArray(value))
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]))
    const entries: unknown[] = []
    while (entries.length < value.length && (entries.length < SHORT_LIST || allowance > 0))
      entries.push(copy(value[entries.length]))
    return entries
  }
  return copy(input)
}
