import type { Random } from '../../geometry/math/random'
import type { Problem } from '../../model/problem'
import { PERTURBATIONS, type Perturbation } from './moves/perturbations'
import { Scene } from './scene/scene'
import { crystallise, suitsCrystal } from './starts/crystallise'
import { stackToFit, suitsStack } from './starts/stack'
import type { System } from './system/system'

/** What an engine brings to this search: its geometry, its kicks and its ordered starts. All else is shared. */
export interface Variant {
  sceneOf(problem: Problem): Scene
  perturbations: Perturbation[]
  suitsCrystal(system: System): boolean
  /** Starts from the best of some ordered layouts, near the system's present size. Returns whether there was any. */
  crystallise(system: System, random: Random, pieces: number): boolean
  /** Lays out a start that takes no time and is often valid as it stands. Returns whether there is one. */
  stack?(system: System, random: Random): boolean
}

export const PLAIN_SPHERES: Variant = {
  sceneOf: (problem) => new Scene(problem),
  perturbations: PERTURBATIONS,
  suitsCrystal,
  crystallise,
  stack: (system, random) => suitsStack(system) && stackToFit(system, random),
}
