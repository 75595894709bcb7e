import { expect, test } from 'vitest'
import { readNumber, readNumbers } from '../../../src/renderer/text/numbers'

test.each([
  ['2,5', 2.5],
  [' -,5 ', -0.5],
  ['−3', -3],
  ['1,5E-3', 0.0015],
  ['7 mm', 7],
  ['1,2cm', 12],
  ['250 µm', 0.25],
  ['1 1/2 in', 38.1],
  ['3/4"', 19.05],
])('a field in millimetres reads %j as %d', (text, value) => {
  expect(readNumber(text, { unit: 'mm' })).toEqual({ value })
})

test.each([
  ['', /Enter a number/],
  ['1 000', /Enter a number/],
  ['1.234,5', /thousands separator/],
  ['1/0', /not a finite number/],
  ['1e999', /not a finite number/],
  ['3 constructor', /is not a unit/],
])('a field refuses %j, and says why', (text, error) => {
  expect(readNumber(text, { unit: 'mm' })).toEqual({ error: expect.stringMatching(error) })
})

test('a unit is refused where there is nothing to convert it to', () => {
  expect(readNumber('3 cm')).toEqual({ error: expect.stringContaining('No unit is set') })
  expect(readNumber('30°', { suffix: '°' })).toEqual({ value: 30 })
})

test('in a list, a comma is a decimal mark unless a space follows it', () => {
  expect(readNumbers('0, 22,5; 90  180')).toEqual({ values: [0, 22.5, 90, 180] })
  expect(readNumbers('0 x')).toHaveProperty('error')
})
