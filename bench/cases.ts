// Best-known values and whom they are from. Only the benchmarks know them.
import type { Problem } from '../src/model/problem'
import { problemWith } from '../test/small-problems'

export interface Case {
  name: string
  problem: Problem
  bestKnown: number
  source: string
  /** The relative gap that counts as a hit. */
  goal: number
  seconds: number
}

export const problemOf = (
  dimension: number,
  norm: number | 'inf',
  objects: object[],
  container: object = { shape: 'ball' },
): Problem => problemWith({ dimension, norm, container, objects })

export const equal = (count: number): object[] => [{ id: 'unit', quantity: count, spheres: [{ radius: 1 }] }]

/** Radii 1 to `count`. */
export const graded = (count: number): object[] =>
  Array.from({ length: count }, (_, k) => ({ id: `r${k + 1}`, spheres: [{ radius: k + 1 }] }))

/** Twenty radii from 1 to 2. */
export const mixed = (count: number): object[] =>
  Array.from({ length: 20 }, (_, k) => ({
    id: `size${k}`,
    quantity: count / 20,
    spheres: [{ radius: 1 + k / 19 }],
  }))

const FAMILIES: Record<string, (count: number) => Problem> = {
  'circles-in-circle': (count) => problemOf(2, 2, equal(count)),
  'circles-in-square': (count) => problemOf(2, 2, equal(count), { shape: 'box', size: [null, null] }),
  'spheres-in-cube': (count) => problemOf(3, 2, equal(count), { shape: 'box', size: [null, null, null] }),
  'spheres-in-sphere': (count) => problemOf(3, 2, equal(count)),
  'graded-circles': (count) => problemOf(2, 2, graded(count)),
  'graded-spheres': (count) => problemOf(3, 2, graded(count)),
  '4d-spheres': (count) => problemOf(4, 2, equal(count)),
  'graded-squares': (count) => problemOf(2, 'inf', graded(count)),
  'graded-diamonds': (count) => problemOf(2, 1, graded(count)),
  cubes: (count) => problemOf(3, 'inf', equal(count)),
  'p3-equal': (count) => problemOf(2, 3, equal(count)),
  'p6-equal': (count) => problemOf(2, 6, equal(count)),
  'p1.5-graded': (count) => problemOf(2, 1.5, graded(count)),
  'p4-3d-equal': (count) => problemOf(3, 4, equal(count)),
}

const ROWS: [
  family: string,
  count: number,
  bestKnown: number,
  goal: number,
  seconds: number,
  source: string,
][] = [
  ['circles-in-circle', 31, 6.29150262213, 1e-7, 5, 'Packomania 2022'],
  ['circles-in-circle', 50, 7.94751527478, 1e-7, 2, 'Packomania 2022'],
  ['circles-in-circle', 100, 11.0821497243, 1e-7, 5, 'Packomania 2022'],
  ['circles-in-circle', 200, 15.4632748785, 1e-5, 30, 'Packomania 2022'],
  ['circles-in-circle', 500, 24.1312529426, 0.003, 30, 'Zhou et al. 2023'],
  ['circles-in-circle', 1000, 33.9457725483, 0.005, 60, 'Zhou et al. 2023'],
  ['circles-in-circle', 5000, 75.0563585417, 0.01, 60, 'Packomania 2022'],
  ['circles-in-square', 50, 14.0100949164, 1e-7, 5, 'Packomania 2023'],
  ['circles-in-square', 100, 19.4548472528, 0.0005, 30, 'Packomania 2023'],
  ['circles-in-square', 200, 27.3128531535, 0.0005, 30, 'Packomania 2023'],
  ['spheres-in-cube', 50, 7.35540130717, 0.0001, 30, 'Lai et al. 2023'],
  ['spheres-in-cube', 90, 8.827500618947, 1e-6, 30, 'Lai et al. 2023'],
  ['spheres-in-cube', 100, 8.97808335282, 0.001, 30, 'Lai et al. 2023'],
  ['spheres-in-sphere', 100, 5.63865865831, 1e-7, 30, 'Müller'],
  ['graded-circles', 15, 38.8379955, 1e-7, 2, 'Ye et al. 2013'],
  ['graded-circles', 20, 58.40056747, 1e-7, 30, 'Ye et al. 2013'],
  ['graded-circles', 30, 104.54036376, 0.0015, 30, 'Packomania 2013'],
  ['graded-circles', 50, 220.56540026, 0.0035, 30, 'Packomania 2013'],
  ['graded-circles', 200, 1726.24032145, 0.006, 60, 'Müller'],
  ['graded-spheres', 20, 44.2556606126, 0.001, 30, 'Müller'],
  ['graded-spheres', 50, 140.584096239, 0.003, 30, 'Müller'],
  ['4d-spheres', 38, 3.32611210414, 0.0001, 30, 'Packomania 2026'],
  ['graded-squares', 13, 30, 1e-7, 10, 'OEIS A005842'],
  ['graded-diamonds', 17, 43, 1e-7, 30, 'OEIS A005842'],
  ['graded-squares', 25, 75, 1e-7, 30, 'OEIS A005842'],
  ['cubes', 64, 4, 1e-7, 5, 'exact'],
  ['p3-equal', 50, 7.84634909, 1e-7, 5, 'plain search'],
  ['p6-equal', 30, 5.99018549, 1e-7, 10, 'plain search'],
  ['p1.5-graded', 20, 57.61169719, 1e-7, 30, 'plain search'],
  ['p4-3d-equal', 40, 4.06341186, 1e-7, 15, 'plain search'],
]

export const CASES: Case[] = ROWS.map(([family, count, bestKnown, goal, seconds, source]) => ({
  name: `${family}-${count}`,
  problem: FAMILIES[family](count),
  bestKnown,
  goal,
  seconds,
  source,
}))
