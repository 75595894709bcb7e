import type { Bound, Misfit } from '../../model/layout'
import { nameOf, type Problem } from '../../model/problem'

export const STAND_INS_TOO_LARGE =
  'The spheres or polygons that are packed in place of the parts do not fit, but the parts themselves may: they are smaller, or may take more turns.'

/** Enough digits to tell a scale from 1, rounded to the side on which the figure stays true. */
function shownScale(scale: number, round: (value: number) => number): number {
  const leadingNines = Math.ceil(-Math.log10(Math.max(1e-12, 1 - scale)))
  const factor = 10 ** Math.max(4, leadingNines + 2)
  return round(scale * factor) / factor
}

export function misfitSentence({ objects }: Problem, [{ object: id, reason }, ...others]: Misfit[]): string {
  const object = objects.find((candidate) => candidate.id === id)
  const more = others.length > 0 ? ` Nor can ${others.length} more of the parts.` : ''
  return `"${object ? nameOf(object) : id}" can never fit: ${reason}.${more}`
}

export function boundSentence(problem: Problem, whole: number, { value, reason }: Bound): string {
  const limit =
    problem.objective === 'max-count'
      ? `At most ${value} of the ${whole} copies fit`
      : (problem.job ?? 'study') === 'study'
        ? `No scale above ${shownScale(value, Math.ceil)} fits`
        : `The parts would have to shrink to ${shownScale(value, Math.ceil)} of their size, or less`
  return `${limit}. That follows from ${reason}.`
}

export const reachedSentence = ({ objective }: Problem, whole: number, value: number): string =>
  objective === 'max-count'
    ? `The best layout holds ${value} of the ${whole} copies.`
    : `The best scale reached was ${shownScale(value, Math.floor)}.`
