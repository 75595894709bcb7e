import { expect, it } from 'vitest'
import { job } from '../../outline-jobs'
import { nest } from '../search-here'

const row = (count: number, axis: number) =>
  Array.from({ length: count }, (_, k) => ({ center: [0, 0, 0].with(axis, 2 * k), radius: 1 }))

const inBox = (size: (number | null)[], object: object, norm: number | string = 2) =>
  job({
    dimension: 3,
    norm,
    objective: 'min-container',
    container: { shape: 'box', size },
    objects: [object],
  })

it.each([0, 1, 2])('lays rods side by side that are drawn along axis %d', (axis) => {
  const rods = inBox([null, 6, 6], { id: 'rod', quantity: 9, spheres: row(4, axis) })
  expect(nest(rods, { iterations: 1 }).value).toBeLessThanOrEqual(8 + 1e-9)
})

it('fills a cube with bricks', () => {
  const bricks = inBox([null, null, null], { id: 'brick', quantity: 32, spheres: row(2, 0) }, 'inf')
  expect(nest(bricks, { iterations: 1 }).value).toBeCloseTo(8, 9)
})
