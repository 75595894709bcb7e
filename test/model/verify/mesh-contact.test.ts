import { describe, expect, it } from 'vitest'
import { identity, type Matrix } from '../../../src/geometry/math/matrix'
import { Random } from '../../../src/geometry/math/random'
import type { Mesh } from '../../../src/geometry/mesh/mesh'
import { allowedTurns } from '../../../src/model/norm/symmetry'
import {
  block,
  blockMesh,
  cageMesh,
  cupMesh,
  meshOf,
  meshPart,
  meshProblem,
  randomTurn,
  ringMesh,
  Solids,
  type Posed,
} from '../../meshes'
import { faults, LOOSE, ORIGIN, placed, tilted } from './posed-meshes'

function randomPolycube(random: Random): Mesh {
  const cells = Array.from({ length: 7 }, () =>
    block(1, 1, 1).translate([random.below(3), random.below(3), random.below(2)]),
  )
  return meshOf(Solids.union(cells))
}

describe('meshes against manifold-3d', () => {
  const shapes = [ringMesh(4, 2), cupMesh(), cageMesh(6), blockMesh(1, 2, 3), blockMesh(0.2, 0.2, 14)]

  it('overlap exactly when their intersection has volume, and keep the gap that it measures', () => {
    const random = new Random(1)
    const seen = { overlapping: 0, apart: 0 }
    for (let round = 0; round < 200; round++) {
      const pair = [0, 1].map((): Required<Posed> => [
        random.pick(shapes),
        ORIGIN.map(() => random.between(-4, 4)),
        randomTurn(random),
      ])
      const [first, second] = pair.map(([mesh, translation, matrix]) =>
        placed(mesh as Mesh, translation, matrix),
      )
      const overlaps = first.intersect(second).volume() > 0
      seen[overlaps ? 'overlapping' : 'apart']++
      expect(faults(pair, LOOSE)).toEqual(overlaps ? ['part0 overlaps part1'] : [])
      if (overlaps) continue
      const gap = first.minGap(second, 30)
      expect(faults(pair, { ...LOOSE, clearance: { between: gap - 1e-8 } })).toEqual([])
      expect(faults(pair, { ...LOOSE, clearance: { between: gap + 1e-8 } })).toHaveLength(1)
    }
    expect(Math.min(seen.overlapping, seen.apart)).toBeGreaterThan(40)
  })

  it('tell touching from overlapping where every face lies in the plane of another', () => {
    const random = new Random(2)
    const quarter = meshPart('any', blockMesh(1), { motion: { kind: 'rigid', turns: 'quarter' } })
    const turns = allowedTurns(meshProblem([quarter]), quarter) as Matrix[]
    expect(turns).toHaveLength(24)
    const seen = { overlapping: 0, touching: 0 }
    for (let round = 0; round < 300; round++) {
      const pair = [0, 1].map((): Required<Posed> => [
        randomPolycube(random),
        ORIGIN.map(() => random.below(3) / (1 + (round % 2))),
        random.pick(turns),
      ])
      const [first, second] = pair.map(([mesh, translation, matrix]) =>
        placed(mesh as Mesh, translation, matrix),
      )
      const overlaps = first.intersect(second).volume() > 1e-6
      if (overlaps || first.minGap(second, 1) === 0) seen[overlaps ? 'overlapping' : 'touching']++
      for (const turn of [identity(3), randomTurn(random)])
        expect(faults(tilted(pair, turn), LOOSE)).toEqual(overlaps ? ['part0 overlaps part1'] : [])
    }
    expect(Math.min(seen.overlapping, seen.touching)).toBeGreaterThan(40)
  })
})
