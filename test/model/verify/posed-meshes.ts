import type { Manifold, Mat4 } from 'manifold-3d'
import { apply, identity, multiply, transpose, type Matrix } from '../../../src/geometry/math/matrix'
import type { Vector } from '../../../src/geometry/math/vector'
import type { Mesh } from '../../../src/geometry/mesh/mesh'
import type { PackObject, Problem } from '../../../src/model/problem'
import { verifyLayout } from '../../../src/model/verify'
import { manifoldOf, meshLayout, type Posed } from '../../meshes'

export const ORIGIN = [0, 0, 0]
export const LOOSE: Partial<Problem> = { interlocks: 'allow' }
export const ON_EDGE = [
  [1, 0, 0],
  [0, 0, -1],
  [0, 1, 0],
]

export const faults = (posed: Posed[], more?: Partial<Problem>): string[] =>
  verifyLayout(meshLayout(posed, more)).faults.map(({ message }) =>
    message.replace(/placements\[\d+\] \("(.*?)"\)/g, '$1'),
  )

export const ball = (radius: number): PackObject => ({ id: 'ball', spheres: [{ radius }] })

export const placed = (mesh: Mesh, translation: Vector, matrix: Matrix): Manifold =>
  manifoldOf(mesh).transform([
    ...transpose(matrix).flatMap((column) => [...column, 0]),
    ...translation,
    1,
  ] as Mat4)

/** The whole scene turned, so that no box helps and every contact is off by rounding. */
export const tilted = (posed: Posed[], turn: Matrix): Posed[] =>
  posed.map(([part, translation, matrix = identity(3)]) => [
    part,
    apply(turn, translation),
    multiply(turn, matrix),
  ])
