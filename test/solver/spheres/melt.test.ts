import { describe, expect, it } from 'vitest'
import { Random } from '../../../src/geometry/math/random'
import { quantityOf } from '../../../src/model/problem'
import { cross } from '../../../src/solver/spheres/moves/cross'
import { Movables } from '../../../src/solver/spheres/moves/movables'
import { UPHEAVALS } from '../../../src/solver/spheres/moves/perturbations'
import { Scene } from '../../../src/solver/spheres/scene/scene'
import { meltShareOf } from '../../../src/solver/spheres/search/melt'
import { scatter } from '../../../src/solver/spheres/starts/scatter'
import { Agitator, canAgitate } from '../../../src/solver/spheres/system/agitator'
import { contentsOf, pinsOn } from '../../../src/solver/spheres/system/contents'
import { Relaxer } from '../../../src/solver/spheres/system/relaxer'
import { SIZE_RULES, type SizeRule } from '../../../src/solver/spheres/system/size-rule'
import { System } from '../../../src/solver/spheres/system/system'
import { discs, graded, problemOf } from '../problems'
import { nest } from '../search-here'

const ENDLESS = { isOver: () => false, spent: () => 0, countIterations: () => undefined }

function scattered(fields: object, sizeRule: SizeRule = SIZE_RULES.container) {
  const scene = new Scene(problemOf({ objects: graded(20), ...fields }))
  const random = new Random(1)
  const shapes = scene.shapes.flatMap((shape) =>
    Array(quantityOf(shape.object) - (shape.object.pinned?.length ?? 0)).fill(shape),
  )
  const contents = contentsOf(scene, random.shuffle(shapes), pinsOn(scene, 0))
  const system = new System(scene, scene.kernel, contents, sizeRule)
  scatter(system, random)
  const relaxer = new Relaxer(system, ENDLESS)
  relaxer.press(0.02)
  const movables = new Movables(system, system.copies, random)
  return { system, relaxer, movables, agitator: new Agitator(relaxer, movables.bySize, random, 0.1) }
}

const box = (...size: (number | null)[]) => ({ shape: 'box', size })
const SETTINGS: [string, object, SizeRule?][] = [
  ['a circle', {}],
  ['a strip', { container: box(null, 90) }],
  ['a strip, with ellipses', { norm: { p: 2, axes: [2, 1] }, container: box(null, 90) }],
  ['a cube', { dimension: 3, container: box(null, null, null) }],
  ['a cylinder of free height', { dimension: 3, container: { shape: 'cylinder', radius: 35 } }],
  ['a cylinder of free radius', { dimension: 3, container: { shape: 'cylinder', height: 60 } }],
  [
    'a circle with gaps, a zone and a pin',
    {
      objects: [...graded(20), { ...discs(1, 9, 'pin'), pinned: [{ translation: [20, 0] }] }],
      clearance: { between: 1, wall: 3 },
      zones: [{ center: [-20, 0], radius: 12 }],
    },
  ],
  ['a fixed box, by scale', { objective: 'max-scale', container: box(80, 70) }, SIZE_RULES.scale],
  ['a fixed box, by spacing', { objective: 'max-clearance', container: box(150, 130) }, SIZE_RULES.clearance],
  [
    'a circle, with spheres enough for a grid',
    { objects: [discs(200), discs(150, 1.1, 'b'), discs(3, 5, 'c')] },
  ],
]

describe.each(SETTINGS)('a flight in %s', (_, fields, sizeRule) => {
  it('feels the forces of the energy', () => {
    const { system, relaxer } = scattered(fields, sizeRule)
    expect(canAgitate(system)).toBe(true)
    system.arrays.swapRanges.fill(0)
    relaxer.relax(3, 0)
    system.calls.evaluate()
    const { anchors, arrays } = system
    const before = anchors.slice()
    const slopes = arrays.gradient.slice(4, 4 + anchors.length)
    const sizeSlope = arrays.gradient[0] / system.sizeStep - relaxer.pressure
    expect(Math.abs(sizeSlope)).toBeGreaterThan(0.01)
    expect(system.calls.agitate(1, 1, 0, 0.5, 1) / sizeSlope).toBeCloseTo(1, 3)
    // From rest, a unit of time moves each by half its force.
    slopes.forEach((slope, index) => expect(anchors[index] - before[index]).toBeCloseTo(-slope / 2, 4))
  })

  it('swaps only downhill when it is cold', () => {
    const { system, relaxer } = scattered(fields, sizeRule)
    relaxer.relax(3, 0)
    const energies = Array.from({ length: 20 }, (_, seed) => {
      system.calls.agitate(2, 1e-6, 0, 2, seed)
      system.calls.evaluate()
      return relaxer.energy
    })
    energies.slice(1).forEach((energy, index) => expect(energy).toBeLessThan(energies[index] * (1 + 1e-4)))
    expect(energies[19]).toBeLessThan(0.999 * energies[0])
  })
})

