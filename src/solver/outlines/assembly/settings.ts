// Variables that the host sets. `../tuning.ts` explains them.
import { allocate } from '../../common/assembly/memory'

@unmanaged
export class Settings {
  contactCost: f64
  wallFactor: f64
  distrust: f64
  descentSteps: f64
  descents: f64
  nearSamples: f64
  farSamples: f64
  oddForms: f64
  smallTurnTries: f64
  leastGrowth: f64
  mostGrowth: f64
  fading: f64
  fieldNodes: f64
  fieldOptimism: f64
  mapShare: f64
  eagerness: f64
  leastLookChance: f64
  hope: f64
  longestStep: f64
  tablePrice: f64
  deepPenalty: f64
  depthCost: f64
}

export const settings = changetype<Settings>(allocate(offsetof<Settings>()))

export function settingsAddress(): usize {
  return changetype<usize>(settings)
}

@unmanaged
export class MeltSettings {
  pistonShare: f64
  flightSteps: f64
  skin: f64
  friction: f64
  jumpHeat: f64
  blame: f64
  swaps: f64
  turns: f64
  hops: f64
  swapWindow: f64
  hopNodes: f64
  slideSteps: f64
  slideLeeway: f64
}

export const meltSettings = changetype<MeltSettings>(allocate(offsetof<MeltSettings>()))

export function meltSettingsAddress(): usize {
  return changetype<usize>(meltSettings)
}

/** What an overlap of this depth costs, before its weight. */
export function overlapCost(depth: f64): f64 {
  return sqrt(depth + settings.contactCost) + settings.depthCost * depth
}
