import { describe, expect, it, vi } from 'vitest'
import { flattenCurve } from '../../../src/geometry/curves/flatten'
import { segmentOf, type ClosedCurve } from '../../../src/geometry/curves/segment'
import { Random } from '../../../src/geometry/math/random'
import { meshBounds } from '../../../src/geometry/mesh/measures'
import { problemInUnit } from '../../../src/model/convert-units'
import type { Feature } from '../../../src/model/design'
import { parseProblem, problemIssues } from '../../../src/model/parse'
import type { Problem } from '../../../src/model/problem'
import { buildDesign } from '../../../src/parts/design/build'
import { usualShape, usualSize } from '../../../src/parts/design/defaults'
import { isCovered } from '../../../src/parts/design/packing'
import { meshOf } from '../../../src/parts/design/solids'
import { blankProblem } from '../../../src/renderer/edits/blank'
import { layPartFlat } from '../../../src/renderer/edits/lay-flat'
import { setWeight } from '../../../src/renderer/edits/parts'
import { coversMade } from '../../../src/renderer/sketch/covering'
import { addFeature, addTypedPart, changeDesign, changeFeature } from '../../../src/renderer/sketch/edits'
import { snapDirection, snapPoint } from '../../../src/renderer/sketch/snap'
import { featuresOf, shownDesign, undoUnfinishedWork, useSketch } from '../../../src/renderer/sketch/state'
import { currentProblem, loadDocument, undo, useDocument } from '../../../src/renderer/state/document'
import { randomFeatures } from '../../parts/design/samples'

vi.mock('../../../src/renderer/background/client', async () => {
  const { meshCoversOf } = await import('../../../src/parts/cover/mesh-cover')
  return {
    inBackground: async (_: string, ...inputs: Parameters<typeof meshCoversOf>) => meshCoversOf(...inputs),
  }
})

const lastPart = () => currentProblem().objects.at(-1)!
const ball = { id: 'ball', spheres: [{ radius: 20 }] }
const pair = { id: 'pair', spheres: [{ radius: 20 }, { center: [30, 0], radius: 10 }] }
const round = { shape: 'ball', radius: 300 } as const
const steel = { id: 'sheet', material: 'steel', cost: 10, container: { shape: 'box', size: [500, 300] } }

describe('a drawn part suits the job that is open', () => {
  it.each<[string, object, string]>([
    ['an empty one', {}, 'outline'],
    ['squircles', { norm: 4, objects: [ball] }, 'outline'],
    ['stock with materials', { objective: 'min-cost', container: undefined, stock: [steel] }, 'outline'],
    ['the largest scale', { objective: 'max-scale', container: round, objects: [ball] }, 'cover'],
    [
      'the widest spacing',
      { objective: 'max-clearance', container: round, norm: 1, objects: [ball] },
      'cover',
    ],
    ['balance', { balance: {}, objects: [ball] }, 'cover'],
    ['linked spheres', { objects: [{ ...pair, motion: { kind: 'linked' } }] }, 'cover'],
    ['freely turning squircles', { norm: 4, objects: [{ ...pair, motion: { kind: 'free' } }] }, 'cover'],
    ['an empty one in 3D', { dimension: 3 }, 'mesh'],
    ['cubes', { dimension: 3, norm: 'inf', objects: [ball] }, 'cover'],
  ])('%s', async (_, settings, packing) => {
    const problem: Problem = { ...blankProblem(2), ...settings }
    const isFlat = problem.dimension === 2
    loadDocument({ problem })
    addTypedPart(isFlat ? 'disc' : 'box')
    await coversMade()
    expect(problemIssues(currentProblem())).toEqual([])
    if (isFlat) addFeature('disc', true)
    expect(problemIssues(currentProblem())).toEqual([])
    expect(isCovered(lastPart()) ? 'cover' : lastPart().packBy).toBe(packing)
    expect(lastPart().material).toBe(problem.stock?.[0].material)
    expect(useDocument.getState().past).toHaveLength(isFlat ? 2 : 1)
    undo()
    undo()
    expect(currentProblem()).toEqual(problem)
  })

  it('starts at a size that suits its unit, its parts and its container', () => {
    const sizeIn = (settings: Partial<Problem>) => usualSize({ ...blankProblem(2), ...settings })
    expect(sizeIn({})).toBe(100)
    expect(sizeIn({ units: 'in' })).toBe(4)
    expect(sizeIn({ container: { shape: 'box', size: [null, 90] } })).toBe(40)
    expect(sizeIn({ objects: [{ id: 'wire', spheres: [{ radius: 1 }] }] })).toBe(2)
  })
})

it('a disc is one exact sphere, until it has a hole', () => {
  loadDocument({ problem: blankProblem(2) })
  addTypedPart('disc')
  expect(lastPart()).toMatchObject({ packBy: 'spheres', spheres: [{ radius: 50 }] })
  addFeature('disc', true)
  expect(lastPart().packBy).toBe('outline')
  expect(lastPart().spheres).toBeUndefined()
})

