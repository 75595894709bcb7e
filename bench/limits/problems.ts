import { FILE_LIMITS } from '../../src/formats/limits'
import { identity } from '../../src/geometry/math/matrix'
import { LIMITS } from '../../src/model/limits'
import { regularPolygonNorm } from '../../src/model/norm/presets'
import { MOST_COPIES } from '../../src/solver/outlines/job'
import { cellOf, listOf, lobedRing, sidesOf, type LimitCase } from './case'
import { torus } from './imports'

const solveTo = (target: number): string[] =>
  `solve --threads 1 --time 3600 --target ${target} --out out.json`.split(' ')
/** Any layout meets this target, so the run ends with its first. */
const FIRST_LAYOUT = solveTo(1e14)
const MOST_ANGLES = 3600
const MOST_AMPL_SPHERES = 200
const MOST_PIXELS = 6000

const problemOf = (fields: object): object => ({
  ...{ format: 'normnest-problem', version: 1, dimension: 2, norm: 2 },
  ...{ objective: 'min-container', container: { shape: 'ball' } },
  ...fields,
})

const layoutOf = (fields: object, value: number, placements: object[]): Record<string, string> => ({
  'in.json': JSON.stringify({
    ...{ format: 'normnest-layout', version: 1, status: 'best-found' },
    ...{ problem: problemOf(fields), value, placements },
  }),
})

const solved = (name: string, fields: (share: number) => object): LimitCase => ({
  name,
  command: FIRST_LAYOUT,
  files: (share) => ({ 'in.json': JSON.stringify(problemOf(fields(share))) }),
})

const balls = (quantity: number): object[] => [{ id: 'ball', quantity, spheres: [{ radius: 1 }] }]
const STRIP = { shape: 'box', size: [null, 500] }
const UNTURNED = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
]

const ballAt = (object: string, center: number[]): object => ({
  object,
  centers: [center],
  matrix: identity(center.length),
  translation: center,
})

function ballsInRows(count: number, dimension: number): Record<string, string> {
  const placements = listOf(count, (k) => ballAt('ball', [...cellOf(k, count, 2), 0].slice(0, dimension)))
  return layoutOf({ dimension, objects: balls(count) }, 2 * Math.sqrt(count), placements)
}

export const PROBLEM_CASES: LimitCase[] = [
  solved('copies of one object', (share) => ({ objects: balls(share * LIMITS.quantity) })),
  {
    name: 'objects and placements',
    command: ['verify'],
    files(share) {
      const count = share * LIMITS.spheres
      const objects = listOf(count, (k) => ({ id: `${k}`, spheres: [{ radius: 1 - k / count / 2 }] }))
      const placements = listOf(count, (k) => ballAt(`${k}`, cellOf(k, count, 2)))
      return layoutOf({ objects }, 2 * Math.sqrt(count), placements)
    },
  },
  {
    name: 'values and bytes of a file',
    command: ['verify'],
    files(share) {
      const count = share * LIMITS.jsonValues - 100
      const positions = listOf(count - (count % 3), (k) => 0.10001 + (k % 8999) / 1e4).map((value) =>
        Number(value.toFixed(5)),
      )
      const objects = [{ id: 'part', spheres: [{ radius: 2 }], mesh: { positions, indices: [0, 1, 2] } }]
      return layoutOf({ dimension: 3, objects }, 2, [
        { object: 'part', centers: [[0, 0, 0]], matrix: UNTURNED, translation: [0, 0, 0] },
      ])
    },
  },
  solved('dimension', () => ({ dimension: LIMITS.dimension, norm: 3, objects: balls(100) })),
  solved('spheres in a linked object', () => {
    const spheres = listOf(LIMITS.linkedSpheres, (k) => ({
      center: cellOf(k, LIMITS.linkedSpheres, 2),
      radius: 1,
    }))
    return { objects: [{ id: 'linked', quantity: 3, motion: { kind: 'linked' }, spheres }] }
  }),
  solved('zones', (share) => ({
    objects: balls(100),
    zones: listOf(share * LIMITS.zones, (k) => ({ center: cellOf(k, share * LIMITS.zones, 5), radius: 1 })),
  })),
  solved('items of stock, and materials', (share) => {
    const ids = listOf(share * LIMITS.stock, (k) => `material ${k}`)
    return {
      ...{ objective: 'min-cost', container: undefined, units: 'mm' },
      materials: ids.map((id) => ({ id, thickness: 2, density: 7850, price: 2 })),
      stock: ids.map((material, k) => ({
        id: `${k}`,
        material,
        cost: 1,
        container: { shape: 'box', size: sidesOf(k) },
      })),
      objects: ids.map((material, k) => ({ id: `${k}`, material, spheres: [{ radius: 4 }] })),
    }
  }),
  {
    ...solved('copies of an outline on one sheet', () => ({
      objective: 'max-count',
      container: { shape: 'box', size: [0, 1].map(() => 10 * Math.ceil(Math.sqrt(MOST_COPIES))) },
      objects: [
        {
          id: 'tile',
          quantity: 'unlimited',
          outline: {
            outer: [
              [0, 0],
              [10, 0],
              [10, 10],
              [0, 9],
            ],
          },
        },
      ],
    })),
    command: solveTo(MOST_COPIES),
  },
  solved('terms and facets of a norm', () => {
    const terms = listOf(LIMITS.normTerms - 1, (k) => ({ p: 2 + k / 4, weight: 1 + k / 200 }))
    return { norm: { max: [regularPolygonNorm(2 * LIMITS.facets), ...terms] }, objects: balls(20) }
  }),
  solved('points in a ring', (share) => ({
    container: STRIP,
    objects: [{ id: 'lobes', quantity: 2, outline: { outer: lobedRing(share * LIMITS.outlinePoints) } }],
  })),
  solved('angles of an object', () => {
    const motion = { kind: 'rigid', angles: listOf(MOST_ANGLES, (k) => (360 * k) / MOST_ANGLES) }
    return {
      container: STRIP,
      objects: [{ id: 'lobes', quantity: 20, motion, outline: { outer: lobedRing(100) } }],
    }
  }),
  ...[LIMITS.smallestLength, LIMITS.largestLength / 100].map((radius) =>
    solved(`lengths of ${radius.toExponential()}`, () => ({
      objects: [{ id: 'ball', quantity: 7, spheres: [{ radius }] }],
    })),
  ),
  {
    name: 'triangles written',
    command: ['export', '--out', 'out.stl'],
    files(share) {
      const mesh = torus(20_000)
      const quantity = Math.floor((share * FILE_LIMITS.exportedTriangles) / (mesh.indices.length / 3))
      const placements = listOf(quantity, (k) => {
        const translation = [...cellOf(k, quantity, 120), 0]
        return { object: 'ring', centers: [translation], matrix: UNTURNED, translation }
      })
      const objects = [{ id: 'ring', quantity, spheres: [{ radius: 56 }], mesh }]
      return layoutOf({ dimension: 3, objects }, 120 * Math.sqrt(quantity), placements)
    },
  },
  {
    name: 'spheres of an AMPL model',
    command: ['export', '--out', 'out.mod'],
    files: () => ballsInRows(MOST_AMPL_SPHERES, 3),
  },
  {
    name: 'pixels of a picture',
    command: ['export', '--pixels', `${MOST_PIXELS}`, '--out', 'out.png'],
    files: () => ballsInRows(200, 3),
  },
]
