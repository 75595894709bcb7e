import type { Problem } from '../model/problem'
import type { Search } from './search'

/** Loads only the engine that the problem needs. */
export async function engineFor(problem: Problem): Promise<Search> {
  throw new Error(`No engine packs ${problem.name ?? 'this problem'}`)
}
