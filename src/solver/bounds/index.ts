import type { Bound, Misfit } from '../../model/layout'
import type { Problem } from '../../model/problem'
import { assessCount } from './counts'
import { assessLength } from './lengths'
import { pinConflict } from './pins'
import { survey } from './survey'

/** What can be proven about a problem in a moment, before any search. */
export interface Assessment {
  bound: Bound
  /** Under `max-count` and `min-sheets`, the objects that are left out because they can never fit. */
  misfits: Misfit[]
  /** Set only with a proof that no valid layout exists: that proof, in a sentence. */
  impossible?: string
}

export function assess(problem: Problem): Assessment {
  const isCounted = problem.objective === 'max-count' || problem.objective === 'min-sheets'
  const assessment = (isCounted ? assessCount : assessLength)(survey(problem))
  const impossible = assessment.impossible ?? pinConflict(problem, assessment.bound.value)
  return impossible ? { ...assessment, impossible } : assessment
}
