import { Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { clearanceForGap, straightLineGap } from '../../model/norm/support'
import { nameOf, type Clearance, type Problem } from '../../model/problem'
import { hasStraightGaps, jobKindOf } from '../../model/shape'
import { Button } from '../controls/Button'
import { Issue } from '../controls/Issue'
import { LengthField } from '../controls/NumberField'
import { Note, Row, Section } from '../controls/Section'
import { Check, Select, type Choice } from '../controls/choices'
import { formatLength } from '../text/numbers'
import { setter, useProblem } from './use-problem'

type Pair = NonNullable<Clearance['pairs']>[number]

/** A list of more parts than this is too long to choose from. */
const MOST_CHOICES = 500

interface GapProps {
  label: string
  hint?: string
  value: number | undefined
  place: string
  placeholder?: string
  isMixed?: boolean
  onChange(gap: number | undefined): void
}

/** A gap is measured in the norm. Where that differs from a ruler, this says so, and offers the safe figure. */
export function GapField({
  label,
  hint,
  value,
  place,
  placeholder = '0',
  isMixed,
  onChange,
}: GapProps): ReactNode {
  const problem = useProblem()
  const { norm, dimension, units } = problem
  const straight = value && !hasStraightGaps(problem) ? straightLineGap(norm, dimension, value) : undefined
  const safe = clearanceForGap(norm, dimension, value ?? 0)
  const show = (length: number): string => formatLength(length, units, 4)
  return (
    <>
      <Row label={label} hint={hint}>
        <LengthField
          label={label}
          value={value}
          least={0}
          place={place}
          placeholder={placeholder}
          isMixed={isMixed}
          onChange={onChange}
          onClear={() => onChange(undefined)}
        />
      </Row>
      {value && straight && Math.abs(straight / value - 1) > 1e-9 ? (
        <Note>
          At least {show(straight)} in a straight line.{' '}
          {straight < value && (
            <Button
              look="quiet"
              className="link"
              label={`Use ${show(safe)} to keep ${show(value)}`}
              onClick={() => onChange(safe)}
            />
          )}
        </Note>
      ) : null}
    </>
  )
}

const setPairs = setter<Pair[]>('Change gaps', (draft, pairs) => ((draft.clearance ??= {}).pairs = pairs))

function unusedPair({ objects, clearance }: Problem): Pair['objects'] | undefined {
  const used = new Set(clearance?.pairs?.map((pair) => JSON.stringify(pair.objects.toSorted())))
  const ids = objects.slice(0, 30).map(({ id }) => id)
  const all = ids.flatMap((first, index) =>
    [...ids.slice(index + 1), first].map((second): Pair['objects'] => [first, second]),
  )
  return all.find((pair) => !used.has(JSON.stringify(pair.toSorted())))
}

function Pairs({ problem }: { problem: Problem }): ReactNode {
  const pairs = problem.clearance?.pairs ?? []
  const unused = unusedPair(problem)
  const hasPair = (a: string, b: string): boolean =>
    pairs.some(
      ({ objects: [first, second] }) => (first === a && second === b) || (first === b && second === a),
    )
  const partsWith = (id: string, other: string): Choice<string>[] =>
    problem.objects
      .filter((object, index) => index < MOST_CHOICES || object.id === id)
      .map((object) => ({
        value: object.id,
        label: nameOf(object),
        refusal: object.id !== id && hasPair(object.id, other) ? 'That pair has its gap already.' : undefined,
      }))
  return (
    <>
      {pairs.map((pair, index) => {
        const change = (changed: Partial<Pair>): void => setPairs(pairs.with(index, { ...pair, ...changed }))
        const [first, second] = pair.objects
        return (
          <div className="card with-button" key={index}>
            <div className="stack">
              <div className="vector of-2">
                <Select
                  label={`Pair ${index + 1}, first part`}
                  value={first}
                  choices={partsWith(first, second)}
                  onChange={(id) => change({ objects: [id, second] })}
                />
                <Select
                  label={`Pair ${index + 1}, second part`}
                  value={second}
                  choices={partsWith(second, first)}
                  onChange={(id) => change({ objects: [first, id] })}
                />
              </div>
              <GapField
                label={`Pair ${index + 1} gap`}
                value={pair.gap}
                place={`clearance.pairs[${index}]`}
                onChange={(gap = 0) => change({ gap })}
              />
            </div>
            <Button
              look="icon"
              icon={X}
              label={`Remove pair ${index + 1}`}
              onClick={() => setPairs(pairs.toSpliced(index, 1))}
            />
          </div>
        )
      })}
      {unused && (
        <Button
          look="quiet"
          className="link"
          icon={Plus}
          label="Gap for one pair of parts"
          onClick={() => setPairs([...pairs, { objects: unused, gap: problem.clearance?.between ?? 0 }])}
        />
      )}
    </>
  )
}

const gapSetter = (key: 'between' | 'wall'): GapProps['onChange'] =>
  setter(
    key === 'wall' ? 'Change margin' : 'Change gap',
    (draft, gap) => ((draft.clearance ??= {})[key] = gap),
  )

export function GapsForm(): ReactNode {
  const problem = useProblem()
  const { clearance, objective, partsInHoles } = problem
  return (
    <Section title="Gap and margin">
      {objective === 'max-clearance' && !clearance ? (
        <Note>
          This goal finds the widest spacing that all parts can keep, as their gap and as their margin.
        </Note>
      ) : (
        <>
          <GapField
            label="Gap"
            hint="Between two parts."
            value={clearance?.between}
            place="clearance.between"
            onChange={gapSetter('between')}
          />
          <GapField
            label="Margin"
            hint="Between a part and the edge, or a keep-out zone."
            value={clearance?.wall}
            place="clearance.wall"
            onChange={gapSetter('wall')}
          />
          <Pairs problem={problem} />
        </>
      )}
      {(jobKindOf(problem) === 'outline' || partsInHoles !== undefined) && (
        <Check
          label="Small parts may go into holes"
          checked={partsInHoles ?? true}
          onChange={setter(
            'Change nesting in holes',
            (draft, isAllowed) => (draft.partsInHoles = isAllowed ? undefined : false),
          )}
        />
      )}
      <Issue place="clearance" isDeep={false} />
      <Issue place="partsInHoles" />
    </Section>
  )
}
