// A lattice of equal spheres, all turned alike: the crystal of their norm, stretched and turned as they are.
import { apply, multiply } from '../../../geometry/math/matrix'
import type { Random } from '../../../geometry/math/random'
import { dot, type Vector } from '../../../geometry/math/vector'
import { normOf, tiltOf } from '../../../model/own-shape'
import { spheresOf } from '../../../model/problem'
import { asNormTerm, Frame } from '../../spheres/scene/frame'
import { forEachSite, randomCrystal } from '../../spheres/starts/lattice'
import { sortInSpace } from '../../spheres/starts/scatter'
import type { System } from '../../spheres/system/system'
import { rowsOf } from '../../spheres/starts/boxes'

interface Cut {
  sites: Vector[]
  turn: number[]
  /** How badly the outermost sites stick out. */
  strain: number
}

export const hasOneSphere = ({ copies }: System): boolean =>
  copies.length > 0 && copies.every(({ shape }) => shape === copies[0].shape && shape.radii.length === 1)

function cut(system: System, random: Random): Cut | undefined {
  const { scene, scales, size, copies, calls, arrays, dimension } = system
  const { shape } = copies[0]
  const [sphere] = spheresOf(shape.object)
  const norm = normOf(scene.problem, sphere)
  const frame = new Frame({ ...scene.problem, norm, objects: [] })
  const terms = frame.normTerms(norm, false)
  const crystal = randomCrystal({ dimension, terms, norm: terms.map(asNormTerm), walls: [] }, random)
  const turn = random.pick(shape.turns)
  const halves = frame.extents.map((extent) =>
    scales.spacing(size, (extent * sphere.radius) / scene.frame.unit),
  )
  const axes = multiply(rowsOf(turn, dimension), tiltOf(sphere, dimension))
  const reach = halves.map(
    (half, column) =>
      axes.reduce((sum, row, axis) => sum + Math.abs(row[column]) * scene.reachAlong(axis, size), 0) / half +
      0.5,
  )
  system.turnTo(copies[0], turn)
  const found: { site: Vector; depth: number }[] = []
  forEachSite(crystal, reach, random, (point) => {
    const site = apply(
      axes,
      point.map((value, axis) => value * halves[axis]),
    )
    arrays.probe.set(site)
    // Among the sites that are clear, the innermost come first.
    found.push({ site, depth: calls.obstruction(0) + 1e-9 * dot(site, site) })
  })
  if (found.length < copies.length) return undefined
  const taken = found.sort((a, b) => a.depth - b.depth).slice(0, copies.length)
  return {
    sites: taken.map(({ site }) => site),
    turn,
    strain: taken.reduce((sum, { depth }) => sum + depth ** 2, 0),
  }
}

/** Starts from the best of some pieces of crystal, at the system's present size. Returns whether any had room. */
export function layCrystal(system: System, random: Random, pieces: number): boolean {
  const { scene, size, scales, copies, dimension } = system
  const spacing = scales.spacing(size)
  // In a container with room to spare any start will do, and its sites would be countless.
  if (!(scene.capacity(size) < 10 * copies.length * spacing ** dimension)) return false
  let best: Cut | undefined
  for (let piece = 0; piece < pieces; piece++) {
    const candidate = cut(system, random)
    if (candidate && candidate.strain < (best?.strain ?? Infinity)) best = candidate
  }
  if (!best) return false
  const { sites, turn } = best
  sortInSpace(sites, 6 * spacing).forEach((site, index) => {
    system.turnTo(copies[index], turn)
    // Perfect symmetry would hold the descent on a saddle.
    system.moveTo(
      copies[index],
      site.map((value) => value + 0.01 * spacing * (random.next() - 0.5)),
    )
  })
  return true
}
