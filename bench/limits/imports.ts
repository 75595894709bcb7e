import { zipSync } from 'fflate'
import { ROOT_MODEL } from '../../src/formats/3mf/model'
import { FILE_LIMITS } from '../../src/formats/limits'
import { LIMITS } from '../../src/model/limits'
import { cellOf, IMPORT, listOf, sidesOf, lobedRing, type LimitCase } from './case'

/** What a full circle is flattened to, with a little to spare. */
const CIRCLE_POINTS = 135

const groups = (...values: (string | number)[]): string => `${values.join('\n')}\n`
const section = (name: string, inside: string[]): string =>
  groups(0, 'SECTION', 2, name) + inside.join('') + groups(0, 'ENDSEC')
const dxf = (entities: string[], blocks: string[] = []): string =>
  section('BLOCKS', blocks) + section('ENTITIES', entities) + groups(0, 'EOF')

const polyline = (points: number[][]): string =>
  groups(0, 'LWPOLYLINE', 70, 1) + points.map(([x, y]) => groups(10, x, 20, y)).join('')
const rectangle = ([x, y]: number[], width: number, height: number): string =>
  polyline([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ])
const circle = ([x, y]: number[], radius: number): string => groups(0, 'CIRCLE', 10, x, 20, y, 40, radius)
const line = ([x, y]: number[], [toX, toY]: number[]): string =>
  groups(0, 'LINE', 10, x, 20, y, 11, toX, 21, toY)

/** A ring-shaped solid of nearly this many triangles. */
export function torus(triangles: number): { positions: number[]; indices: number[] } {
  const side = Math.floor(Math.sqrt(triangles / 2))
  const positions = listOf(side * side, (index) => {
    const around = (2 * Math.PI * Math.floor(index / side)) / side
    const across = (2 * Math.PI * (index % side)) / side
    const reach = 40 + 15 * Math.cos(across)
    return [reach * Math.cos(around), reach * Math.sin(around), 15 * Math.sin(across)]
  }).flat()
  const indices = listOf(side * side, (index) => {
    const corner = (rows: number, columns: number): number =>
      ((Math.floor(index / side) + rows) % side) * side + ((index + columns) % side)
    return [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 0), corner(1, 1), corner(0, 1)]
  }).flat()
  return { positions, indices }
}

function stl({ positions, indices }: ReturnType<typeof torus>, scale = 1): Uint8Array {
  const bytes = Buffer.alloc(84 + (50 * indices.length) / 3)
  bytes.writeUInt32LE(indices.length / 3, 80)
  indices.forEach((vertex, index) => {
    const start = 84 + 50 * Math.floor(index / 3) + 12 * (1 + (index % 3))
    for (const axis of [0, 1, 2]) bytes.writeFloatLE(scale * positions[3 * vertex + axis], start + 4 * axis)
  })
  return bytes
}

/** A slicer's paint on each triangle brings the model to nearly this many bytes. */
function painted3mf({ positions, indices }: ReturnType<typeof torus>, bytes: number): Uint8Array {
  const vertices = listOf(positions.length / 3, (k) => {
    const [x, y, z] = positions.slice(3 * k, 3 * k + 3).map((value) => value.toFixed(6))
    return `<vertex x="${x}" y="${y}" z="${z}"/>`
  }).join('')
  const count = indices.length / 3
  const triangle = ([v1, v2, v3]: number[], paint: string): string =>
    `<triangle v1="${v1}" v2="${v2}" v3="${v3}" paint_color="${paint}"/>`
  const longest = triangle([count, count, count], '').length
  const paint = '4'.repeat((bytes - vertices.length) / count - longest - 1)
  const triangles = listOf(count, (k) => triangle(indices.slice(3 * k, 3 * k + 3), paint)).join('')
  const mesh = `<mesh><vertices>${vertices}</vertices><triangles>${triangles}</triangles></mesh>`
  const model = `<model><resources><object id="1">${mesh}</object></resources><build><item objectid="1"/></build></model>`
  return zipSync({ [ROOT_MODEL]: Buffer.from(model) }, { level: 1 })
}

/** One solid among empty components, which reach the limit long before their triangles would. */
function assembled3mf(components: number): Uint8Array {
  const { positions, indices } = torus(800)
  const vertices = listOf(
    positions.length / 3,
    (k) => `<vertex x="${positions[3 * k]}" y="${positions[3 * k + 1]}" z="${positions[3 * k + 2]}"/>`,
  )
  const triangles = listOf(
    indices.length / 3,
    (k) => `<triangle v1="${indices[3 * k]}" v2="${indices[3 * k + 1]}" v3="${indices[3 * k + 2]}"/>`,
  )
  const component = (id: number): string => `<component objectid="${id}"/>`
  const objects = [
    `<mesh><vertices>${vertices.join('')}</vertices><triangles>${triangles.join('')}</triangles></mesh>`,
    '<components/>',
    `<components>${component(1)}${component(2).repeat(components - 2)}</components>`,
  ].map((inside, index) => `<object id="${index + 1}">${inside}</object>`)
  const model = `<model><resources>${objects.join('')}</resources><build><item objectid="3"/></build></model>`
  return zipSync({ [ROOT_MODEL]: Buffer.from(model) }, { level: 1 })
}

