import { expect, it } from 'vitest'
import { apply, turnMatrix } from '../../../src/geometry/math/matrix'
import type { Point2 } from '../../../src/geometry/plane'
import { catalogueOf } from '../../../src/solver/outlines/boxes/catalogue'
import { Job } from '../../../src/solver/outlines/job'
import { COARSE } from '../../../src/solver/outlines/tuning'
import { job, ring } from '../../outline-jobs'
import { nest } from '../search-here'

/** A square of side 100 in three: a cut with a kink, and one that ends halfway along another. */
const threePieces = (k: number): Point2[][] => [
  ring(0, 0, 30 + k, 0, 44 + 2 * k, 40, 20 + 2 * k, 100, 0, 100),
  ring(30 + k, 0, 100, 0, 100, 50 + 3 * k, 32 + 2 * k, 70, 44 + 2 * k, 40),
  ring(32 + 2 * k, 70, 100, 50 + 3 * k, 100, 100, 20 + 2 * k, 100),
]

const turned = (piece: Point2[], degrees: number): Point2[] =>
  piece.map((corner) => apply(turnMatrix(2, degrees), corner).map((value) => +value.toFixed(3)) as Point2)

const sheets = (side: number, objects: object[], more = {}) =>
  job({ objective: 'min-sheets', container: { shape: 'box', size: [side, side] }, objects, ...more })

it('puts slanted pieces back into the sheets that they were cut from', () => {
  const objects = [0, 3, 7, 12].flatMap(threePieces).map((piece, k) => ({
    id: `p${k}`,
    outline: { outer: turned(piece, 90 * k) },
    motion: { kind: 'rigid', angles: [0, 90, 180, 270] },
  }))
  expect(nest(sheets(100, objects), { iterations: 400, enough: 4 }).value).toBe(4)
})

it('does so for pieces that are drawn at any angle, and rounded', () => {
  const objects = [0, 5].flatMap(threePieces).map((piece, k) => ({
    id: `p${k}`,
    outline: { outer: turned(piece, 37 * k + 11) },
  }))
  expect(nest(sheets(100.1, objects), { iterations: 400, enough: 2 }).value).toBe(2)
})

it('groups no more copies than are ordered', () => {
  const quarter = { id: 'quarter', outline: { outer: ring(0, 0, 60, 0, 60, 40, 40, 60, 0, 60) } }
  const diamond = { id: 'diamond', outline: { outer: ring(20, 0, 40, 20, 20, 40, 0, 20) } }
  const largestGroup = (quantity: number): number => {
    const { groups } = catalogueOf(new Job(sheets(120, [{ ...quarter, quantity }, diamond]), [], COARSE))
    return Math.max(0, ...groups.filter(({ fill }) => fill > 0.999).map(({ kinds }) => kinds.length))
  }
  expect(largestGroup(4)).toBe(5)
  expect(largestGroup(3)).toBe(0)
})
