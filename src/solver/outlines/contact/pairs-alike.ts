import { matrixDistance, multiply, transpose, type Matrix } from '../../../geometry/math/matrix'
import type { Form } from '../shapes/kind'

export interface AlikePair {
  moving: Form
  other: Form
  /** Takes a place of `moving`, seen from `other`, to the like place in the first pair. */
  turn: Matrix
}

/** A turn that is off by more than this would move a corner by more than the noise. */
const SAME_TURN = 1e-15

/** The pairs of numbered forms that are one pair turned or mirrored as a whole, in either role. It is among them. */
export function* pairsAlike(first: Form, second: Form): Generator<AlikePair> {
  for (const other of second.kind.stock) {
    const turn = multiply(second.matrix, transpose(other.matrix))
    const moving = first.kind.stock.find(
      ({ matrix }) => matrixDistance(multiply(turn, matrix), first.matrix) <= SAME_TURN,
    )
    if (!moving || moving.id < 0 || other.id < 0) continue
    yield { moving: other, other: moving, turn: turn.map((row) => row.map((entry) => -entry)) }
    yield { moving, other, turn }
  }
}
