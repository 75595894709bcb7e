import { Plus, X } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { identity } from '../../geometry/math/matrix'
import { zeros, type Vector } from '../../geometry/math/vector'
import { LIMITS } from '../../model/limits'
import type { Norm } from '../../model/norm/norm'
import { Button } from '../controls/Button'
import { Issue } from '../controls/Issue'
import { NumberField, VectorField } from '../controls/NumberField'
import { Note, Row } from '../controls/Section'
import { TextField } from '../controls/TextField'
import { Select } from '../controls/choices'
import { ANY_OTHER_NORM, namedNorms, nameOfNorm, normOfTerms, writtenTerms, type Term } from '../edits/norms'
import { formatNumber, readNumbers } from '../text/numbers'

interface Props {
  label: string
  dimension: number
  norm: Norm
  onChange(norm: Norm): void
}

function readFacets(text: string, dimension: number): Vector[] | string {
  const facets: Vector[] = []
  for (const [index, line] of text.trim().split('\n').entries()) {
    const reading = readNumbers(line)
    if ('error' in reading || reading.values.length !== dimension)
      return `Line ${index + 1} must have ${dimension} numbers, with spaces between them.`
    if (reading.values.some((value) => Math.abs(value) > LIMITS.largestLength))
      return `Line ${index + 1} has a number that is too large.`
    facets.push(reading.values)
  }
  return facets.length > LIMITS.facets ? `There may be at most ${LIMITS.facets} lines.` : facets
}

function TermFields({
  label,
  term,
  dimension,
  onChange,
}: {
  label: string
  term: Term
  dimension: number
  onChange(term: Term): void
}): ReactNode {
  if ('facets' in term) {
    const onCommit = (text: string): string | undefined => {
      const facets = readFacets(text, dimension)
      return typeof facets === 'string' ? facets : void onChange({ facets })
    }
    const text = term.facets
      .map((facet) => facet.map((value) => formatNumber(value, 15)).join('  '))
      .join('\n')
    return (
      <TextField
        label={`${label} facets, one normal a line`}
        value={text}
        rows={Math.min(6, term.facets.length + 1)}
        onCommit={onCommit}
      />
    )
  }
  const p = term.p === 'inf' ? Infinity : term.p
  return (
    <>
      <div className="vector of-2">
        <NumberField
          label={`${label} p`}
          prefix="p"
          value={p}
          least={1}
          most={Infinity}
          onChange={(typed) => onChange({ ...term, p: typed === Infinity ? 'inf' : typed })}
        />
        <NumberField
          label={`${label} weight`}
          prefix="×"
          value={term.weight ?? 1}
          isPositive
          onChange={(weight) => onChange({ ...term, weight })}
        />
      </div>
      <VectorField
        label={`${label} axes`}
        value={term.axes ?? zeros(dimension).fill(1)}
        isPlain
        isPositive
        onChange={(axes) => onChange({ ...term, axes })}
      />
    </>
  )
}

/** Any norm at all: the largest of weighted Lp norms and of facets. */
export function NormTerms({ label, norm, dimension, onChange }: Props): ReactNode {
  const terms = writtenTerms(norm)
  const change = (changed: Term[]): void => onChange(normOfTerms(changed))
  const isFull = terms.length >= LIMITS.normTerms
  return (
    <div className="terms">
      <Note>The shape is what all of these have in common. A facet is one normal a line.</Note>
      {terms.map((term, index) => (
        <div className="card with-button" key={index}>
          <div className="stack">
            <TermFields
              label={`${label} term ${index + 1}`}
              term={term}
              dimension={dimension}
              onChange={(changed) => change(terms.with(index, changed))}
            />
          </div>
          <Button
            look="icon"
            icon={X}
            label={`Remove term ${index + 1}`}
            disabled={terms.length === 1}
            onClick={() => change(terms.toSpliced(index, 1))}
          />
        </div>
      ))}
      <div className="actions">
        <Button
          icon={Plus}
          label="Lp term"
          disabled={isFull}
          onClick={() => change([...terms, { p: 1, weight: 0.8 }])}
        />
        <Button
          icon={Plus}
          label="Facets"
          disabled={isFull}
          onClick={() => change([...terms, { facets: identity(dimension) }])}
        />
      </div>
    </div>
  )
}

interface OwnProps {
  label: string
  place?: string
  hint: string
  dimension: number
  norm: Norm | undefined
  /** It stands for several norms that differ. */
  isMixed?: boolean
  /** What stands for it while it is undefined. */
  inherited: Norm
  whyNotNorm?(norm: Norm | undefined): string | undefined
  onChange(norm: Norm | undefined): void
}

const SAME = 'As the spheres'
const CUSTOM = 'Custom'

/** A norm of the container's own, or of a linked part's. */
export function OwnNorm({
  label,
  place,
  hint,
  dimension,
  norm,
  isMixed,
  inherited,
  whyNotNorm,
  onChange,
}: OwnProps): ReactNode {
  const [wantsCustom, setCustom] = useState(false)
  const named = namedNorms(dimension)
  const value = norm === undefined ? SAME : (!wantsCustom && nameOfNorm(norm, dimension)) || CUSTOM
  const choose = (name: string): void => {
    setCustom(name === CUSTOM)
    onChange(name === CUSTOM ? (norm ?? inherited) : named.find((one) => one.name === name)?.norm)
  }
  const choices = [{ name: SAME, norm: undefined }, ...named, { name: CUSTOM, norm: ANY_OTHER_NORM }].map(
    (choice) => ({ value: choice.name, label: choice.name, refusal: whyNotNorm?.(choice.norm) }),
  )
  return (
    <>
      <Row label="Shape" hint={hint}>
        <Select label={label} value={isMixed ? undefined : value} choices={choices} onChange={choose} />
      </Row>
      {!isMixed && norm !== undefined && value === CUSTOM && (
        <NormTerms label={label} norm={norm} dimension={dimension} onChange={onChange} />
      )}
      {place && <Issue place={place} />}
    </>
  )
}
