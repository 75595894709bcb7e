import { randomUUID } from 'node:crypto'
import { toJson } from '../../src/ipc/wire'
import { flatten } from '../../src/main/flat-layout'
import { makeLayout } from '../../src/model/layout'
import type { Problem } from '../../src/model/problem'

export const discs = (quantity: number, more: Partial<Problem> = {}): Problem => ({
  format: 'normnest-problem',
  version: 1,
  name: 'Discs',
  dimension: 2,
  norm: 2,
  objective: 'min-container',
  container: { shape: 'ball' },
  objects: [{ id: 'disc', quantity, spheres: [{ radius: 1 }] }],
  ...more,
})

/** Spheres that all differ: the search goes on finding better layouts for a long time. */
export const gradedDiscs = (count: number): Problem =>
  discs(0, {
    objects: Array.from({ length: count }, (_, k) => ({ id: `d${k}`, spheres: [{ radius: 1 + k / count }] })),
  })

/** Two unit discs, `x` to either side of the origin. They overlap if it is below 1. */
export function pairLayout(x = 1) {
  const matrix = [
    [1, 0],
    [0, 1],
  ]
  const at = (center: number[]) => ({ object: 'disc', centers: [center], matrix, translation: center })
  return makeLayout(discs(2), x + 1, [at([-x, 0]), at([x, 0])])
}

export const newProject = (name: string) => ({ project: { name, problem: toJson(discs(2)) }, runs: [] })

export const newRun = (projectId: string, x = 1) => ({
  run: {
    id: randomUUID(),
    projectId,
    createdAt: Date.now(),
    kind: 'solve' as const,
    ending: 'time',
    density: 0.5,
    seconds: 1.5,
    iterations: 12,
    seed: 7,
    history: [{ seconds: 0.25, value: x + 1 }],
  },
  layout: flatten(pairLayout(x)),
})
