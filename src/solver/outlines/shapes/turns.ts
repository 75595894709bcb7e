import { matrixDistance, multiply, turnMatrix, type Matrix } from '../../../geometry/math/matrix'
import type { Random } from '../../../geometry/math/random'
import { distance, type Point2 } from '../../../geometry/plane'
import { boundsOf, direction } from './hull'
import { convexHull } from '../../../geometry/rings/hull'
import { Form, type Kind } from './kind'

const MOST_STOCK = 48
const SCANNED_ANGLES = 720

interface Rest {
  turn: Matrix
  length: number
  /** Of the box. */
  area: number
}

/** Turns that lay an edge of the hull level: the one with the smallest box, then those of the longest edges. */
export function restsOf(hull: Point2[]): Rest[] {
  const rest = ([cos, sin]: Point2, length: number): Rest => {
    const [left, bottom, right, top] = boundsOf(hull.map(([x, y]) => [cos * x + sin * y, cos * y - sin * x]))
    const turn = [
      [cos, sin],
      [-sin, cos],
    ]
    return { turn, length, area: (right - left) * (top - bottom) }
  }
  const asDrawn = rest([1, 0], 0)
  const edges = hull
    .map((from, k) => [from, hull[(k + 1) % hull.length]])
    .sort((a, b) => distance(b[0], b[1]) - distance(a[0], a[1]))
    .slice(0, 32)
    .map(([from, to]) => rest(direction(from, to), distance(from, to)))
  const smallest = edges.reduce((best, edge) => (edge.area < 0.999 * best.area ? edge : best), asDrawn)
  return [smallest, ...edges]
}

function restingTurns({ shape: { rim } }: Kind, count: number): Matrix[] {
  const hull = convexHull(
    Array.from({ length: rim.length / 3 }, (_, k): Point2 => [rim[3 * k], rim[3 * k + 1]]),
  )
  return restsOf(hull)
    .slice(0, count)
    .map(({ turn }) => turn)
}

/** A number that two turns share if they give the same figure. */
function signature(kind: Kind, [[xx, xy], [yx, yy]]: Matrix, marks: Point2[]): number {
  let sum = 0
  for (const mark of marks) {
    const x = (xx * mark[0] + xy * mark[1]) / kind.radius - 0.371
    const y = (yx * mark[0] + yy * mark[1]) / kind.radius - 0.213
    sum += 1 / (0.1 + x * x + 1.7 * y * y)
  }
  return sum / marks.length
}

/**
 * Gives a kind its stock of forms, without those that look alike. `marks` are points that tell its turns
 * apart, and `room` is how much room a form has to spare in the container.
 */
export function stockUp(
  kind: Kind,
  turns: Matrix[] | 'free',
  rests: number,
  marks: Point2[],
  room: (form: Form) => number,
): void {
  const sides = kind.mayMirror ? [false, true] : [false]
  const quarters = (turn: Matrix): Matrix[] =>
    sides.flatMap((side) => [0, 180, 90, 270].map((angle) => multiply(turnMatrix(2, angle, side), turn)))
  const seen: { mark: number; form: Form }[] = []
  const formIn = (turn: Matrix): Form => {
    const mark = kind.isDisc ? 0 : signature(kind, turn, marks)
    const alike = seen.find((other) => Math.abs(other.mark - mark) <= 1e-11)
    return (alike ?? seen[seen.push({ mark, form: new Form(kind, turn) }) - 1]).form
  }
  const listed = turns === 'free' ? restingTurns(kind, rests).flatMap(quarters) : turns
  const stride = Math.ceil(listed.length / MOST_STOCK)
  kind.stockTurns = listed
    .filter((_, k) => k % stride === 0)
    .map((matrix) => ({ matrix, form: formIn(matrix) }))
    .filter(({ form }) => room(form) >= 0)
  const forms = seen.map(({ form }) => form)
  kind.stock = forms.filter((form) => room(form) >= 0)
  if (kind.stock.length > 0) return
  // A long part may fit only on the slant.
  const scanned =
    turns === 'free'
      ? Array.from({ length: SCANNED_ANGLES }, (_, k) => turnMatrix(2, (180 * k) / SCANNED_ANGLES))
      : turns
  const roomiest = scanned.reduce((best, turn) => {
    const form = new Form(kind, turn)
    return room(form) > room(best) ? form : best
  }, forms[0])
  kind.stock =
    turns === 'free' ? [roomiest, new Form(kind, multiply(turnMatrix(2, 180), roomiest.matrix))] : [roomiest]
  kind.stockTurns = kind.stock.map((form) => ({ matrix: form.matrix, form }))
}

export const hasMoreTurns = (turns: Matrix[] | 'free'): boolean =>
  turns === 'free' || turns.length > MOST_STOCK

/** The stock form that looks like a kind in this turn. */
export const stockFormOf = (kind: Kind, turn: Matrix): Form | undefined =>
  kind.stockTurns.find(({ matrix }) => matrixDistance(matrix, turn) < 1e-9)?.form

export const formFor = (kind: Kind, turn: Matrix): Form =>
  kind.stock.find(({ matrix }) => matrixDistance(matrix, turn) < 1e-14) ?? new Form(kind, turn)

/** Any form that the kind may take. */
export function randomForm(kind: Kind, random: Random): Form {
  const { stock, moreTurns } = kind
  if (moreTurns === 'free') {
    const turn = turnMatrix(2, random.between(0, 360), kind.mayMirror && random.next() < 0.5)
    return new Form(kind, turn, kind.shape.rim)
  }
  return moreTurns.length > 0 ? new Form(kind, random.pick(moreTurns), kind.shape.rim) : random.pick(stock)
}
