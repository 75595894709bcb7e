import { describe, expect, it } from 'vitest'
import { combine } from '../../../src/geometry/curves/combine'
import { forEachMeeting } from '../../../src/geometry/curves/meetings'
import type { ClosedCurve, Segment } from '../../../src/geometry/curves/segment'
import { areaWithin, pointAt, segmentsOf, windsRound } from '../../../src/geometry/curves/segment'
import { Random } from '../../../src/geometry/math/random'
import { solidOf } from '../../../src/geometry/mesh/solid'
import { bearing, polar, type Point2 } from '../../../src/geometry/plane'
import { outlineContains } from '../../../src/geometry/rings/contains'
import { RingIndex } from '../../../src/geometry/rings/ring-index'
import type { Feature, FlatShape } from '../../../src/model/design'
import { checkOutline } from '../../../src/model/rules/outline'
import { buildDesign, regionOf } from '../../../src/parts/design/build'
import { operandsOf } from '../../../src/parts/design/contours'
import { usualCut, usualJoin, usualShape, type FlatKind } from '../../../src/parts/design/defaults'
import { meshOf } from '../../../src/parts/design/solids'
import { isMaterial, randomFeatures } from './samples'

const PROBE = 2e-3
const KINDS: FlatKind[] = ['rectangle', 'disc', 'ring', 'flange', 'slot', 'polygon', 'gusset', 'ell']
const plate: Feature = { shape: { kind: 'rectangle', width: 100, height: 60 } }
const hole = (diameter: number, at: Point2): Feature => ({ shape: { kind: 'disc', diameter }, at, cut: true })

function built(features: Feature[]) {
  const shape = buildDesign({ features })
  if (!('outline' in shape)) throw new Error(JSON.stringify(shape))
  return shape
}

function faultOf(...features: Feature[]) {
  const shape = buildDesign({ features })
  return 'fault' in shape ? shape.fault : undefined
}

/** The directions in which an edge passes through a small circle about a point. */
function crossingsOfRound(edge: Segment, center: Point2): number[] {
  const angles: number[] = []
  const round = segmentsOf({ type: 'circle', center, radius: PROBE })
  forEachMeeting(
    [edge, ...round],
    1e-12,
    (point, first) => first === 0 && angles.push(bearing(center, point)),
  )
  return angles
}

describe('union and subtraction', () => {
  it('leave material exactly where the shapes say, or name a point where edges truly touch', () => {
    let pinches = 0
    for (let seed = 0; seed < 600; seed++) {
      const random = new Random(seed)
      const features = randomFeatures(random)
      const operands = features.flatMap(operandsOf)
      const result = combine(operands)
      if ('pinch' in result) {
        pinches++
        // Material and space take turns twice round a pinch. A cusp is thin, so look beside the edges.
        const angles = operands
          .flatMap(({ boundary }) => boundary)
          .flatMap((edge) => crossingsOfRound(edge, result.pinch))
        const sides = angles
          .flatMap((angle) => [angle - 1e-6, angle + 1e-6])
          .sort((a, b) => a - b)
          .map((angle) => isMaterial(features, polar(result.pinch, PROBE, angle)))
        expect(sides.filter((side, k) => side !== sides.at(k - 1)).length, `seed ${seed}`).toBeGreaterThan(3)
        continue
      }
      const edges = result.loops.flat()
      const beside = edges.flatMap((edge) =>
        [1, -1].map((side) =>
          polar(pointAt(edge, 0.5), 1e-6 * side, bearing(edge.from, edge.to) + Math.PI / 2),
        ),
      )
      const anywhere = Array.from({ length: 60 }, (): Point2 => [
        random.between(-11, 11),
        random.between(-11, 11),
      ])
      const wrong = [...beside, ...anywhere].filter(
        (point) => windsRound(edges, point) !== isMaterial(features, point),
      )
      expect(wrong, `seed ${seed}`).toEqual([])
    }
    expect(pinches).toBeGreaterThan(5)
    expect(pinches).toBeLessThan(120)
  })

  it('keep arcs, and drop corners at which nothing turns', () => {
    const tab: Feature = { shape: { kind: 'disc', diameter: 60 }, at: [50, 0] }
    const { entities } = built([plate, tab, hole(20, [50, 0]), hole(20, [-50, 0])]).drawing
    expect(entities[1]).toEqual({ type: 'circle', center: [50, 0], radius: 10 })
    const edges = segmentsOf(entities[0] as ClosedCurve)
    expect(edges).toHaveLength(6)
    const radii = edges.flatMap(({ bend }) => (bend ? [Number(bend.radius.toFixed(9))] : []))
    expect(radii.sort()).toEqual([10, 30])
    expect(areaWithin(edges)).toBeCloseTo(6000 + (Math.PI * (900 - 100)) / 2, 9)
  })

  it('count the copies that change nothing', () => {
    const row: Feature = { ...hole(10, [0, 0]), grid: { counts: [5, 1], pitch: [40, 0] } }
    expect(regionOf([plate, row, { shape: { kind: 'disc', diameter: 5 }, at: [20, 0] }])).toMatchObject({
      idleCopies: [0, 2, 1],
    })
  })
})

