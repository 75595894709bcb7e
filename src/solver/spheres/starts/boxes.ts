import { apply, type Matrix } from '../../../geometry/math/matrix'
import type { Vector } from '../../../geometry/math/vector'
import type { Scene } from '../scene/scene'
import type { SphereShape } from '../scene/shapes'

/** The box around a shape in one of its turns, at full scale. */
export interface TurnedBox {
  turn: number[]
  sides: Vector
  /** From the shape's anchor. */
  middle: Vector
}

export const rowsOf = (turn: number[], dimension: number): Matrix =>
  Array.from({ length: dimension }, (_, row) => turn.slice(row * dimension, (row + 1) * dimension))

export function boxOf(scene: Scene, shape: SphereShape, turn: number[]): TurnedBox {
  const rows = rowsOf(turn, scene.dimension)
  const low = rows.map(() => Infinity)
  const high = rows.map(() => -Infinity)
  shape.offsets.forEach((offset, sphere) =>
    apply(rows, offset).forEach((center, axis) => {
      const reach = scene.sphereReach(shape, sphere, rows[axis])
      low[axis] = Math.min(low[axis], center - reach)
      high[axis] = Math.max(high[axis], center + reach)
    }),
  )
  return {
    turn,
    sides: high.map((end, axis) => end - low[axis]),
    middle: high.map((end, axis) => (end + low[axis]) / 2),
  }
}