const obj = ({ positions, indices }: ReturnType<typeof torus>): string =>
  [
    ...listOf(
      positions.length / 3,
      (k) =>
        `v ${positions
          .slice(3 * k, 3 * k + 3)
          .map((value) => value.toFixed(6))
          .join(' ')}`,
    ),
    ...listOf(
      indices.length / 3,
      (k) =>
        `f ${indices
          .slice(3 * k, 3 * k + 3)
          .map((index) => index + 1)
          .join(' ')}`,
    ),
  ].join('\n')

const drawn = (name: string, limit: number, entities: (count: number) => string[]): LimitCase => ({
  name,
  command: IMPORT,
  files: (share) => ({ 'in.dxf': dxf(entities(Math.floor(share * limit))) }),
})

export const IMPORT_CASES: LimitCase[] = [
  {
    name: 'files: drawings',
    command: IMPORT,
    files: (share) =>
      Object.fromEntries(
        listOf(share * FILE_LIMITS.files, (k) => [
          `${k}.dxf`,
          dxf([rectangle([0, 0], ...sidesOf(k)), circle([5, 5], 2)]),
        ]),
      ),
  },
  {
    name: 'files: meshes',
    command: IMPORT,
    files: (share) =>
      Object.fromEntries(
        listOf(share * FILE_LIMITS.files, (k) => [`${k}.stl`, stl(torus(800), 1 + k / 1000)]),
      ),
  },
  drawn('bytes of a drawing', LIMITS.fileBytes / 256 - 1, (count) => [
    groups(999, 'x'.repeat(251)).repeat(count),
    circle([0, 0], 5),
  ]),
  drawn('contours: different rectangles', FILE_LIMITS.contours, (count) =>
    listOf(count, (k) => rectangle(cellOf(k, count, 100), ...sidesOf(k))),
  ),
  drawn('entities: one polyline', FILE_LIMITS.entities, (count) => [polyline(lobedRing(count))]),
  drawn('open curves: lines of one contour', FILE_LIMITS.openCurves, (count) =>
    lobedRing(count).map((point, k, ring) => line(point, ring[(k + 1) % count])),
  ),
  {
    name: 'depth of blocks',
    command: IMPORT,
    files() {
      const insert = (level: number): string => groups(0, 'INSERT', 2, `B${level}`, 10, 1, 20, 1)
      const blocks = listOf(FILE_LIMITS.blockDepth, (level) =>
        [
          groups(0, 'BLOCK', 2, `B${level}`),
          level ? insert(level - 1) : circle([0, 0], 5),
          groups(0, 'ENDBLK'),
        ].join(''),
      )
      return { 'in.dxf': dxf([insert(FILE_LIMITS.blockDepth - 1)], blocks) }
    },
  },
  drawn('points: different discs', FILE_LIMITS.points / CIRCLE_POINTS, (count) =>
    listOf(count, (k) => circle(cellOf(k, count, 100), 5 * 9 ** (k / count))),
  ),
  drawn('points: holes of one plate', FILE_LIMITS.points / CIRCLE_POINTS, (count) => {
    const side = 10 * Math.ceil(Math.sqrt(count)) + 10
    return [
      rectangle([-side / 2, -side / 2], side, side),
      ...listOf(count, (k) => circle(cellOf(k, count, 10), 3)),
    ]
  }),
  {
    name: 'triangles read',
    command: IMPORT,
    files: (share) => ({ 'in.stl': stl(torus(share * FILE_LIMITS.triangles)) }),
  },
  {
    name: 'bytes of a 3MF model',
    command: IMPORT,
    files: (share) => ({
      'in.3mf': painted3mf(torus(share * FILE_LIMITS.triangles), share * FILE_LIMITS.unpackedBytes),
    }),
  },
  {
    name: 'components of a 3MF model',
    command: IMPORT,
    files: (share) => ({ 'in.3mf': assembled3mf(share * FILE_LIMITS.entities) }),
  },
  {
    name: 'triangles of an OBJ file',
    command: IMPORT,
    files: (share) => ({ 'in.obj': obj(torus(share * FILE_LIMITS.triangles)) }),
  },
  {
    name: 'spheres in a cover',
    command: [...IMPORT, '--pack-by', 'spheres', '--cover-tolerance', '0.5'],
    files: (share) => ({ 'in.dxf': dxf([rectangle([0, 0], 1.4 * share * FILE_LIMITS.coverSpheres, 2)]) }),
  },
]
