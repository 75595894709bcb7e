import type { Builder, Demand } from './builder'
import { buildColumns } from './columns'
import { buildByDropping } from './drop'
import { buildLattice, repeatedKind } from './lattice'

/** The ways to a first layout that suit a demand, the quickest first. */
export const buildersFor = (demand: Demand): Builder[] => [
  buildColumns,
  ...(repeatedKind(demand) ? [buildLattice] : []),
  buildByDropping,
]
