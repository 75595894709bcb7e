import { describe, expect, it } from 'vitest'
import { determinant } from '../../../src/geometry/math/matrix'
import { Random } from '../../../src/geometry/math/random'
import { frame, job, polar, rectangle, ring } from '../../outline-jobs'
import { nest } from '../search-here'

const box = (...size: (number | null)[]) => ({ shape: 'box', size })
const part = (id: string, outer: number[][], quantity: number | string = 1, more = {}) => ({
  id,
  quantity,
  outline: { outer },
  ...more,
})
const strip = (height: number, ...objects: object[]) => ({
  objective: 'min-container',
  container: box(null, height),
  objects,
})
const turns = (...angles: number[]) => ({ motion: { kind: 'rigid', angles } })
const fixed = { motion: { kind: 'translate' } }
const ell = ring(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2)
const wedge = ring(0, 0, 4, 0, 0, 3)
const disc = polar(200, () => 1)
const SLOW = { timeout: 120_000 }

describe('the smallest container for outlines', SLOW, () => {
  it('tiles a strip exactly, along either axis', () => {
    const fields = strip(3, part('ell', ell, 8, turns(0, 90, 180, 270)))
    for (const container of [box(null, 3), box(3, null)])
      expect(nest(job({ ...fields, container }), { iterations: 2000 }).value).toBeCloseTo(8, 9)
  })

  it('finds the tilted packing of five squares in a square', () => {
    const problem = job({ ...strip(1, part('square', rectangle(1, 1), 5)), container: box(null, null) })
    const known = 2 + Math.SQRT1_2
    expect(nest(problem, { iterations: 1000, enough: known + 1e-3 }).value).toBeCloseTo(known, 2)
  })

  it('puts seven discs in a round blank, with gap and margin apart', () => {
    const problem = job({
      ...strip(1, part('disc', disc, 7)),
      container: { shape: 'ball' },
      clearance: { between: 0.2, wall: 0.5 },
    })
    expect(nest(problem, { enough: 3.701 }).value).toBeCloseTo(3.7, 2)
  })

  it('mirrors a part only on request', () => {
    const slant = ring(0, 0, 3, 0, 1, 1, 0, 1)
    const pair = (mirror: boolean) =>
      nest(
        job(
          strip(
            1,
            part('a', slant, 1, fixed),
            part('b', ring(0, 0, 1, 0, 3, 1, 0, 1), 1, { motion: { kind: 'rigid', angles: [0], mirror } }),
          ),
        ),
      )
    expect(pair(false).value).toBeCloseTo(6, 3)
    const mirrored = pair(true)
    expect([mirrored.value, determinant(mirrored.placements[1].matrix!)]).toEqual([expect.closeTo(4, 3), -1])
  })

  it('puts parts into holes, even where they fit exactly, unless that is switched off', () => {
    const fields = strip(10, { id: 'frame', outline: frame }, part('plug', rectangle(3, 3), 4))
    expect(nest(job(fields)).value).toBeCloseTo(10, 9)
    expect(nest(job({ ...fields, partsInHoles: false })).value).toBeGreaterThan(15)
  })

  it('gives the same layout for the same budget, and the same in any unit', () => {
    const inUnit = (factor: number) => {
      const scaled = (outer: number[][]) => outer.map((point) => point.map((value) => value * factor))
      const fields = strip(7 * factor, part('ell', scaled(ell), 5), part('wedge', scaled(wedge), 4))
      return nest(job({ ...fields, clearance: { between: 0.1 * factor } }), { iterations: 60 })
    }
    const layout = inUnit(1)
    expect(inUnit(1)).toEqual(layout)
    expect([inUnit(2 ** -30).value * 2 ** 30, inUnit(2 ** 30).value / 2 ** 30]).toEqual([
      layout.value,
      layout.value,
    ])
  })

  it('copes with a drawing far from the origin', () => {
    const far = wedge.map(([x, y]) => [x + 1e7, y - 3e7])
    expect(nest(job(strip(3.001, part('wedge', far, 2, turns(0, 180))))).value).toBeCloseTo(4, 2)
  })
})

describe('outlines on fixed sheets', SLOW, () => {
  it('fills a sheet with as many as fit', () => {
    const count = (outer: number[][], container: object) =>
      nest(job({ container, objects: [part('a', outer, 'unlimited')] }), { iterations: 30 }).value
    expect(count(rectangle(0.1, 0.3), box(3, 2))).toBe(200)
    expect(count(wedge, box(40, 30))).toBe(200)
    expect(count(disc, box(41, 2 + 19 * Math.sqrt(3) + 1e-6))).toBe(400)
  })

  it('prefers value to number', () => {
    const objects = [
      part('big', rectangle(6, 10), 5, { value: 70 }),
      part('small', rectangle(5, 5), 9, { value: 20 }),
      part('slim', rectangle(4, 10), 9, { value: 15 }),
    ]
    expect(nest(job({ container: box(10, 10), objects }), { enough: 85 }).value).toBe(85)
  })

  it('lays a long part on the slant', () => {
    expect(nest(job({ container: box(10, 10), objects: [part('bar', rectangle(13, 0.5))] })).value).toBe(1)
  })

  it('saves the sheet that filling one after another would waste', () => {
    const objects = [5, 4, 3, 2].map((width) =>
      part(`w${width}`, rectangle(width, 10), width === 3 ? 3 : 1, fixed),
    )
    expect(
      nest(job({ objective: 'min-sheets', container: box(10, 10), objects }), { iterations: 2000 }).value,
    ).toBe(2)
  })

  it('fills remnants to their corners, and leaves out a misfit', () => {
    const outline = {
      outer: ring(10, 10, 16, 10, 16, 13, 13, 13, 13, 16, 10, 16),
      holes: [rectangle(1, 1, 11, 11)],
    }
    const objects = [part('tile', rectangle(1, 1), 52), part('huge', rectangle(9, 9))]
    const layout = nest(job({ objective: 'min-sheets', container: { shape: 'outline', outline }, objects }), {
      misfits: [1],
    })
    expect([layout.value, layout.leftOut?.[0].object]).toEqual([2, 'huge'])
  })

  it('packs the last sheet to the left', () => {
    const { placements } = nest(
      job({
        objective: 'min-sheets',
        container: box(40, 6),
        objects: [part('wedge', wedge, 4, turns(0, 180))],
      }),
    )
    const reach = placements.flatMap(({ matrix, translation }) =>
      wedge.map(([x]) => matrix![0][0] * x + translation![0]),
    )
    expect(Math.max(...reach)).toBeCloseTo(-16, 2)
  })
})

