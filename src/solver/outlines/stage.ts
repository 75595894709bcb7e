import type { Random } from '../../geometry/math/random'
import { allowedTurns } from '../../model/norm/symmetry'
import type { Problem } from '../../model/problem'
import { hasSeveralSheets } from '../../model/sheets'
import type { Budget, SearchTask } from '../search'
import type { Stages } from '../stages'
import { Job } from './job'
import { WorkBudget } from '../work-budget'
import { DETAILS, SKETCH, TUNING, type Detail } from './tuning'

/** The search at one level of detail. */
export interface Stage {
  job: Job
  random: Random
  effort: WorkBudget
}

function coarseShareOf(problem: Problem): number {
  if (hasSeveralSheets(problem)) return TUNING.coarseShareOfSheets
  const turnsFreely = problem.objects.some((object) => allowedTurns(problem, object) === 'free')
  return turnsFreely ? TUNING.coarseShare : TUNING.coarseShareOfListedTurns
}

/** Explores with coarse shapes in a few turns, which is quick, and then refines with fine shapes in any turn. */
export function stagesOf<Tools extends { budget: WorkBudget; isExact: boolean }>(
  { problem, misfits, thread }: SearchTask,
  budget: Budget,
  random: Random,
  toolsFor: (stage: Stage) => Tools,
): Stages<Tools> {
  const [details] = DETAILS.filter(({ mostKinds }) => problem.objects.length <= mostKinds)
  const begin = (detail: Detail): Tools => {
    const job = new Job(problem, misfits, detail)
    return toolsFor({ job, random, effort: new WorkBudget(budget, job.collider, TUNING.workPerIteration) })
  }
  const corners = problem.objects.reduce((sum, { outline }) => sum + (outline?.outer.length ?? 0), 0)
  return {
    sketch: thread === 0 && corners > TUNING.sketchedCorners ? () => begin(SKETCH) : undefined,
    coarse: {
      begin: () => begin(details.coarse),
      share: coarseShareOf(problem),
      iterations: TUNING.coarseIterations,
    },
    fine: () => begin(details.fine),
  }
}
