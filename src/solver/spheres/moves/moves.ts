// The kicks of the search. Each changes a relaxed system a little; relaxing again shows what it was worth.
import type { Random } from '../../../model/math/random'
import type { Vector } from '../../../model/math/vector'
import { randomTurn } from '../starts/scatter'
import type { Relaxer } from '../system/relaxer'
import type { Copy } from '../system/roster'
import type { System } from '../system/system'
import { TUNING } from '../tuning'
import { insertCopies, placeInHole, strainOf } from './holes'

export interface Move {
  name: string
  kick(): void
}

function squareDistance(system: System, copy: Copy, point: Vector): number {
  let sum = 0
  for (let axis = 0; axis < point.length; axis++) sum += (system.coordinate(copy, axis) - point[axis]) ** 2
  return sum
}

function nearestCopies(system: System, point: Vector, count: number): Copy[] {
  const nearest: { copy: Copy; distance: number }[] = []
  for (const copy of system.copies) {
    const distance = squareDistance(system, copy, point)
    let place = nearest.length
    while (place > 0 && nearest[place - 1].distance > distance) place--
    if (place < count && nearest.splice(place, 0, { copy, distance }) && nearest.length > count) nearest.pop()
  }
  return nearest.map(({ copy }) => copy)
}

/** The hardest pressed, for its size, of a few random copies. */
function strainedCopy(system: System, candidates: number, random: Random): Copy {
  let [worst, most] = [system.copies[0], -1]
  for (let candidate = 0; candidate < candidates; candidate++) {
    const copy = random.pick(system.copies)
    const strain = strainOf(system, copy) / system.spacingOf(copy) ** 2
    if (strain > most) [worst, most] = [copy, strain]
  }
  return worst
}

function shake(system: System, copies: Copy[], strength: number, random: Random): void {
  const { anchors, dimension } = system
  const reach = 2 * strength * system.gauge.spacing(system.size)
  for (const { firstBody, bodies } of copies) {
    for (let index = firstBody * dimension; index < (firstBody + bodies) * dimension; index++)
      anchors[index] += reach * (random.next() - 0.5)
  }
}

function swap(system: System, first: Copy, second: Copy): void {
  const position = system.position(first)
  system.moveTo(first, system.position(second))
  system.moveTo(second, position)
}

/** Turns the copies near the middle against those around them. */
function twist(system: System, random: Random): void {
  const { dimension, copies, anchors } = system
  const [a, b] = random.shuffle(Array.from({ length: dimension }, (_, axis) => axis))
  const origin = new Array<number>(dimension).fill(0)
  const limit = squareDistance(system, random.pick(copies), origin)
  const angle = random.between(0, 2 * Math.PI)
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  for (const copy of copies) {
    if (squareDistance(system, copy, origin) > limit) continue
    const [x, y] = [system.coordinate(copy, a), system.coordinate(copy, b)]
    for (let body = copy.firstBody; body < copy.firstBody + copy.bodies; body++) {
      anchors[body * dimension + a] += cos * x - sin * y - x
      anchors[body * dimension + b] += sin * x + cos * y - y
    }
  }
}

/** Mirrors the places of the copies beyond a plane, along another axis or within their own slab. */
function flip(system: System, random: Random): void {
  const { dimension, copies, scene } = system
  const flat = scene.walls.filter(({ p }) => p === 0).map(({ coefficients }) => coefficients)
  const normals =
    flat.length >= dimension
      ? flat
      : scene.frame.extents.map((_, axis) => scene.frame.extents.map((_, k) => Number(k === axis)))
  const along = (copy: Copy, normal: Vector): number =>
    normal.reduce((sum, value, axis) => sum + value * system.coordinate(copy, axis), 0)
  let group = copies
  for (let cuts = 1 + random.below(2); cuts > 0; cuts--) {
    const [normal, side] = [random.pick(normals), random.pick([1, -1])]
    const limit = side * along(random.pick(group), normal)
    group = group.filter((copy) => side * along(copy, normal) >= limit)
  }
  const normal = random.pick(normals)
  const low = group.reduce(
    (least, copy) => Math.min(least, along(copy, normal) - system.spacingOf(copy)),
    Infinity,
  )
  const high = group.reduce(
    (most, copy) => Math.max(most, along(copy, normal) + system.spacingOf(copy)),
    -Infinity,
  )
  const square = normal.reduce((sum, value) => sum + value * value, 0)
  for (const copy of group) {
    const shift = (low + high - 2 * along(copy, normal)) / square
    system.moveTo(
      copy,
      system.position(copy).map((value, axis) => value + shift * normal[axis]),
    )
  }
}