describe('an earlier outline layout', SLOW, () => {
  const objects = [part('wedge', wedge, 4), part('ell', ell, 4)]

  it.each([
    ['min-container', box(null, 8)],
    ['max-count', box(12, 8)],
    ['min-sheets', box(12, 8)],
  ])('settles with little movement when the gap widens, under %s', (objective, container) => {
    const from = nest(job({ objective, container, objects, clearance: { between: 0.1, wall: 0.3 } }), {
      iterations: 40,
    })
    const { placements } = nest(
      job({ objective, container, objects, clearance: { between: 0.15, wall: 0.1 } }),
      { from, settle: true },
    )
    const moves = placements.map(({ translation }, k) =>
      Math.hypot(...translation!.map((value, axis) => value - from.placements[k].translation![axis])),
    )
    expect(moves).toHaveLength(8)
    expect(Math.max(...moves)).toBeLessThan(0.4)
  })

  it('is completed with the copies that it lacks', () => {
    const from = nest(job(strip(8, ...objects)), { iterations: 20 })
    expect(
      nest(job(strip(8, ...objects, part('disc', disc, 6))), { from, settle: true }).placements,
    ).toHaveLength(14)
  })
})

describe('any outline job', SLOW, () => {
  const seeds = Array.from({ length: Number(process.env.OUTLINE_SEEDS ?? 36) }, (_, seed) => seed)

  it.each(seeds)('gets only valid layouts, for seed %i', (seed) => {
    const random = new Random(seed)
    const maybe = <Fields>(fields: Fields) => (random.next() < 0.4 ? fields : {})
    const objective = ['min-container', 'max-count', 'min-sheets'][seed % 3]
    const norm = random.pick([2, 2, 1, 3, 'hexagon', { p: 2, axes: [1, 0.6] }])
    const star = (count: number, low: number, high: number) => polar(count, () => random.between(low, high))
    const wavy = polar(300, (angle) => 3 + Math.sin(3 * angle) + 0.1 * Math.sin(40 * angle))
    const outlines = [
      { outer: star(5 + random.below(30), 1, 3) },
      { outer: wavy, holes: [star(40, 1.5, 1.6)] },
      { outer: star(6, 0.5, 1.2) },
      { outer: ell },
    ]
    const motions = [
      { kind: 'rigid' },
      { kind: 'translate' },
      { kind: 'rigid', mirror: true },
      { kind: 'rigid', mirror: true, angles: [17, 90] },
      { kind: 'rigid', angles: Array.from({ length: 120 }, (_, k) => 3 * k) },
    ]
    const objects = [
      ...outlines.map((outline, k) => ({
        id: `part${k}`,
        quantity: 1 + random.below(4),
        outline: { ...outline, ...maybe({ tolerance: 0.03 }) },
        motion: random.pick(motions),
        ...maybe({ wallClearance: 0.4 }),
      })),
      {
        id: 'balls',
        quantity: random.below(4),
        spheres: [{ radius: 1 }, { center: [1.2, 0.3], radius: 0.6 }],
      },
      { ...part('pinned', wedge, 2), ...maybe({ pinned: [{ translation: [0.5, 0] }] }) },
    ]
    const container = random.pick<object>(
      objective === 'min-container'
        ? [box(null, 14), box(14, null), box(null, null), { shape: 'ball' }]
        : [
            box(16, 12),
            { shape: 'ball', radius: 11 },
            {
              shape: 'outline',
              outline: { outer: star(50, 9, 10), holes: [rectangle(1, 1, -6, 2)], tolerance: 0.01 },
            },
          ],
    )
    const problem = job({
      objective,
      norm,
      container,
      objects,
      ...maybe({
        clearance: {
          between: 0.3,
          wall: 0.1,
          ...maybe({ pairs: [{ objects: ['part0', 'part2'], gap: 1 }] }),
        },
      }),
      ...maybe({ zones: [{ center: [-4, -3], radius: 1 }] }),
      ...maybe({ partsInHoles: false }),
    })
    expect(nest(problem, { seed, iterations: 60 }).placements.length).toBeGreaterThan(3)
  })
})

it(
  'goes on from a first layout of hulls to one that uses the holes, where outlines have many corners',
  SLOW,
  () => {
    const washer = {
      outer: polar(26_000, (angle) => 5 + 0.01 * Math.cos(angle)),
      holes: [polar(64, () => 4)],
    }
    const washers = ['first', 'second'].map((id) => ({ id, outline: washer }))
    const problem = job({
      objective: 'min-sheets',
      container: box(11, 11),
      objects: [...washers, part('plate', rectangle(5, 5), 2)],
    })
    expect(nest(problem, { iterations: 50 }).value).toBe(2)
  },
)
