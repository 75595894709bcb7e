import { Random } from '../../geometry/math/random'
import type { Vector } from '../../geometry/math/vector'
import type { Ball, BallMaker } from './balls'
import type { Cell, BoundaryCell } from './cells'
import { Slabs } from './slabs'

/** A ball is shifted this often for each dimension, and scored on this many samples. */
const TRIALS = 20
const SCORED_SAMPLES = 400

/** A point of the surface with a margin around it, and the cell centre from which it was found. */
interface Sample extends Cell {
  origin: Vector
}

/** Drops each ball whose samples all lie in others too, the last one first. */
function withoutRedundant(balls: Ball[], held: Int32Array[], sampleCount: number): Ball[] {
  const holders = new Int32Array(sampleCount)
  for (const indices of held) for (const index of indices) holders[index]++
  const isNeeded = (ball: number): boolean => {
    if (held[ball].some((index) => holders[index] === 1)) return true
    for (const index of held[ball]) holders[index]--
    return false
  }
  return balls
    .toReversed()
    .filter((_, index) => isNeeded(balls.length - 1 - index))
    .reverse()
}

/** Shifts a ball at random, and keeps each shift after which it holds more samples, its own among them. */
function improved(start: Ball, own: Sample, near: Sample[], maker: BallMaker, random: Random): Ball {
  const score = (ball: Ball): number =>
    near.reduce((count, sample) => count + Number(maker.holds(ball, sample)), 0)
  let best = start
  let most = score(start)
  let stride = (start.limit * maker.metric.outer) / 5
  for (let trial = 0; trial < TRIALS * start.center.length; trial++) {
    const ball = maker.moved(
      best,
      start.center.map(() => stride * random.normal()),
    )
    const gain = maker.holds(ball, own) ? score(ball) : 0
    if (gain > most || (gain === most && ball.limit > best.limit)) {
      best = ball
      most = gain
      stride = 1.3 * stride
    } else stride *= 0.94
  }
  return best
}

/** Few balls that hold these points of the surface with a margin. Undefined past `most`. */
export function chooseBalls(
  boundary: BoundaryCell[],
  margin: number,
  maker: BallMaker,
  most: number,
): Ball[] | undefined {
  const random = new Random(1)
  const samples = random.shuffle(
    boundary.map(({ foot, center }): Sample => ({ center: foot, reach: margin, origin: center })),
  )
  const slabs = new Slabs(samples)
  const isHeld = new Uint8Array(samples.length)
  const around = ({ center, limit }: Ball): Int32Array => slabs.around(center, limit * maker.metric.outer)
  const newlyHeldBy = (ball: Ball): Int32Array =>
    around(ball).filter((index) => !isHeld[index] && maker.holds(ball, samples[index]))
  const balls: Ball[] = []
  for (const [first, own] of samples.entries()) {
    if (isHeld[first]) continue
    const start = maker.largest(own, own.origin)
    const scored = newlyHeldBy({ ...start, limit: 1.8 * start.limit })
      .sort()
      .subarray(0, SCORED_SAMPLES)
    const ball = improved(
      start,
      own,
      Array.from(scored, (index) => samples[index]),
      maker,
      random,
    )
    if (balls.push(ball) > most) return undefined
    isHeld[first] = 1
    for (const index of newlyHeldBy(ball)) isHeld[index] = 1
  }
  balls.sort((a, b) => b.limit - a.limit)
  const held = balls.map((ball) => around(ball).filter((index) => maker.holds(ball, samples[index])))
  return withoutRedundant(balls, held, samples.length)
}
