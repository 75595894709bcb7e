import { describe, expect, it } from 'vitest'
import { identity, turnMatrix, type Matrix } from '../../../src/geometry/math/matrix'
import { Random } from '../../../src/geometry/math/random'
import type { Vector } from '../../../src/geometry/math/vector'
import type { PackObject, Problem } from '../../../src/model/problem'
import {
  blockMesh,
  cupMesh,
  insideOut,
  joined,
  meshPart,
  meshProblem,
  randomTurn,
  shifted,
  type Posed,
} from '../../meshes'
import { ball, faults, ON_EDGE, ORIGIN, tilted } from './posed-meshes'

describe('a mesh', () => {
  const turn = randomTurn(new Random(3))

  it('may fill a hollow exactly, but not sink into its floor or its side', () => {
    const inCup = (translation: Vector): string[] =>
      faults(
        tilted(
          [
            [cupMesh(), ORIGIN],
            [blockMesh(8), translation],
          ],
          turn,
        ),
      )
    expect(inCup(ORIGIN)).toEqual([])
    expect(inCup([0, 0, -1e-9])).toEqual(['part0 overlaps part1'])
    expect(inCup([1e-9, 0, 3])).toEqual(['part0 overlaps part1'])
  })

  it('overlaps its own double, and what lies wholly inside it', () => {
    for (const clearance of [{}, { between: 0.1 }]) {
      for (const inner of [
        blockMesh(4),
        blockMesh(1),
        joined(shifted(blockMesh(3), [9, 0, 0]), blockMesh(1)),
      ])
        expect(
          faults(
            [
              [blockMesh(4), ORIGIN],
              [inner, ORIGIN],
            ],
            { clearance },
          ),
        ).toEqual(['part0 overlaps part1'])
    }
  })

  it('is solid where it is inside out, has a hole, or has shells that overlap', () => {
    const { positions, indices } = blockMesh(4)
    for (const mesh of [
      insideOut(blockMesh(4)),
      { positions, indices: indices.slice(3) },
      joined(blockMesh(4), shifted(blockMesh(4), [1, 1, 1])),
    ]) {
      expect(
        faults([
          [mesh, ORIGIN],
          [blockMesh(1), [0.5, 0.5, 0.5]],
        ]),
      ).toEqual(['part0 overlaps part1'])
      expect(
        faults(
          tilted(
            [
              [mesh, ORIGIN],
              [blockMesh(1), [-2.5, 0, 0]],
            ],
            turn,
          ),
        ),
      ).toEqual([])
    }
  })

  it('may touch another when both are drawn far from the origin', () => {
    const far = [1e7, -2e7, 3e7]
    const at = (x: number): Posed => [shifted(blockMesh(2), far), [x - far[0], -far[1], -far[2]]]
    expect(faults(tilted([at(0), at(2)], turn))).toEqual([])
    expect(faults(tilted([at(0), at(1.999)], turn))).toHaveLength(1)
  })

  it('keeps its gap in a straight line, from corner to corner', () => {
    const pair: Posed[] = [
      [blockMesh(2), ORIGIN],
      [blockMesh(2), [3, 4, 4]],
    ]
    expect(faults(pair, { clearance: { between: 3 } })).toEqual([])
    expect(faults(pair, { clearance: { between: 3.5 } })).toEqual(['part0 is 0.5 too close to part1'])
  })

  it('stays inside a box, a cylinder and a ball, with its margin', () => {
    const mesh = blockMesh(6, 8, 24)
    const containers = (size: number): Problem['container'][] => [
      { shape: 'box', size: [2 * (3 + size), 99, 99] },
      { shape: 'cylinder', radius: 5 + size, height: 99 },
      { shape: 'cylinder', radius: 99, height: 2 * (12 + size) },
      { shape: 'ball', radius: 13 + size },
    ]
    const inside = (container: Problem['container']): string[] =>
      faults([[mesh, ORIGIN]], { container, clearance: { wall: 1 } })
    for (const container of containers(1)) expect(inside(container)).toEqual([])
    for (const container of containers(0.75))
      expect(inside(container)).toEqual(['part0 passes the margin to the wall by 0.25'])
  })

  it('keeps clear of zones and spheres, which may lie in its hollow', () => {
    const zoned = (radius: number): string[] =>
      faults([[cupMesh(), ORIGIN]], { zones: [{ center: ORIGIN, radius }] })
    expect(zoned(4)).toEqual([])
    expect(zoned(4.5)).toEqual(['part0 overlaps zones[0] by 0.5'])
    expect(
      faults([
        [cupMesh(), ORIGIN],
        [ball(4), ORIGIN],
      ]),
    ).toEqual([])
    expect(
      faults([
        [blockMesh(9), ORIGIN],
        [ball(1), ORIGIN],
      ]),
    ).toEqual(['part0 overlaps ball'])
  })

  it('stands on the floor if it must, whatever the margin', () => {
    const standing = (z: number): string[] =>
      faults([[blockMesh(2), [0, 0, z]]], { onFloor: true, clearance: { wall: 5 } })
    expect(standing(-49)).toEqual([])
    expect(standing(-44)).toEqual(['part0 is off the floor by 5'])
    expect(standing(-50)).toEqual(['part0 passes the wall by 1'])
  })

  it('takes only the turns that it may, and stays on its pin', () => {
    const turned = (more: Partial<PackObject>, matrix: Matrix): string[] =>
      faults([[meshPart('a', blockMesh(1), more), ORIGIN, matrix]])
    const only = (turns: 'quarter' | 'upright'): Partial<PackObject> => ({ motion: { kind: 'rigid', turns } })
    expect([...turned(only('quarter'), ON_EDGE), ...turned(only('upright'), turnMatrix(3, 30))]).toEqual([])
    expect(turned(only('quarter'), turnMatrix(3, 30))).toEqual(['a is turned by other than quarter turns'])
    expect(turned(only('upright'), ON_EDGE)).toEqual(['a is tilted, but must stay upright'])
    expect(turned({}, turnMatrix(3, 0, true))).toEqual(['a is mirrored, which its motion does not allow'])
    expect(turned({ pinned: [{ matrix: ON_EDGE }] }, ON_EDGE)).toEqual([])
    expect(turned({ pinned: [{ matrix: ON_EDGE }] }, identity(3))).toEqual([
      'no copy of "a" is where pinned[0] puts it',
    ])
  })

  it('balances by its centre of mass, and by its own weight if it has one', () => {
    const balance = { tolerance: 0 }
    // The cup is 1000 less a hollow of 576, whose middle lies at z = 0.5.
    expect(faults([[cupMesh(), [0, 0, 288 / 424]]], { balance })).toEqual([])
    expect(faults([[cupMesh(), ORIGIN]], { balance })).toEqual([
      'the centre of gravity is 0.679 too far from its target',
    ])
    const heavy = meshPart('heavy', blockMesh(1), { weight: 24 })
    expect(
      faults(
        [
          [blockMesh(2), [-6, 0, 0]],
          [heavy, [2, 0, 0]],
        ],
        { balance },
      ),
    ).toEqual([])
  })
})

