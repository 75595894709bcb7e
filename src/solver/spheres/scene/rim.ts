// A curved wall of another shape than the spheres sees each sphere as a set of points on its surface.
import { identity } from '../../../model/math/matrix'
import { Random } from '../../../model/math/random'
import { add, euclideanLength, scale, subtract, type Vector } from '../../../model/math/vector'
import { lengthIn, slopeIn, type NormTerm } from '../../../model/norm/norm'
import { supportIn } from '../../../model/norm/support'

function directions(dimension: number): Vector[] {
  if (dimension === 2)
    return Array.from({ length: 20 }, (_, k) => [
      Math.cos((Math.PI * (k + 0.5)) / 20),
      Math.sin((Math.PI * (k + 0.5)) / 20),
    ])
  const random = new Random(1)
  const diagonals = Array.from({ length: 2 ** (dimension - 1) }, (_, signs) =>
    identity(dimension).map((_, axis) => ((signs >> axis) & 1 ? -1 : 1)),
  )
  const nearAxes = identity(dimension).map((axis) => axis.map((value) => value + 1e-3))
  return [...diagonals, ...nearAxes, ...Array.from({ length: 50 }, () => nearAxes.map(() => random.normal()))]
}

/** Points spread over the unit ball's surface. Those of a polytope are its corners. */
export function rimPointsOf(norm: NormTerm[], dimension: number): Vector[] {
  const points: Vector[] = []
  for (const direction of directions(dimension)) {
    const { point } = supportIn(norm, direction)
    if (points.every((other) => euclideanLength(subtract(other, point)) > 1e-9))
      points.push(point, scale(point, -1))
  }
  return points
}

const STARTS = 4

/** The points of the unit ball at which this sphere comes locally nearest to the wall. */
export function touchPointsOf(
  norm: NormTerm[],
  rim: Vector[],
  wall: NormTerm,
  center: Vector,
  radius: number,
): Vector[] {
  const heightOf = (point: Vector): number => lengthIn([wall], add(center, scale(point, radius)))
  const starts = rim.map((point) => ({ point, height: heightOf(point) })).sort((a, b) => b.height - a.height)
  const summits: Vector[] = []
  const climbed: Vector[] = []
  for (let { point, height } of starts) {
    if (climbed.length >= STARTS * center.length || height < starts[0].height - 0.1 * radius) break
    const start = point
    if (climbed.some((other) => euclideanLength(subtract(other, start)) < 0.25)) continue
    climbed.push(start)
    for (let step = 0; step < 500; step++) {
      const higher = supportIn(norm, slopeIn([wall], add(center, scale(point, radius)))).point
      if (!(heightOf(higher) > height)) break
      ;[point, height] = [higher, heightOf(higher)]
    }
    if (point !== start && summits.every((other) => euclideanLength(subtract(other, point)) > 1e-5))
      summits.push(point)
  }
  return summits
}
