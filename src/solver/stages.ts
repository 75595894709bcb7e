import type { Arrangement } from '../model/arrangement'
import type { Results, SearchTask } from './search'
import type { StagedBudget } from './staged-budget'

/** The search for one objective. */
export interface Goal {
  /** Makes first layouts from nothing, and reports them. */
  build(): void
  /** Mends a layout with as little change as it can, and reports it. */
  settle(start: Arrangement): void
  /** Goes on from the best layout until the budget is spent. Returns true if finer shapes could gain nothing. */
  improve(isLastStage: boolean): boolean | undefined
}

/** An engine may explore with coarse shapes, which is quick, before it refines with fine ones. */
export interface Stages<Tools extends { budget: StagedBudget }> {
  /** For a job whose coarse shapes take a while to make: shapes that serve only for a first layout. */
  sketch?(): Tools
  coarse?: {
    begin(): Tools & { isExact: boolean }
    /** It ends at this share of the budget, or after this many iterations. */
    share: number
    iterations: number
  }
  fine(): Tools
}

/** Pursues a goal through an engine's stages. A run from an earlier layout has no coarse stage. */
export function runStages<Tools extends { budget: StagedBudget }>(
  { sketch, coarse, fine }: Stages<Tools>,
  goalWith: (tools: Tools) => Goal,
  { start, settle }: SearchTask,
  results: Results,
): void {
  if (sketch && !start) {
    const tools = sketch()
    tools.budget.forFree(() => goalWith(tools).build())
  }
  if (coarse && !start) {
    const tools = coarse.begin()
    const { budget } = tools
    const goal = goalWith(tools)
    budget.forFree(() => goal.build())
    if (tools.isExact && results.best()) return void goal.improve(true)
    results.log('exploring with coarse shapes')
    const isDone = budget.within(coarse.share, coarse.iterations, () => goal.improve(false))
    if (isDone || (budget.isOver() && results.best())) return
    results.log('refining with fine shapes')
  }
  const tools = fine()
  const goal = goalWith(tools)
  if (start) goal.settle(start)
  if (!results.best() || (start && !settle)) tools.budget.forFree(() => goal.build())
  if (!settle) goal.improve(true)
}