describe('the outline of a design', () => {
  it('is valid, holds the true curves, and strays from them by no more than it says', () => {
    let checked = 0
    // Seed 132 has a cusp.
    for (let seed = 0; seed < 140; seed++) {
      const features = randomFeatures(new Random(seed, 1))
      const region = regionOf(features)
      if ('fault' in region) continue
      const { outline, drawing } = built(features)
      const { outer, holes = [], tolerance = 0, excess = 0 } = outline
      checkOutline((place, cause) => expect.fail(`seed ${seed}: ${place} ${cause}`), 'outline', outline, 2)
      const rings = [outer, ...holes].map((ring) => new RingIndex(ring))
      const strays = (drawing.entities as ClosedCurve[])
        .flatMap(segmentsOf)
        .flatMap((edge) => [0, 0.13, 0.5, 0.77].map((share) => pointAt(edge, share)))
        .filter((point) => {
          const away = Math.min(...rings.map((ring) => ring.nearest(point).distance))
          return away > tolerance + (outlineContains(outline, point) ? excess : 0) + 1e-9
        })
      expect(strays, `seed ${seed}`).toEqual([])
      expect(tolerance + excess, `seed ${seed}`).toBeLessThan(0.01)
      checked++
    }
    expect(checked).toBeGreaterThan(60)
  })

  it('needs no tolerance for any typed shape, at any size', () => {
    for (const kind of KINDS)
      for (const size of [1e-6, 4, 100, 1e8])
        expect(built([{ shape: usualShape(kind, size) }]).outline.tolerance ?? 0).toBeLessThan(1e-12 * size)
  })

  it('is the same whichever way round a polyline was drawn', () => {
    const points: Point2[] = [
      [0, 0],
      [40, 0],
      [40, 20],
      [0, 20],
    ]
    const areas = [
      { points, bulges: [0, 1, 0, 0] },
      { points: points.toReversed(), bulges: [0, -1, 0, 0] },
    ].map((line) =>
      areaWithin(
        segmentsOf(built([{ shape: { kind: 'polyline', ...line } }]).drawing.entities[0] as ClosedCurve),
      ),
    )
    expect(areas).toEqual([0, 1].map(() => expect.closeTo(800 + 50 * Math.PI, 9)))
  })
})

