import type { Manifold } from 'manifold-3d'
import { describe, expect, it } from 'vitest'
import type { Matrix } from '../../../src/geometry/math/matrix'
import { Random } from '../../../src/geometry/math/random'
import type { Vector } from '../../../src/geometry/math/vector'
import { takeApart, verifyLayout } from '../../../src/model/verify'
import {
  block,
  blockMesh,
  cageMesh,
  cupMesh,
  meshLayout,
  meshOf,
  randomTurn,
  ringMesh,
  Solids,
  type Posed,
} from '../../meshes'
import { ball, faults, LOOSE, ON_EDGE, ORIGIN, placed, tilted } from './posed-meshes'

describe('interlocks', () => {
  const LOCKED = /are interlocked/
  const ring = ringMesh(4, 1)

  it('are found in chained rings, and not in rings that only lean into each other', () => {
    const random = new Random(4)
    for (let round = 0; round < 10; round++) {
      const turn = randomTurn(random)
      const chained = tilted(
        [
          [ring, ORIGIN],
          [ring, [random.between(2, 6), 0, 0], ON_EDGE],
        ],
        turn,
      )
      expect(faults(chained)).toEqual(['part0 and part1 are interlocked: none of them can slide out'])
      expect(faults(chained, LOOSE)).toEqual([])
      expect(
        faults(
          tilted(
            [
              [ring, ORIGIN],
              [ring, [0, 0, random.between(4, 5)], ON_EDGE],
            ],
            turn,
          ),
        ),
      ).toEqual([])
    }
  })

  it('are found in a caged ball and a sealed one, but not in one that passes the window', () => {
    const random = new Random(5)
    for (const part of [ball(2), meshOf(Solids.sphere(2, 16))]) {
      const inCage = (window: number): string =>
        faults([
          [cageMesh(window), ORIGIN, randomTurn(random)],
          [part, ORIGIN],
        ]).join()
      expect(inCage(3.5)).toMatch(LOCKED)
      expect(inCage(0)).toMatch(LOCKED)
      expect(inCage(4.001)).toBe('')
    }
  })

  it('are absent when an order exists, which takeApart gives', () => {
    const layout = meshLayout([
      [cupMesh(), ORIGIN],
      [blockMesh(8), ORIGIN],
      [blockMesh(12, 12, 2), [0, 0, 6]],
    ])
    expect(takeApart(layout).steps).toEqual(
      [2, 1, 0].map((placement) => ({ placement, direction: [0, 0, 1] })),
    )
  })

  it('name only the parts that are stuck', () => {
    const layout = meshLayout([
      [blockMesh(1), [0, 0, -20]],
      [cageMesh(1), ORIGIN],
      [blockMesh(2), ORIGIN],
    ])
    expect(verifyLayout(layout).faults).toMatchObject([{ kind: 'interlock', placements: [1, 2] }])
  })

  it('agree with manifold-3d on every step: no part sweeps through one that is left', () => {
    const random = new Random(6)
    let sideways = 0
    for (let round = 0; round < 12; round++) {
      const posed: Required<Posed>[] = []
      const solids: Manifold[] = []
      for (let tries = 0; tries < 40 && posed.length < 5; tries++) {
        const mesh = random.pick([ring, cupMesh(), blockMesh(1, 1, 6)])
        const pose: [Vector, Matrix] = [ORIGIN.map(() => random.between(-5, 5)), randomTurn(random)]
        const solid = placed(mesh, ...pose)
        if (solids.some((other) => other.intersect(solid).volume() > 0)) continue
        posed.push([mesh, ...pose])
        solids.push(solid)
      }
      const left = new Set(solids)
      for (const { placement, direction } of takeApart(meshLayout(posed)).steps) {
        left.delete(solids[placement])
        if (direction[2] < 1) sideways++
        const rest = Solids.compose([...left, block(1, 1, 1).translate([99, 9, 0])])
        for (let travel = 0.5; travel < 16; travel += 1) {
          const [x, y, z] = direction.map((value) => value * travel)
          expect(solids[placement].translate([x, y, z]).intersect(rest).volume()).toBe(0)
        }
      }
    }
    expect(sideways).toBeGreaterThan(0)
  })
})
