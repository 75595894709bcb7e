import type { Point2 } from './problem'

/** The entities that a part was imported from, in the object's own coordinates. */
export interface Drawing {
  entities: DrawingEntity[]
}

export type DrawingEntity = { type: 'line'; from: Point2; to: Point2 }

/** The triangles that a 3D part was imported from, in the object's own coordinates. */
export interface Mesh {
  /** x, y and z of each vertex in turn. */
  positions: number[]
  /** Three vertex numbers for each triangle. */
  indices: number[]
}