describe('impossible sizes', () => {
  const flange = usualShape('flange', 100)
  const ell = usualShape('ell', 100)
  it.each<[FlatShape, string, string]>([
    [
      { kind: 'rectangle', width: 100, height: 60, radii: [31, 31, 31, 31] },
      'radii',
      'do not fit in a height of 60',
    ],
    [{ kind: 'ring', diameter: 50, bore: 50 }, 'bore', 'smaller than the outer diameter, 50'],
    [{ ...flange, boltCircle: 90 }, 'boltCircle', 'outer edge. The bolt circle must be between 50 and 90'],
    [{ ...flange, boltCircle: 50 }, 'boltCircle', 'break into the bore'],
    [{ ...flange, boltDiameter: 30 }, 'boltDiameter', 'a rim that is 30 wide'],
    [{ ...flange, bolts: 24 }, 'bolts', 'run into each other'],
    [{ kind: 'slot', length: 20, width: 30 }, 'width', 'must not exceed the length'],
    [{ ...usualShape('gusset', 100), snipe: 100 }, 'snipe', 'must be smaller'],
    [{ ...ell, foot: 80 }, 'foot', 'thinner than the height'],
    [{ ...ell, radius: 56 }, 'radius', 'room for 55'],
    [
      {
        kind: 'polyline',
        points: [
          [0, 0],
          [4, 4],
          [4, 0],
          [0, 4],
        ],
        bulges: [0, 0, 0, 0],
      },
      'points',
      'itself at (2, 2)',
    ],
    [
      {
        kind: 'polyline',
        points: [
          [0, 0],
          [4, 4],
        ],
        bulges: [0, 0],
      },
      'points',
      'encloses no area',
    ],
  ])('are named with their field: %j', (shape, field, words) => {
    const fault = faultOf({ shape })
    expect(fault?.fields[0]).toBe(field)
    expect(fault?.message).toContain(words)
  })

  it('include what leaves no part, several, or a wall without width', () => {
    expect(faultOf(plate, hole(200, [0, 0]))?.message).toContain('Nothing would be left')
    expect(faultOf(plate, hole(70, [0, 0]))?.message).toContain('2 pieces')
    expect(faultOf(plate, hole(20, [0, 20]))?.message).toContain('touch at (0, 30)')
  })

  it('do not include sizes that just fit', () => {
    expect(
      faultOf({ shape: { kind: 'rectangle', width: 0.3, height: 0.3, radii: [0.1, 0.2, 0.1, 0.2] } }),
    ).toBeUndefined()
    expect(built([{ shape: { kind: 'slot', length: 30, width: 30 } }]).drawing.entities[0].type).toBe(
      'circle',
    )
    expect(faultOf({ shape: { ...ell, radius: 55 } })).toBeUndefined()
  })
})

it('a new hole, cut or joined shape is placed where it works', () => {
  const washer: FlatShape = { kind: 'ring', diameter: 100, bore: 99 }
  for (const shape of [...KINDS.map((kind) => usualShape(kind, 100)), washer]) {
    const region = regionOf([{ shape }])
    if ('fault' in region) throw new Error(region.fault.message)
    for (const kind of ['disc', 'rectangle', 'slot', 'ell'] as const)
      for (const feature of [usualCut(kind, region.loops), usualJoin(kind, [{ shape }], region.loops)])
        expect(regionOf([{ shape }, feature]), `${kind} on ${shape.kind}`).toMatchObject({
          idleCopies: [0, 0],
        })
  }
})

it("a cylinder's mesh is closed, holds the true body, and is no wider", () => {
  const mesh = meshOf({ kind: 'cylinder', diameter: 30, height: 7 })
  const { fault, volume, low, high } = solidOf(mesh)
  expect({ fault, low: [...low], high: [...high] }).toEqual({ low: [-15, -15, -3.5], high: [15, 15, 3.5] })
  const base = Array.from({ length: 64 }, (_, k): Point2 => [
    mesh.positions[3 * k],
    mesh.positions[3 * k + 1],
  ])
  expect(new RingIndex(base).nearest([0, 0]).distance).toBeCloseTo(15, 12)
  expect(volume / (Math.PI * 225 * 7)).toBeCloseTo(1.0008, 4)
  expect(solidOf(meshOf({ kind: 'box', length: 2, width: 3, height: 5 })).volume).toBeCloseTo(30, 12)
})