describe('the rules of a mesh job', () => {
  const cube = meshPart('cube', blockMesh(1))

  it('leave a mesh without packBy to its spheres', () => {
    const covered = { id: 'covered', mesh: blockMesh(1), spheres: [{ radius: 1 }] }
    expect(
      faults([
        [covered, ORIGIN],
        [{ ...covered, id: 'other' }, [1.5, 0, 0]],
      ]),
    ).toEqual(['covered overlaps other by 0.5'])
    expect(() => meshProblem([covered], { onFloor: true })).toThrow(/onFloor has a meaning only when/)
  })

  it.each<[Partial<PackObject>, Partial<Problem>, RegExp]>([
    [
      { mesh: { ...blockMesh(1), indices: blockMesh(1).indices.slice(12) } },
      {},
      /objects\[0\]\.mesh is open/,
    ],
    [{ packBy: undefined }, {}, /needs spheres or "packBy": "mesh"/],
    [{ motion: { kind: 'rigid', mirror: true } }, {}, /mirror cannot be set for a mesh/],
    [{ motion: { kind: 'rigid', turns: 'upright', angles: [0] } }, {}, /either turns or angles/],
    [{}, { objective: 'max-scale' }, /cannot be max-scale when parts are packed by their meshes/],
    [{}, { norm: 3, zones: [{ center: ORIGIN, radius: 1 }] }, /norm must be 2/],
    [{}, { container: { shape: 'ball', radius: 5 }, onFloor: true }, /a ball has no floor/],
  ])('refuse what has no meaning: %#', (object, problem, message) => {
    expect(() => meshProblem([{ ...cube, ...object }], problem)).toThrow(message)
  })
})
