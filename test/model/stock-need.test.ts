import { expect, it } from 'vitest'
import type { PackObject } from '../../src/model/problem'
import { stockNeedOf } from '../../src/model/stock-need'

const disc = (more: Partial<PackObject>): PackObject => ({ id: 'disc', spheres: [{ radius: 1 }], ...more })
const panel = (more: Partial<PackObject>): PackObject => ({
  id: 'panel',
  outline: {
    outer: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
  },
  ...more,
})
const OAK = { material: 'Oak' }

it.each<[string, PackObject[], string]>([
  ['plain parts', [panel({ filler: false }), disc({})], 'none none none'],
  ['a priority of 0', [disc({ priority: 0 })], 'ranks ranks ranks'],
  ['a filler', [disc({}), disc({ filler: true })], 'ranks ranks ranks'],
  ['one material', [panel(OAK), panel(OAK)], 'none none materials'],
  ['a material beside none', [panel(OAK), panel({})], 'none materials materials'],
  ['cables of two materials', [disc({ material: 'Cu' }), disc({ material: 'Al' })], 'none materials none'],
  ['a second material of no copies', [disc(OAK), disc({ material: 'Ash', quantity: 0 })], 'none none none'],
])('says whether %s needs stock in a free container, on sheets and in a new job', (_, objects, needs) => {
  const fallbacks = ['free', 'sheets', 'unchosen'] as const
  expect(fallbacks.map((fallback) => stockNeedOf(objects, fallback) ?? 'none').join(' ')).toBe(needs)
})
