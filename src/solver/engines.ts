import { isOutlineJob, type Problem } from '../model/problem'
import type { Search } from './search'

/** Loads only the engine that the problem needs. */
export async function engineFor(problem: Problem): Promise<Search> {
  if (isOutlineJob(problem)) return (await import('./outlines')).searchOutlines
  return (await import('./spheres')).searchSpheres
}
