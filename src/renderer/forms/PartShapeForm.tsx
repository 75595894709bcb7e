import type { ReactNode } from 'react'
import type { Norm } from '../../model/norm/norm'
import { spheresOf } from '../../model/problem'
import { Issue } from '../controls/Issue'
import { Section } from '../controls/Section'
import { Check } from '../controls/choices'
import { whyNotParts } from '../edits/conflicts'
import { ANY_OTHER_NORM, describeNorm } from '../edits/norms'
import { edit, type Change } from '../state/document'
import { useEditor } from '../state/editor'
import { indicesOf, type ActivePart } from '../state/shown'
import { NormFields } from './NormFields'
import { sharedBy } from './mixed'
import { useProblem } from './use-problem'

/** The shape of the selected spheres while a part is drawn, and otherwise of all spheres of the selected parts. */
export function PartShapeForm({ parts }: { parts: ActivePart[] }): ReactNode {
  const problem = useProblem()
  const { norm: common, dimension } = problem
  const selected = useEditor(({ mode, spheres }) =>
    mode === 'part' && spheres.length > 0 ? spheres : undefined,
  )
  const places = parts.flatMap(({ object, index }) =>
    spheresOf(object).flatMap((sphere, k) => (selected?.includes(k) === false ? [] : [{ sphere, index, k }])),
  )
  if (places.length === 0 || dimension > 3) return null
  const hasOwn = sharedBy(places, ({ sphere }) => sphere.norm !== undefined).value
  const { isMixed } = sharedBy(places, ({ sphere }) => JSON.stringify(sphere.norm))
  const norm = places.find(({ sphere }) => sphere.norm !== undefined)?.sphere.norm
  const changeTo = (changed?: Norm): Change => ({
    label: 'Change own shape',
    problem: (draft) => places.forEach(({ index, k }) => (spheresOf(draft.objects[index])[k].norm = changed)),
  })
  const whyNotNorm = (own: Norm): string | undefined =>
    whyNotParts(problem, indicesOf(parts), (object) => ({
      spheres: object.spheres?.map((sphere, k) =>
        selected?.includes(k) === false ? sphere : { ...sphere, norm: own },
      ),
    }))
  const summary = isMixed ? 'Mixed' : norm === undefined ? 'As all spheres' : describeNorm(norm, dimension)
  return (
    <Section title="Own shape" summary={summary}>
      <Check
        label={selected ? 'The selection has its own shape' : 'This part has its own shape'}
        checked={hasOwn}
        refusal={hasOwn === false ? whyNotNorm(ANY_OTHER_NORM) : undefined}
        onChange={(isOn) => edit(changeTo(isOn ? (norm ?? common) : undefined))}
      />
      {norm !== undefined && (
        <NormFields
          prefix="Own"
          norm={norm}
          dimension={dimension}
          changeTo={changeTo}
          whyNotNorm={whyNotNorm}
        />
      )}
      <Issue place={`objects[${places[0].index}].spheres[${places[0].k}].norm`} />
    </Section>
  )
}
