// What a person would do first: stack the parts' boxes, the largest first, each in the first free space that holds it.
import { determinant } from '../../../geometry/math/matrix'
import type { Random } from '../../../geometry/math/random'
import { zeros, type Vector } from '../../../geometry/math/vector'
import { normSymmetries } from '../../../model/norm/symmetry'
import type { SphereShape } from '../scene/shapes'
import type { MovableCopy } from '../system/contents'
import type { System } from '../system/system'
import { boxOf, type TurnedBox } from './boxes'

interface Space {
  corner: Vector
  sides: Vector
}

interface Stack {
  places: { copy: MovableCopy; box: TurnedBox; corner: Vector }[]
  extents: Vector
  /** The largest ratio of an extent to the container's side. */
  growth: number
}

/** Only so many of the newest free spaces are looked at, which keeps a stack's cost linear. */
const MOST_SPACES = 200
const MOST_TURNS = 24
/** Stacks that are tried before any descent, and the copies that they may place in all. */
const FIRST_STACKS = 12
const FIRST_STACK_COPIES = 3000
/** A stack's cross-section may be this much wider than the container's. */
const MOST_EXCESS = 0.25
const ROUNDING = 1e-12

/** A guillotine cut for each axis, the last first. What is left along the first axis is tried first. */
function cutOut({ corner, sides }: Space, taken: Vector, axes: number[]): Space[] {
  return axes.map((axis, rank) => ({
    corner: corner.with(axis, corner[axis] + taken[axis]),
    sides: sides.map((side, other) =>
      other === axis ? side - taken[axis] : axes.indexOf(other) > rank ? taken[other] : side,
    ),
  }))
}

function stackOnce(
  system: System,
  boxes: Map<SphereShape, TurnedBox[]>,
  room: Vector,
  excess: number,
  random: Random,
): Stack | undefined {
  const { scene, dimension } = system
  const isFree = (axis: number): boolean =>
    system.sizeRule.kind !== 'container' || scene.freeAxes.includes(axis)
  const axes = random
    .shuffle(zeros(dimension).map((_, axis) => axis))
    .sort((a, b) => Number(isFree(a)) - Number(isFree(b)))
  const top = axes[dimension - 1]
  const sides = room.map((side, axis) => (axis === top ? Infinity : side * (isFree(axis) ? excess : 1)))
  // Lying flat suits mixed sizes, and one turn for all suits equal ones.
  const liesFlat = random.next() < 0.5
  const choices = new Map(
    [...boxes].map(([shape, list]) => [
      shape,
      random.shuffle([...list]).sort((a, b) => Number(liesFlat) * (a.sides[top] - b.sides[top])),
    ]),
  )
  const heightOf = ({ shape }: MovableCopy): number => choices.get(shape)?.[0].sides[top] ?? 0
  const spaces: Space[] = [{ corner: zeros(dimension), sides }]
  const stack: Stack = { places: [], extents: zeros(dimension), growth: 0 }
  for (const copy of system.copies.toSorted(
    (a, b) => heightOf(b) - heightOf(a) || b.shape.bulk - a.shape.bulk,
  )) {
    const fitting = ({ sides: free }: Space): TurnedBox | undefined =>
      choices
        .get(copy.shape)
        ?.find((box) => box.sides.every((side, axis) => side <= free[axis] * (1 + ROUNDING)))
    const index = spaces.findIndex(fitting)
    const box = index < 0 ? undefined : fitting(spaces[index])
    if (!box) return undefined
    const { corner } = spaces[index]
    spaces.splice(
      index,
      1,
      ...cutOut(spaces[index], box.sides, axes).filter((space) =>
        space.sides.every((side) => side > ROUNDING),
      ),
    )
    if (spaces.length > MOST_SPACES) spaces.splice(0, spaces.length - MOST_SPACES)
    stack.places.push({ copy, box, corner })
    stack.extents = stack.extents.map((extent, axis) => Math.max(extent, corner[axis] + box.sides[axis]))
  }
  stack.growth = Math.max(...stack.extents.map((extent, axis) => (isFree(axis) ? extent / room[axis] : 0)))
  return stack
}

