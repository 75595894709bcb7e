import { apply, scaleMatrix, transpose } from '../../geometry/math/matrix'
import { add, dot, subtract, type Vector } from '../../geometry/math/vector'
import { diagonalOf } from './camera'
import { meshBox } from './mesh-extent'
import type { ImportedCopy } from './picture'

/** As a share of the mesh's size. An STL file's faces are flat only to single precision. */
const FLATNESS = 1e-5
/** More would slow the pointer, so a larger face is not marked. */
const MOST_TRIANGLES = 5000

/** The edges round all of a copy's triangles in the plane through `point`. Only `normal` is in the part's own frame. */
export function rimOfFace(
  { object: { mesh }, matrix, translation }: ImportedCopy,
  point: Vector,
  normal: Vector,
): [Vector, Vector][] {
  if (!mesh) return []
  const { positions, indices } = mesh
  const inverse = scaleMatrix(transpose(matrix), 1 / dot(matrix[0], matrix[0]))
  const level = dot(normal, apply(inverse, subtract(point, translation)))
  const slack = FLATNESS * diagonalOf(meshBox(mesh))
  const [x, y, z] = normal
  const isInPlane = (corner: number): boolean => {
    const at = 3 * indices[corner]
    return Math.abs(x * positions[at] + y * positions[at + 1] + z * positions[at + 2] - level) <= slack
  }
  const rim = new Map<string, [Vector, Vector]>()
  let count = 0
  for (let first = 0; first < indices.length; first += 3) {
    if (!isInPlane(first) || !isInPlane(first + 1) || !isInPlane(first + 2)) continue
    if (++count > MOST_TRIANGLES) return []
    const corners = [0, 1, 2].map((k) => positions.slice(3 * indices[first + k], 3 * indices[first + k] + 3))
    corners.forEach((from, k) => {
      const to = corners[(k + 1) % 3]
      const key = [from.join(), to.join()].sort().join(' ')
      // An edge that two triangles share lies within the face.
      if (!rim.delete(key)) rim.set(key, [from, to])
    })
  }
  const placed = (corner: Vector): Vector => add(apply(matrix, corner), translation)
  return Array.from(rim.values(), ([from, to]) => [placed(from), placed(to)])
}
