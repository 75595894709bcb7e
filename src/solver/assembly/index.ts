// The solver's inner loops, in AssemblyScript. `../spheres/kernel.ts` is their host.
export { foldTurns, placeBody } from './bodies'
export { evaluate, evaluations } from './energy'
export { beginDescent, descend } from './lbfgs'
export { setDimension } from './memory'
export { forgetNeighbours, pairCount } from './neighbours'
export { obstruction, settleProbe, strainOf } from './probe'
export * from './state'
export { tally } from './tally'
