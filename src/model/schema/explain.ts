import type { z } from 'zod'
import { InputError, type InputIssue } from '../input-error'
import { LIMITS } from '../limits'
import { likelyWord } from './fields'
import { beginningOf, countValues, placeOf } from './size'

export { placeOf }

type Issue = z.core.$ZodIssue

const SAMPLE_VALUES = 5000
const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

const shownLimit = (limit: number | bigint): string =>
  Math.abs(Number(limit)) >= 1e9 ? Number(limit).toExponential(0) : String(limit)

function oneOf(choices: unknown[], input: unknown): string {
  const list = `${choices.length > 1 ? 'one of ' : ''}${choices.map(shown).join(', ')}`
  if (input === undefined) return `is missing; it must be ${list}`
  const words = choices.filter((choice) => typeof choice === 'string')
  const likely = typeof input === 'string' && words.length > 1 && likelyWord(input, words)
  return likely
    ? `cannot be ${shown(input)}; did you mean "${likely}"?`
    : `must be ${list}, not ${shown(input)}`
}

function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'is missing'
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${shown(issue.input)}`
    case 'invalid_value':
      return oneOf(issue.values, issue.input)
    case 'too_small':
      if (issue.origin === 'string') return 'must not be empty'
      if (issue.origin === 'array')
        return `must have at least ${issue.minimum} ${issue.minimum === 1 ? 'entry' : 'entries'}`
      return `must be ${issue.inclusive ? 'at least' : 'above'} ${shownLimit(issue.minimum)}`
    case 'too_big':
      if (issue.origin === 'string') return `must have at most ${issue.maximum} characters`
      if (issue.origin === 'array') return `must have at most ${issue.maximum} entries`
      return `must be ${issue.inclusive ? 'at most' : 'below'} ${shownLimit(issue.maximum)}`
    case 'invalid_union': {
      const { discriminator, options, input } = issue as {
        discriminator?: string
        options?: unknown[]
        input?: unknown
      }
      return discriminator && options
        ? oneOf(options, (input as Record<string, unknown>)[discriminator])
        : undefined
    }
    default:
      return undefined
  }
}

/** Of the forms that a field may take, explains only the one that the input comes closest to. */
function flatten(issue: Issue, base: PropertyKey[]): InputIssue[] {
  const path = [...base, ...issue.path]
  if (issue.code !== 'invalid_union') return [{ place: placeOf(path), cause: issue.message }]
  const isOtherKind = ({ code, path, input }: Issue): boolean =>
    path.length === 0 && (code === 'invalid_type' || (code === 'invalid_value' && typeof input !== 'string'))
  const strangeness = (form: Issue[]): number =>
    form.reduce(
      (sum, { code, input }) => sum + (code === 'unrecognized_keys' || input === undefined ? 1000 : 1),
      0,
    )
  const [closest] = issue.errors
    .filter((form) => !form.some(isOtherKind))
    .sort((a, b) => strangeness(a) - strangeness(b))
  return closest?.flatMap((inner) => flatten(inner, path)) ?? [{ place: placeOf(path), cause: issue.message }]
}

function refusal(found: Issue[], whole: string): InputError {
  // Unknown keys come first: a misspelt key also explains why the right one is missing.
  const issues = found
    .slice(0, LIMITS.issues)
    .sort((a, b) => Number(b.code === 'unrecognized_keys') - Number(a.code === 'unrecognized_keys'))
  const firstOfPlace = new Map<string, InputIssue>()
  for (const { place, cause } of issues.flatMap((issue) => flatten(issue, []))) {
    if (!firstOfPlace.has(place)) firstOfPlace.set(place, { place: place || whole, cause })
  }
  return new InputError([...firstOfPlace.values()])
}

/** Throws an InputError with one issue for each faulty field. `whole` names the input itself. */
export function parseWith<Value>(schema: z.ZodType<Value>, input: unknown, whole: string): Value {
  const isLarge = countValues(input, whole) > 10 * SAMPLE_VALUES
  const explained = { error: causeOf, reportInput: true }
  if (isLarge) {
    // A slip that a program has made a million times shows in the first entries, at a thousandth of the memory.
    const found = schema.safeParse(beginningOf(input, SAMPLE_VALUES), explained).error?.issues ?? []
    // A custom check may tie the lengths of two lists together.
    const sure = found.filter(({ code }) => code !== 'custom')
    if (sure.length > 0) throw refusal(sure, whole)
  }
  const result = schema.safeParse(input, { ...explained, ...(isLarge && { abortEarly: true }) })
  if (!result.success) throw refusal(result.error.issues, whole)
  return result.data
}
