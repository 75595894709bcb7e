import type { PackObject, Problem } from './problem'

export interface Gaps {
  between(first: PackObject, second: PackObject): number
  /** To the wall and to zones. */
  wall(object: PackObject): number
  largestBetween: number
}

/** The gaps that a layout must keep. Under `max-clearance` each is the layout's value. */
export function requiredGaps(problem: Problem, value: number): Gaps {
  if (problem.objective === 'max-clearance')
    return { between: () => value, wall: () => value, largestBetween: value }
  const { between = 0, wall = 0, pairs = [] } = problem.clearance ?? {}
  const partners = new Map<string, Map<string, number>>()
  for (const { objects, gap } of pairs) {
    for (const [id, other] of [objects, objects.toReversed()]) {
      partners.set(id, (partners.get(id) ?? new Map<string, number>()).set(other, gap))
    }
  }
  return {
    between: (first, second) => partners.get(first.id)?.get(second.id) ?? between,
    wall: (object) => object.wallClearance ?? wall,
    largestBetween: pairs.reduce((largest, { gap }) => Math.max(largest, gap), between),
  }
}