/** A shape that turns freely, and lists no turns of its own, takes quarter turns. */
function uprightTurns({ turns, turnsFreely }: SphereShape, dimension: number): number[][] {
  if (!turnsFreely || turns.length > 1 || dimension > 3) return turns
  return normSymmetries('inf', dimension).flatMap((turn) => (determinant(turn) > 0 ? [turn.flat()] : []))
}

const volumeOf = (sides: Vector): number => sides.reduce((product, side) => product * side)

/**
 * Starts from the best of some stacks, and fits the size to it. Returns whether there was any. With `mustFit`, none
 * counts that would have to shrink.
 */
export function stackBoxes(system: System, random: Random, tries: number, mustFit = false): boolean {
  const { scene, scales, sizeRule, size, copies, dimension } = system
  const scale = scales.scaleAt(size)
  const gap = Math.max(0, scene.gaps.largestBetween / scene.frame.unit + sizeRule.gapRate * size)
  const shapes = [...new Set(copies.map(({ shape }) => shape))]
  const spaced = (box: TurnedBox): TurnedBox => ({
    ...box,
    sides: box.sides.map((side) => side * scale + gap),
  })
  const boxes = new Map(
    shapes.map((shape) => [
      shape,
      uprightTurns(shape, dimension)
        .slice(0, MOST_TURNS)
        .map((turn) => spaced(boxOf(scene, shape, turn))),
    ]),
  )
  const margin =
    shapes.reduce((widest, { object }) => Math.max(widest, scene.gaps.wall(object)), 0) / scene.frame.unit +
    sizeRule.gapRate * size
  const room = zeros(dimension).map((_, axis) => 2 * (scene.reachAlong(axis, size) - margin) + gap)
  if (room.some((side) => !(side > 0))) return false
  const leastVolumes = new Map(
    [...boxes].map(([shape, list]) => [shape, Math.min(...list.map(({ sides }) => volumeOf(sides)))]),
  )
  const load = copies.reduce((sum, { shape }) => sum + (leastVolumes.get(shape) ?? 0), 0)
  if (mustFit && load > volumeOf(room) * (1 + 1e3 * ROUNDING)) return false
  let best: Stack | undefined
  const fits = (): boolean => best !== undefined && best.growth < 1 + ROUNDING
  for (let attempt = 0; attempt < tries && !(mustFit && fits()); attempt++) {
    const excess = mustFit || random.next() < 0.3 ? 1 : 1 + MOST_EXCESS * random.between(-0.5, 1)
    const stack = stackOnce(system, boxes, room, excess, random)
    if (stack && stack.growth < (best?.growth ?? Infinity)) best = stack
  }
  if (!best || (mustFit && !fits())) return false
  const { places, extents, growth } = best
  // A container grows around the stack. Otherwise the stack shrinks into the container.
  const shrink = sizeRule.kind === 'container' || growth < 1 + ROUNDING ? 1 : 1 / growth
  if (sizeRule.kind === 'container') {
    const ratios = scene.freeAxes.map(
      (axis) => (extents[axis] - gap + 2 * margin) / (2 * scene.reachAlong(axis, size)),
    )
    system.size = size * Math.max(...ratios)
  }
  if (sizeRule.kind === 'scale') system.size = size * shrink
  for (const { copy, box, corner } of places) {
    system.turnTo(copy, box.turn)
    system.moveTo(
      copy,
      corner.map(
        (start, axis) => shrink * (start + (box.sides[axis] - extents[axis]) / 2 - scale * box.middle[axis]),
      ),
    )
  }
  return true
}

/** A stack that is valid as it stands, unless a pin, a zone or the balance is in its way. */
export function stackToFit(system: System, random: Random): boolean {
  const { copies, sizeRule } = system
  const tries = Math.min(FIRST_STACKS, Math.ceil(FIRST_STACK_COPIES / copies.length))
  return copies.length > 0 && stackBoxes(system, random, tries, sizeRule.kind !== 'container')
}

/** Rigid objects of several spheres, such as rods and bricks, seldom line up from a random start. */
export const suitsStack = ({ scene, copies }: System): boolean =>
  scene.problem.container?.shape === 'box' && copies.every(({ shape }) => shape.isOriented && !shape.linkage)