/** The moves that make sense for this system. */
export function movesFor(relaxer: Relaxer, random: Random): Move[] {
  const { system } = relaxer
  const { copies, dimension } = system
  const samples = (): number =>
    Math.ceil(Math.min(4000, 4 + TUNING.holeSamples * system.roster.freeSpheres) * random.between(0.3, 1.7))
  const bySize = copies.toSorted((a, b) => a.shape.bulk - b.shape.bulk || a.shape.index - b.shape.index)
  const isSame = (a: Copy, b: Copy): boolean =>
    a.shape === b.shape ||
    (a.shape.radii.length === 1 &&
      a.shape.bulk === b.shape.bulk &&
      !system.scene.problem.balance &&
      !system.scene.problem.clearance)
  const kinds: Copy[][] = []
  for (const copy of bySize)
    if (!(kinds.length > 0 && isSame(kinds[kinds.length - 1][0], copy) && kinds[kinds.length - 1].push(copy)))
      kinds.push([copy])
  const swapKinds = (distance: number): void => {
    const kind = random.below(kinds.length - Math.min(distance, kinds.length - 1))
    swap(system, random.pick(kinds[kind]), random.pick(kinds[Math.min(kinds.length - 1, kind + distance)]))
  }
  const turnable = copies.filter(
    ({ shape }) => shape.radii.length > 1 && (shape.turnsFreely || shape.linkage || shape.turns.length > 1),
  )
  const around = (count: number): Copy[] =>
    nearestCopies(system, system.position(strainedCopy(system, 2, random)), count)
  const moves: Record<string, (() => void) | false> = {
    shake: () => shake(system, copies, random.between(0.4, 1), random),
    stir: () => shake(system, around(3 + random.below(8 * dimension)), random.between(0.8, 1.6), random),
    simmer: () => {
      for (let strength = random.between(0.5, 0.9); strength > 0.2; strength *= 0.85) {
        shake(system, copies, strength, random)
        relaxer.relax(2, 0)
      }
    },
    relocate: () => placeInHole(system, strainedCopy(system, 1 + random.below(6), random), samples(), random),
    rebuild: () => insertCopies(system, around(2 + random.below(3)), samples(), random),
    twist: system.scene.walls.some(({ p }) => p > 0) && (() => twist(system, random)),
    flip: () => flip(system, random),
    swapNext: kinds.length > 1 && (() => swapKinds(1)),
    swapNear: kinds.length > 2 && (() => swapKinds(2 + random.below(2 + kinds.length / 10))),
    swapAny: kinds.length > 3 && (() => swapKinds(1 + random.below(kinds.length / 2))),
    relocateSmall:
      kinds.length > 1 &&
      (() =>
        placeInHole(system, bySize[Math.floor(random.next() ** 2 * 0.6 * bySize.length)], samples(), random)),
    turn:
      turnable.length > 0 &&
      (() => {
        const copy = random.pick(turnable)
        system.turnTo(copy, randomTurn(copy.shape, dimension, random))
      }),
  }
  return Object.entries(moves).flatMap(([name, kick]) =>
    kick && !TUNING.off.includes(name) ? [{ name, kick }] : [],
  )
}
