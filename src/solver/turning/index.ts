import { containerOf } from '../../model/problem'
import { engineOf } from '../spheres'
import type { Variant } from '../spheres/variant'
import { TURNING_PERTURBATIONS } from './moves'
import { TurningScene } from './scene'
import { hasOneSphere, layCrystal } from './starts/crystal'
import { stackBoxes, stackToFit } from '../spheres/starts/stack'
import { TUNING } from './tuning'

const TURNING: Variant = {
  sceneOf: (problem) => new TurningScene(problem),
  perturbations: TURNING_PERTURBATIONS,
  suitsCrystal: (system) => containerOf(system.scene.problem).shape === 'box' || hasOneSphere(system),
  crystallise(system, random, pieces) {
    const mayStack = containerOf(system.scene.problem).shape === 'box'
    const isStacked = !hasOneSphere(system) || (mayStack && random.next() < TUNING.stackShare)
    return isStacked ? stackBoxes(system, random, 2 * pieces) : layCrystal(system, random, pieces)
  },
  stack: (system, random) => system.scene.problem.container?.shape === 'box' && stackToFit(system, random),
}

/** The engine for spheres that turn or differ in shape: the sphere search, on a kernel of separating axes. */
export const turningEngine = engineOf(TURNING)
