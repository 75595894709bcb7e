import { PROOF_TOLERANCE, type Bound } from '../../model/layout'
import { isMinimised, type Problem } from '../../model/problem'
import { formatNumber, formatPercent } from '../text/numbers'
import { formatValue, valueName } from '../text/words'

const DIGITS = 7

export interface Outcome {
  value: number
  bound?: Bound
  isOptimal: boolean
}

/** What a proof has shown, and what it has not. */
export function verdictOf(
  problem: Problem,
  { value, bound, isOptimal }: Outcome,
): { title: string; text: string } {
  const measure = valueName(problem).toLowerCase()
  const found = formatValue(problem, value, DIGITS)
  const isLeast = isMinimised(problem.objective)
  if (!bound || !Number.isFinite(bound.value))
    return { title: 'Not proven.', text: `The best ${measure} found is ${found}. No bound was reached.` }
  const reason = bound.reason ? ` Proof: ${bound.reason}.` : ''
  if (isOptimal)
    return {
      title: 'Proven optimal.',
      text: `No layout has a ${isLeast ? 'smaller' : 'larger'} ${measure} than ${found}, to within ${formatNumber(100 * PROOF_TOLERANCE)}%.${reason}`,
    }
  const limit = `${isLeast ? 'below' : 'above'} ${formatValue(problem, bound.value, DIGITS)}`
  const gain = Math.abs(bound.value / value - 1)
  const better = Number.isFinite(gain) ? `A layout up to ${formatPercent(gain)} better` : 'A better layout'
  return {
    title: 'Not proven optimal.',
    text: `The best ${measure} found is ${found}, and none can be ${limit}. ${better} may or may not exist.${reason}`,
  }
}
