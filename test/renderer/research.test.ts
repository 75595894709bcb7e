import { expect, test } from 'vitest'
import { problemInUnit } from '../../src/model/convert-units'
import type { Problem } from '../../src/model/problem'
import { differencesOf } from '../../src/renderer/research/differences'
import { standingOf } from '../../src/renderer/research/known'
import { verdictOf } from '../../src/renderer/research/verdict'
import { discs } from '../main/samples'

const part = (id: string, radius: number, quantity = 2) => ({ id, quantity, spheres: [{ radius }] })
const job = (more: Partial<Problem> = {}) =>
  discs(0, { units: 'mm', objects: [part('a', 1.1), part('b', 2)], ...more })

test.each<[Partial<Problem>, string[]]>([
  [{ clearance: { between: 2 } }, ['Gap', '0 mm', '2 mm']],
  [{ norm: 3 }, ['Shape of spheres', 'Circle', 'p = 3']],
  [
    { container: { shape: 'box', size: [9, null] } },
    ['Container', 'Round, radius free', 'Rectangle, 9 mm × free'],
  ],
  [{ objects: [part('a', 1), part('b', 2)] }, ['a: shape', 'Radius 1.1 mm', 'Radius 1 mm']],
  [{ objects: [part('a', 1.1, 5), part('b', 2)] }, ['a: quantity', '2', '5']],
  [{ objects: [part('a', 1.1)] }, ['b: quantity', '2', 'None']],
  [{ partsInHoles: false }, ['Parts in holes', 'Yes', 'No']],
])('a job differs by %j', (change, [what, left, right]) => {
  expect(differencesOf(job(), job(change))).toEqual([{ what, left, right }])
})

test('names, order, defaults, parts not ordered and a change of unit make no difference', () => {
  const objects = [
    { ...part('b', 2), name: 'Big', motion: { kind: 'rigid' as const } },
    part('a', 1.1),
    part('c', 5, 0),
  ]
  const other = job({ name: 'Other', objects, clearance: { between: 0 }, zones: [] })
  expect(differencesOf(job(), problemInUnit(problemInUnit(other, 'in'), 'mm'))).toEqual([])
})

test('a verdict says what is proven, and no more', () => {
  const bound = { value: 4, reason: 'area' }
  expect(verdictOf(job(), { value: 4, bound, isOptimal: true })).toEqual({
    title: 'Proven optimal.',
    text: 'No layout has a smaller radius than 4 mm, to within 0.0001%. Proof: area.',
  })
  expect(verdictOf(job({ objective: 'max-scale' }), { value: 3, bound, isOptimal: false })).toEqual({
    title: 'Not proven optimal.',
    text: 'The best scale found is 3, and none can be above 4. A layout up to 33.3% better may or may not exist. Proof: area.',
  })
  expect(verdictOf(job(), { value: 3, isOptimal: false }).title).toBe('Not proven.')
})

test('a layout is measured against a known value in the direction of its goal', () => {
  expect(standingOf('min-container', 38.83799551, 38.8379955)).toBe('Matches it')
  expect(standingOf('min-container', 10, 9)).toBe('10.0% worse')
  expect(standingOf('max-count', 10, 9)).toBe('10.0% better than this value')
})
