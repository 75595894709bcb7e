import { utf8, viewOf } from '../formats/bytes'
import { FILE_LIMITS } from '../formats/limits'
import { HEADER_BYTES, TRIANGLE_BYTES } from '../formats/stl/read'
import { determinant } from '../geometry/math/matrix'
import { InputError } from '../model/input-error'
import type { Layout } from '../model/layout'
import type { Unit } from '../model/problem'
import { conversion, counted } from '../model/units'
import { bedNotes } from './bed'
import { missingItems } from './missing'
import { meshNotes, partSolids, sceneOf, type Solid } from './solids'
import type { Exported, ExportOptions } from './types'

const TEXT_BYTES = HEADER_BYTES - 4

/** The only text that the format holds. It names as many of the missing parts as fit. */
function headerOf(layout: Layout, units: Unit | undefined): Uint8Array {
  const start = `NormNest layout${units ? `, UNITS=${units}` : ''}`
  const items = missingItems(layout).map((item) => item.replace('×', 'x'))
  const naming = (count: number): string => {
    const rest = count < items.length ? [counted(items.length - count, count > 0 ? 'more kind' : 'kind')] : []
    return items.length > 0 ? `${start}, MISSING ${[...items.slice(0, count), ...rest].join(', ')}` : start
  }
  let named = Math.min(items.length, TEXT_BYTES)
  while (utf8(naming(named)).length > TEXT_BYTES) named--
  return utf8(naming(named).padEnd(TEXT_BYTES)).subarray(0, TEXT_BYTES)
}

function writeVector(view: DataView, offset: number, x: number, y: number, z: number): void {
  view.setFloat32(offset, x, true)
  view.setFloat32(offset + 4, y, true)
  view.setFloat32(offset + 8, z, true)
}

/** `corners` says where its three start in the positions. Without area, it gets the z axis as its normal. */
function writeTriangle(view: DataView, offset: number, positions: Float64Array, corners: number[]): void {
  const [a, b, c] = corners
  const crossed = (first: number, second: number): number =>
    (positions[b + first] - positions[a + first]) * (positions[c + second] - positions[a + second]) -
    (positions[b + second] - positions[a + second]) * (positions[c + first] - positions[a + first])
  const x = crossed(1, 2)
  const y = crossed(2, 0)
  const z = crossed(0, 1)
  const length = Math.sqrt(x * x + y * y + z * z)
  if (length > 0) writeVector(view, offset, x / length, y / length, z / length)
  else writeVector(view, offset, 0, 0, 1)
  for (let row = 0; row < 3; row++) {
    const at = corners[row]
    writeVector(view, offset + 12 * (row + 1), positions[at], positions[at + 1], positions[at + 2])
  }
}

/** In one flat list: an array for each of millions of points would keep the garbage collector busy. */
function placedPositions({ mesh: { positions }, matrix, translation }: Solid, factor: number): Float64Array {
  const placed = new Float64Array(positions.length)
  matrix.forEach(([x, y, z], axis) => {
    for (let at = 0; at < placed.length; at += 3)
      placed[at + axis] =
        factor * (x * positions[at] + y * positions[at + 1] + z * positions[at + 2] + translation[axis])
  })
  return placed
}

/** Binary STL of the parts alone: a slicer would print a container or a zone too. */
export function writeStl(layout: Layout, options: ExportOptions = {}): Exported {
  const { problem } = layout
  const scene = sceneOf(layout, options)
  const solids = partSolids(scene)
  const count = solids.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0)
  if (count > FILE_LIMITS.exportedTriangles) {
    const limit = counted(FILE_LIMITS.exportedTriangles, 'triangle')
    throw InputError.at(
      'the layout',
      `needs more than the limit of ${limit} as STL; 3MF and glTF share one mesh among its copies`,
    )
  }
  const bytes = new Uint8Array(HEADER_BYTES + TRIANGLE_BYTES * count)
  const view = viewOf(bytes)
  // A slicer takes every STL file to be in millimetres.
  const units = options.onBed ? 'mm' : problem.units
  const factor = conversion(problem.units, units)
  bytes.set(headerOf(layout, units))
  view.setUint32(HEADER_BYTES - 4, count, true)
  let offset = HEADER_BYTES
  for (const solid of solids) {
    const positions = placedPositions(solid, factor)
    const { indices } = solid.mesh
    const isMirrored = determinant(solid.matrix) < 0
    for (let at = 0; at < indices.length; at += 3, offset += TRIANGLE_BYTES) {
      const corners = [3 * indices[at], 3 * indices[at + 1], 3 * indices[at + 2]]
      writeTriangle(view, offset, positions, isMirrored ? corners.reverse() : corners)
    }
  }
  const omitted = `STL holds the parts alone, without the container${scene.zones.length > 0 ? ' and the zones' : ''}.`
  return {
    bytes,
    notes: [omitted, ...(options.onBed ? bedNotes(layout, options) : []), ...meshNotes(scene, problem)],
  }
}