it('impossible sizes are held out of the job, and are one step with the size that mends them', () => {
  loadDocument({ problem: blankProblem(2) })
  addTypedPart('ring')
  const ring = lastPart()
  changeFeature('Change size', ring, 0, { shape: { kind: 'ring', diameter: 20, bore: 60 } }, 'diameter')
  expect(lastPart()).toBe(ring)
  expect(useSketch.getState().pending?.field).toBe('diameter')
  changeFeature('Change size', ring, 0, { shape: { kind: 'ring', diameter: 20, bore: 8 } }, 'bore')
  expect(useSketch.getState().pending).toBeUndefined()
  expect(lastPart().drawing?.entities).toMatchObject([{ radius: 10 }, { radius: 4 }])
  undo()
  expect(lastPart()).toEqual(ring)
})

it('a weight that was given outlasts a change of size, and a volume does not', () => {
  loadDocument({ problem: { ...blankProblem(2), balance: {} } })
  addTypedPart('ring')
  const weightAt = (diameter: number) => {
    changeFeature('Change size', lastPart(), 0, { shape: { kind: 'ring', diameter, bore: 60 } })
    return lastPart().spheres!.reduce((sum, { weight = NaN }) => sum + weight, 0)
  }
  expect(weightAt(200) / (100 ** 2 - 30 ** 2)).toBeCloseTo(1, 2)
  setWeight([0], 7)
  expect(weightAt(120)).toBeCloseTo(7, 12)
})

it('sizes that are typed while a cover is made build on each other, and can be taken back', async () => {
  const solid = { kind: 'box', length: 1, width: 1, height: 1 } as const
  const box = { ...ball, design: { solid }, mesh: meshOf(solid), packBy: 'spheres' } as const
  loadDocument({ problem: { ...blankProblem(3), norm: 'inf', objects: [box] } })
  const type = (sizes: object) => {
    const shown = shownDesign(lastPart()) as typeof box.design
    changeDesign('Change size', lastPart(), { solid: { ...shown.solid, ...sizes } })
  }
  type({ height: 9 })
  undoUnfinishedWork()
  type({ length: 60 })
  type({ width: 4 })
  expect(lastPart()).toBe(box)
  await coversMade()
  expect([...meshBounds(lastPart().mesh!).high]).toEqual([30, 2, 0.5])
  expect(
    Math.max(...lastPart().spheres!.map(({ center, radius }) => center![0] + radius)),
  ).toBeGreaterThanOrEqual(30)
  expect(useDocument.getState().past).toHaveLength(1)
})

it('a box that was laid on its end stays there when it is resized', () => {
  loadDocument({ problem: blankProblem(3) })
  addTypedPart('box')
  layPartFlat(0, [1, 0, 0])
  changeDesign('Change size', lastPart(), {
    ...lastPart().design,
    solid: { ...usualShape('box', 100), length: 200 },
  })
  expect([...meshBounds(lastPart().mesh!).high]).toEqual([20, 30, 100])
})

it('a design that is saved and converted to inches makes the converted part', () => {
  const polyline: Feature = {
    shape: {
      kind: 'polyline',
      points: [
        [0, 0],
        [9, 1],
        [3, 7],
      ],
      bulges: [0.2, 0, 0],
    },
  }
  const designs = [
    [polyline],
    ...Array.from({ length: 40 }, (_, seed) => randomFeatures(new Random(seed, 2))),
  ]
  const objects = designs.flatMap((features, index) => {
    const shape = buildDesign({ features })
    return 'fault' in shape ? [] : [{ id: `${index}`, design: { features }, ...shape }]
  })
  expect(objects.length).toBeGreaterThan(20)
  const saved = parseProblem(JSON.parse(JSON.stringify({ ...blankProblem(2), objects })))
  for (const { design, drawing } of problemInUnit(saved, 'in').objects) {
    const again = buildDesign({ features: featuresOf(design) })
    const [made, converted] = ['drawing' in again ? again.drawing : undefined, drawing].map((one) =>
      (one?.entities as ClosedCurve[]).flatMap((curve) => flattenCurve(curve, Infinity)).flat(),
    )
    expect(made).toEqual(converted.map((value) => expect.closeTo(value, 9)))
  }
})

it('a point snaps to a mark before an edge, to an edge before a guide, and last to the grid', () => {
  const snapping = {
    pull: 1,
    grid: 0.1,
    edges: [segmentOf([0, 0], [20, 0], 1)],
    guides: [[33.33, 50] as [number, number]],
  }
  expect(snapPoint([0.5, -0.3], snapping)).toEqual({ point: [0, 0], to: 'Corner' })
  expect(snapPoint([10.2, 0.3], snapping)).toEqual({ point: [10, 0], to: 'Centre' })
  const { point, to } = snapPoint([16.2, -8.3], snapping)
  expect([to, Math.hypot(point[0] - 10, point[1])]).toEqual(['On the edge', expect.closeTo(10, 12)])
  expect(snapPoint([33, 0.28], snapping)).toEqual({ point: [33.33, 0.3], along: [[33.33, 50]] })
  expect(snapDirection([1.5, 2], [1.9, 11.8], 1)).toEqual([1.5, 12])
})