describe('a melt', () => {
  it('keeps near the size of its minima, however hot it begins', () => {
    const { system, relaxer, agitator } = scattered({})
    for (let flight = 0; flight < 300; flight++) agitator.fly(15)
    const hot = system.size
    relaxer.relax(600, 0.03)
    expect(hot / system.size).toBeGreaterThan(1)
    expect(hot / system.size).toBeLessThan(1.15)
  })

  it.each<[string, object]>([
    ['squares', { norm: 'inf' }],
    ['a hexagonal wall', { container: { shape: 'ball', norm: 'hexagon' } }],
    ['four dimensions', { dimension: 4 }],
    ['a balance', { balance: { target: [0, 0], tolerance: 1 } }],
    [
      'a gap for one pair',
      { objects: [discs(9), discs(9, 2, 'b')], clearance: { pairs: [{ objects: ['b', 'disc'], gap: 1 }] } },
    ],
  ])('is not for %s', (_, fields) => expect(canAgitate(scattered(fields).system)).toBe(false))

  it('is for sizes that are close', () => {
    expect(meltShareOf(scattered({ objects: graded(30) }).movables)).toBe(1)
    expect(meltShareOf(scattered({ objects: [discs(9), discs(9, 1.4, 'b')] }).movables)).toBe(0)
    expect(meltShareOf(scattered({ objects: [discs(20)] }).movables)).toBe(0)
  })

  it('fills over 86% of a strip with eighty sizes, in a thousand iterations', () => {
    const radii = Array.from({ length: 80 }, (_, index) => 0.5 + 1.7 * (index / 80) ** 1.35)
    const objects = radii.map((radius, index) => discs(1, radius, `disc${index}`))
    const { value } = nest(problemOf({ objects, container: box(null, 14) }), { iterations: 1000 })
    const area = radii.reduce((sum, radius) => sum + Math.PI * radius ** 2, 0)
    expect(area / (14 * value)).toBeGreaterThan(0.86)
  })
})

describe('an upheaval', () => {
  it.each(UPHEAVALS)('mostly moves a large copy far, and keeps all in the strip (%#)', (upheave) => {
    const { system, relaxer, movables } = scattered({ container: box(null, 90) })
    relaxer.relax(600, 0.03)
    const state = system.save()
    const places = () => movables.bySize.slice(-7).map((copy) => system.position(copy))
    const before = places()
    const moved = Array.from({ length: 40 }, () => {
      system.restore(state)
      upheave(movables)
      for (const copy of system.copies) {
        expect(Math.abs(system.coordinate(copy, 0))).toBeLessThan(system.size / 2)
        expect(Math.abs(system.coordinate(copy, 1))).toBeLessThan(system.scene.reachAlong(1, 0))
      }
      return places().some(([x, y], index) => Math.hypot(x - before[index][0], y - before[index][1]) > 1)
    })
    expect(moved.filter(Boolean).length).toBeGreaterThan(20)
  })
})

it('a cross of two strips takes sites from both, and keeps their order of size', () => {
  const { system, relaxer, movables } = scattered({ container: box(null, 90) })
  // Mirroring keeps a site's distances from the axes, so those tell where it came from.
  const marks = () =>
    movables.bySize.map((copy) =>
      system
        .position(copy)
        .map((value) => Math.abs(value).toFixed(6))
        .join(),
    )
  const [first, second] = [1, 2].map((seed) => {
    scatter(system, new Random(seed))
    relaxer.relax(600, 0.03)
    return { state: system.save(), marks: marks() }
  })
  for (let trial = 0; trial < 20; trial++) {
    cross(movables, first.state, second.state)
    const [ofFirst, ofSecond] = [first, second].map((parent) =>
      marks()
        .map((mark) => parent.marks.indexOf(mark))
        .filter((rank) => rank >= 0),
    )
    expect(ofFirst.length + ofSecond.length).toBe(20)
    for (const ranks of [ofFirst, ofSecond]) {
      expect(ranks.length).toBeGreaterThanOrEqual(5)
      expect(ranks).toEqual(ranks.toSorted((a, b) => a - b))
    }
  }
})
