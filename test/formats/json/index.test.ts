import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readDocument, readJson, readLayout, readProblem, writeJson } from '../../../src/formats/json'
import { makeLayout } from '../../../src/model/layout'
import { problemWith } from '../../small-problems'

test.each([
  ['{\n  "a": 1,\n}', 'line 2, column 9 has a comma before }; JSON allows none there'],
  ['{\r\n"a": 1\r\n"b": 2}', 'line 3, column 1 has " where a comma or } should be'],
  ['{\n // note\n}', 'line 2, column 2 has / where a key should be; JSON has no comments'],
  ['{"a": 1,5}', 'line 1, column 9 has 5 where a key should be; a number takes a decimal point, not a comma'],
  ['{“a”: 1}', 'line 1, column 2 has “ where a key should be; text needs straight double quotes'],
  ['{a: 1}', 'line 1, column 2 has a where a key should be; keys and text need double quotes'],
  ['{"a": .5}', 'has .5 where a value should be; write a number as 0.5, -2 or 1e-3'],
  ['{"norm": Infinity}', 'the infinity norm is "inf", in quotes'],
  ['{"a": True}', 'write true, false or null in small letters'],
  ['{"a":\u00a01}', 'has the invisible character U+00A0'],
  ['{"a": "C:\\parts"}', 'has a lone backslash'],
  ['{"a": "open\n}', 'line 1, column 7 opens a quote that is not closed on that line'],
  ['{"a": [1, 2', 'is the file cut short?'],
  ['{} {}', 'where the end of the file should be'],
  ['{"a": 1,\n "\\u0061": 2}', 'line 2, column 2 repeats the key'],
  [' \n', 'the file is empty'],
  ['0\nSECTION', 'the file is not JSON'],
  ['['.repeat(33), 'is nested more than 32 levels deep'],
  [`{${Array.from({ length: 1001 }, (_, k) => `"${k}":0`)}}`, 'more than 1000 keys'],
])('%#: a slip is reported with its line and its likely cause', (text, message) => {
  expect(() => readJson(text)).toThrow(message)
})

test('a file past the size limit is refused unread', () => {
  expect(() => readJson(new Uint8Array(2 ** 28 + 1))).toThrow('the file is larger than the limit of 256 MB')
})

test('what is written reads back the same', () => {
  const lists = fc.array(
    fc.oneof(
      fc.jsonValue({ maxDepth: 4 }),
      fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { size: 'medium' }),
    ),
  )
  fc.assert(
    fc.property(
      lists,
      (value) => void expect(readJson(writeJson(value))).toEqual(JSON.parse(JSON.stringify(value))),
    ),
    { seed: 1 },
  )
})

const problem = problemWith()
const placement = {
  object: 'disc',
  centers: [[1, 2]],
  matrix: [
    [1, 0],
    [0, 1],
  ],
  translation: [1, 2],
}
const layout = makeLayout(problem, 9, [placement, placement, placement])

test('each placement has a line of its own', () => {
  expect(
    writeJson(layout)
      .split('\n')
      .filter((line) => line.includes('"centers"'))
      .map((line) => JSON.parse(line.replace(/,$/, ''))),
  ).toEqual(layout.placements)
})

test('a file is known by what it holds', () => {
  expect(readDocument(writeJson(layout))).toEqual(layout)
  expect(readProblem(Buffer.from(`\uFEFF${writeJson(layout)}`, 'utf16le'))).toEqual(problem)
  expect(() => readLayout(writeJson(problem))).toThrow(
    'the file holds a problem, not a layout; solve it first',
  )
})
