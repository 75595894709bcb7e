import { InputError } from '../../model/input-error'
import { LIMITS } from '../../model/limits'
import { lineAt } from '../text'

const NUMBER_OR_WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|(?:true|false|null)\b/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y

/** The usual slips of a file that was typed or pasted, by how the unexpected text begins. */
const HINTS: [RegExp, string][] = [
  [/^(\/\/|\/\*|#)/, 'JSON has no comments'],
  [/^['‘’“”„«»]/, 'text needs straight double quotes'],
  [/^[−–]/, 'a minus must be a plain hyphen'],
  [/^-?(NaN|Infinity|inf)\b/i, 'a number must be finite; the infinity norm is "inf", in quotes'],
  [/^[-+]?\.?\d/, 'write a number as 0.5, -2 or 1e-3'],
  [/^(True|False|None|TRUE|FALSE|NULL)\b/, 'write true, false or null in small letters'],
  [/^[A-Za-z]/, 'keys and text need double quotes'],
]

/** Finds what `JSON.parse` passes over or explains poorly: the line of a slip, a repeated key, a file too big. */
class Scanner {
  private at = 0
  private values = 0

  constructor(private readonly text: string) {}

  document(): void {
    if (this.next() === undefined) throw InputError.at('the file', 'is empty')
    if (!/[[{/#]/.test(this.text[this.at]))
      throw InputError.at('the file', 'is not JSON: it must begin with {')
    this.value(0)
    if (this.next() !== undefined) this.expected('the end of the file')
  }

  /** Skips white space, and gives the character after it. */
  private next(): string | undefined {
    let code = this.text.charCodeAt(this.at)
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at)
    return this.text[this.at]
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return false
    this.at = pattern.lastIndex
    return true
  }

  private fail(cause: string, at = this.at): never {
    const lineStart = Math.max(this.text.lastIndexOf('\n', at - 1), this.text.lastIndexOf('\r', at - 1))
    throw InputError.at(`line ${lineAt(this.text, at)}, column ${at - lineStart}`, cause)
  }

  private expected(wanted: string): never {
    const rest = this.text.slice(this.at, this.at + 20)
    if (rest === '') this.fail(`is the end of the file, but ${wanted} should follow; is the file cut short?`)
    const isInvisible = /^[\p{C}\p{Z}]/u.test(rest)
    const found = isInvisible
      ? `the invisible character U+${rest.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
      : (/^[-+\w.]+|^./u.exec(rest)?.[0] ?? '')
    const isDecimalComma = /^\d,\d$/.test(this.text.slice(this.at - 2, this.at + 1))
    const hint = isDecimalComma
      ? 'a number takes a decimal point, not a comma'
      : HINTS.find(([pattern]) => pattern.test(rest))?.[1]
    this.fail(`has ${found} where ${wanted} should be${hint ? `; ${hint}` : ''}`)
  }

  private value(depth: number): void {
    if (++this.values > LIMITS.jsonValues)
      throw InputError.at('the file', `holds more than ${LIMITS.jsonValues} values`)
    const first = this.next()
    if (first === '{') this.members('}', depth, new Set())
    else if (first === '[') this.members(']', depth)
    else if (first === '"') this.string()
    else if (!this.skip(NUMBER_OR_WORD)) this.expected('a value')
  }

  private members(closer: string, depth: number, keys?: Set<string>): void {
    if (depth >= LIMITS.nesting) this.fail(`is nested more than ${LIMITS.nesting} levels deep`)
    this.at++
    while (this.next() !== closer) {
      if (keys) this.key(keys)
      this.value(depth + 1)
      if (this.next() === closer) break
      if (this.text[this.at] !== ',') this.expected(`a comma or ${closer}`)
      const comma = this.at++
      if (this.next() === closer) this.fail(`has a comma before ${closer}; JSON allows none there`, comma)
    }
    this.at++
  }

  private key(earlier: Set<string>): void {
    const start = this.at
    if (this.text[start] !== '"') this.expected('a key')
    this.string()
    const written = this.text.slice(start + 1, this.at - 1)
    const key = written.includes('\\') ? (JSON.parse(`"${written}"`) as string) : written
    if (earlier.has(key)) this.fail(`repeats the key "${written.slice(0, 40)}"`, start)
    if (earlier.add(key).size > LIMITS.keys) this.fail(`is in an object of more than ${LIMITS.keys} keys`)
    if (this.next() !== ':') this.expected('a colon')
    this.at++
  }

  private string(): void {
    const start = this.at++
    for (let character; (character = this.text[this.at]) !== '"';) {
      if (character === undefined || character === '\n' || character === '\r')
        this.fail('opens a quote that is not closed on that line', start)
      if (character < ' ') this.fail('has a tab or another control character inside quotes')
      if (character !== '\\') this.at++
      else if (!this.skip(ESCAPE)) this.fail('has a lone backslash; write it as \\\\')
    }
    this.at++
  }
}

/** Throws an InputError unless the text is JSON within our limits, with no key given twice. */
export function checkSyntax(text: string): void {
  new Scanner(text).document()
}
