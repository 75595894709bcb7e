import order from '../../../resources/examples/index.json'
import type { Layout } from '../../model/layout'
import type { Problem } from '../../model/problem'
import type { Known } from '../research/known'

const problems = import.meta.glob<Problem>(['../../../resources/examples/*.json', '!**/index.json'], {
  eager: true,
  import: 'default',
})
const layouts = import.meta.glob<Layout>('../../../resources/examples/solved/*.json', { import: 'default' })

export interface Example {
  id: string
  group: string
  problem: Problem
  /** Where the job comes from, in a few words. */
  origin: string
  known(): Promise<Known | undefined>
}

const solvedLayout = (id: string): Promise<Layout> | undefined =>
  layouts[`../../../resources/examples/solved/${id}.json`]?.()

/** For an example with no published value. */
async function ownBest(id: string): Promise<Known | undefined> {
  const layout = await solvedLayout(id)
  if (!layout) return undefined
  const isOptimal = layout.status === 'optimal'
  const credit = isOptimal
    ? `Proven by NormNest: ${layout.boundReason}.`
    : 'The best that NormNest has found. We know of no published value.'
  return { value: layout.value, isOptimal, isOwn: true, credit }
}

export const EXAMPLES = order.map(({ id, group, origin = 'Made for NormNest', known }): Example => {
  const problem = problems[`../../../resources/examples/${id}.json`]
  return {
    id,
    group,
    problem,
    origin,
    known: async () => known ?? ownBest(id),
  }
})
