import { original } from 'immer'
import type { ReactNode } from 'react'
import type { Norm } from '../../model/norm/norm'
import { Issue } from '../controls/Issue'
import { Note, Section } from '../controls/Section'
import { whyNot } from '../edits/conflicts'
import { dependsOnNorm, withNorm } from '../edits/covers'
import { describeNorm } from '../edits/norms'
import type { Change } from '../state/document'
import { NormFields } from './NormFields'
import { useProblem } from './use-problem'

const normChange = (norm: Norm): Change => ({
  label: 'Change shape',
  problem: (draft) => void Object.assign(draft, withNorm(original(draft), norm)),
})

/** The norm: the shape of every sphere that has none of its own. */
export function ShapePicker(): ReactNode {
  const problem = useProblem()
  const { norm, dimension } = problem
  const isFixed = problem.objects.some(dependsOnNorm)
  return (
    <Section title="Shape of all spheres" summary={describeNorm(norm, dimension)}>
      {isFixed ? (
        <Note>
          Imported parts were fitted with spheres of this shape, so it stays. To use another, choose it first
          and then import.
        </Note>
      ) : (
        <>
          <NormFields
            norm={norm}
            dimension={dimension}
            changeTo={normChange}
            whyNotNorm={(other) => whyNot(problem, { norm: other })}
          />
          <Issue place="norm" />
        </>
      )}
    </Section>
  )
}
