import { expect, it } from 'vitest'
import { identity, turnMatrix } from '../../../src/geometry/math/matrix'
import { toArrangement, toPlacements } from '../../../src/model/arrangement'
import { placeByPose } from '../../../src/model/placement'
import type { Problem } from '../../../src/model/problem'
import { takeApart } from '../../../src/model/verify'
import { carryOver } from '../../../src/renderer/canvas/carry-over'
import { rimOfFace } from '../../../src/renderer/canvas/flat-face'
import { layoutPicture } from '../../../src/renderer/canvas/layout-picture'
import { pick } from '../../../src/renderer/canvas/pick'
import { takenApart } from '../../../src/renderer/canvas/taken-apart'
import { nearestTurn, turnAbout } from '../../../src/renderer/canvas/turns'
import { blockMesh, cupMesh, meshLayout } from '../../meshes'

const layout = meshLayout([
  [cupMesh(), [0, 0, 0], turnMatrix(3, 90)],
  [blockMesh(2), [0, 0, 0]],
])
const placed = { problem: layout.problem, arrangement: toArrangement(layout.problem, 2, layout.placements) }

it('picks the face that is seen: through an opening, and behind a section plane', () => {
  const picture = layoutPicture(placed)
  const down = (x: number) => pick(picture, { origin: [x, 0.1, 0], direction: [0, 0, -1] })
  expect(down(0.5)).toMatchObject({ item: 1, point: [0.5, 0.1, expect.closeTo(1)] })
  expect(down(3)).toMatchObject({ item: 0, point: [3, 0.1, expect.closeTo(-4)] })
  expect(down(6)).toBeUndefined()
  const sideways = { origin: [0, 0.1, 0.2], direction: [-1, 0, 0] }
  expect(pick(picture, sideways)!.faceNormal![1]).toBeCloseTo(-1)
  expect(pick(picture, sideways, { normal: [1, 0, 0], offset: 2 })!.item).toBe(1)
})

it('shows the parts that are left, with the next on its way', () => {
  const { steps } = takeApart(layout)
  const heights = (progress: number) =>
    layoutPicture(takenApart(placed, steps, progress)).shapes.map(({ item, translation }) => [
      item,
      translation[2],
    ])
  expect(heights(0.5)).toEqual([
    [0, 0],
    [1, 25],
  ])
  expect(heights(1)).toEqual([[0, 0]])
  expect(heights(2)).toEqual([])
})

it('turns an upright part about z alone', () => {
  expect(nearestTurn('upright', identity(3), turnAbout(3, 2, 90))).toEqual(turnAbout(3, 2, 90))
  expect(nearestTurn('upright', identity(3), turnAbout(3, 0, 40))).toEqual(identity(3))
})

it('marks the rim of a flat face, without the edges between its triangles', () => {
  const block = layoutPicture(placed).shapes[1]
  const rim = rimOfFace({ ...block, translation: [0, 0, 5] }, [0.5, 0.1, 6], [0, 0, 1])
  expect(rim.map(([from, to]) => [from[2], Math.hypot(from[0] - to[0], from[1] - to[1])])).toEqual(
    Array(4).fill([6, 2]),
  )
})

it('keeps a part on the bed when it, or the build volume, takes another height', () => {
  const job = (side: number, height: number): Problem => ({
    ...layout.problem,
    objective: 'min-sheets',
    onFloor: true,
    container: { shape: 'box', size: [20, 20, height] },
    objects: [{ id: 'block', mesh: blockMesh(side), packBy: 'mesh' }],
  })
  const problem = job(2, 10)
  const arrangement = toArrangement(problem, 1, [placeByPose(problem.objects[0], identity(3), [3, 0, -4])])
  const placeIn = (next: Problem) =>
    toPlacements(next, carryOver({ problem, arrangement }, next))[0].translation
  expect([job(6, 10), job(2, 30)].map(placeIn)).toEqual([
    [3, 0, -2],
    [3, 0, -14],
  ])
})
