import { LayoutTemplate } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { LIMITS } from '../../model/limits'
import { nameOf, type PackObject } from '../../model/problem'
import { shapeOf } from '../../model/shape'
import { counted } from '../../model/units'
import { capitalised } from '../../model/wording'
import { partMass } from '../canvas/gravity'
import { hasShape } from '../canvas/picture'
import { Button } from '../controls/Button'
import { Issue } from '../controls/Issue'
import { EXACT_DIGITS, NumberField } from '../controls/NumberField'
import { Row, Section } from '../controls/Section'
import { TextField } from '../controls/TextField'
import { Check, Segments } from '../controls/choices'
import { whyNot, whyNotParts } from '../edits/conflicts'
import { makeRemnant } from '../edits/objective'
import { setPackBy } from '../edits/pack-by'
import { changeParts, setQuantity, setUnlimited, setWeight } from '../edits/parts'
import { useJob } from '../state/job'
import { attempt, inform } from '../state/notices'
import { indicesOf, type ActivePart } from '../state/shown'
import { PartStockFields } from '../stock/MaterialFields'
import { JOB_WORDS } from '../text/jobs'
import { formatNumber, formatPoint } from '../text/numbers'
import { listNames, nameRefusal } from '../text/words'
import { DiameterRow } from './CableFields'
import { GapField } from './GapsForm'
import { MeshFields } from './MeshFields'
import { PartColors } from './PartColors'
import { SizeRow } from './SizeRow'
import { sharedBy } from './mixed'
import { useProblem } from './use-problem'

interface Props {
  /** At least one. An edit changes them all. */
  parts: ActivePart[]
}

export function QuantityField({
  parts,
  label,
  prefix,
}: Props & { label: string; prefix?: string }): ReactNode {
  const { value, isMixed } = sharedBy(parts, ({ object }) => object.quantity ?? 1)
  return (
    <NumberField
      label={label}
      prefix={prefix}
      value={value === 'unlimited' ? undefined : value}
      isMixed={isMixed}
      placeholder="∞"
      place={`objects[${parts[0].index}].quantity`}
      isWhole
      least={0}
      most={LIMITS.quantity}
      onChange={(typed) => setQuantity(indicesOf(parts), typed)}
    />
  )
}

function Weight({ parts }: Props): ReactNode {
  const { dimension, units } = useProblem()
  const masses = useMemo(() => parts.map(({ object }) => partMass(object, dimension)), [parts, dimension])
  const [{ weight, center }] = masses
  const isOutline = sharedBy(parts, ({ object }) => shapeOf(object).kind === 'outline').value
  const weights = sharedBy(masses, (mass) => Number(mass.weight.toPrecision(EXACT_DIGITS)))
  return (
    <>
      {isOutline && (
        <Row label="Area">
          <output aria-label="Area">
            {weights.isMixed ? 'Mixed' : `${formatNumber(weight)} ${units ? `${units}²` : ''}`}
          </output>
        </Row>
      )}
      {isOutline === false && (
        <Row label="Weight" hint="Of one copy, for balance. It is shared among the spheres.">
          <NumberField
            label="Weight"
            {...weights}
            least={0}
            onChange={(typed) => setWeight(indicesOf(parts), typed)}
          />
        </Row>
      )}
      {parts.length === 1 && weight > 0 && (
        <Row label="Centre of gravity">
          <output aria-label="Centre of gravity">
            {formatPoint(center, units, 1e-9 * weight ** (1 / dimension))}
          </output>
        </Row>
      )}
    </>
  )
}

function Imported({ parts }: Props): ReactNode {
  const problem = useProblem()
  const objects = parts.map(({ object }) => object)
  const choices = [
    { value: 'outline', label: 'Outline', hint: 'Its true outline must stay clear of the others.' },
    { value: 'spheres', label: 'Cover', hint: 'The spheres that cover it must stay clear of the others.' },
  ] as const
  return (
    <>
      <Row label="Nest by">
        <Segments
          label="Nest by"
          value={sharedBy(objects, ({ packBy }) => (packBy === 'spheres' ? packBy : 'outline')).value}
          choices={choices.map((choice) => ({
            ...choice,
            refusal: whyNotParts(problem, indicesOf(parts), () => ({ packBy: choice.value })),
          }))}
          onChange={(packBy) => attempt(() => setPackBy(objects, packBy))}
        />
      </Row>
      <Issue place={`objects[${parts[0].index}].outline`} />
    </>
  )
}

/** What a workshop seldom changes. */
export function PartDetails({ parts }: Props): ReactNode {
  const [{ index }] = parts
  const { objective, clearance } = useProblem()
  const objects = parts.map((part) => part.object)
  const setMargin = (margin: number | undefined): void =>
    changeParts('Change margin', indicesOf(parts), (draft) => (draft.wallClearance = margin))
  return (
    <>
      {objects.every(hasShape) && <Weight parts={parts} />}
      {objective !== 'max-clearance' && (
        <GapField
          label="Own margin"
          {...sharedBy(objects, ({ wallClearance }) => wallClearance)}
          place={`objects[${index}].wallClearance`}
          placeholder={formatNumber(clearance?.wall ?? 0)}
          onChange={setMargin}
        />
      )}
      {objects.every(({ outline }) => outline) && <Imported parts={parts} />}
      {objects.every(({ mesh }) => mesh) && <MeshFields parts={parts} />}
    </>
  )
}

function RemnantButton({ object }: { object: PackObject }): ReactNode {
  const problem = useProblem()
  const refusal =
    object.outline &&
    whyNot(problem, { objective: 'max-count', container: { shape: 'outline', outline: object.outline } })
  return (
    <Button
      icon={LayoutTemplate}
      label="Use as the sheet"
      hint={refusal ?? 'Cut the other parts from this outline, as from a remnant'}
      aria-disabled={refusal ? true : undefined}
      onClick={() => (refusal ? inform(refusal) : makeRemnant(object))}
    />
  )
}

export function PartForm({ parts }: Props): ReactNode {
  const [{ object, index }] = parts
  const { objective } = useProblem()
  const job = useJob()
  const noun = JOB_WORDS[job].part
  const indices = indicesOf(parts)
  const objects = parts.map((part) => part.object)
  const pinCount = objects.reduce((sum, { pinned = [] }) => sum + pinned.length, 0)
  const set =
    <Key extends keyof PackObject>(label: string, key: Key) =>
    (value?: PackObject[Key]): void =>
      changeParts(label, indices, (draft) => Object.assign(draft, { [key]: value }))
  return (
    <Section title={parts.length > 1 ? counted(parts.length, noun) : capitalised(noun)}>
      <Row label={parts.length > 1 ? 'Names' : 'Name'}>
        {parts.length > 1 ? (
          <output aria-label="Names">{listNames(objects.map(nameOf))}</output>
        ) : (
          <TextField
            label="Name"
            value={nameOf(object)}
            onCommit={(name) => nameRefusal(name) ?? void set('Rename part', 'name')(name.trim())}
          />
        )}
      </Row>
      <Row label="Colour">
        <PartColors parts={parts} />
      </Row>
      <SizeRow parts={parts} />
      {job !== 'study' && <DiameterRow parts={parts} />}
      <Row label={objective === 'max-count' ? 'At most' : 'Quantity'}>
        <QuantityField parts={parts} label="Quantity" />
      </Row>
      {objective === 'max-count' && (
        <>
          <Row label="">
            <Check
              label="As many as fit"
              checked={sharedBy(objects, ({ quantity }) => quantity === 'unlimited').value}
              onChange={(isOn) => setUnlimited(indices, isOn)}
            />
          </Row>
          <Row label="Value" hint="What one copy counts for.">
            <NumberField
              label="Value"
              {...sharedBy(objects, ({ value }) => value)}
              placeholder="1"
              isPositive
              onChange={set('Change value', 'value')}
              onClear={set('Change value', 'value')}
            />
          </Row>
        </>
      )}
      <PartStockFields parts={parts} />
      {pinCount > 0 && (
        <Row label="Pinned">
          <output>{counted(pinCount, 'copy', 'copies')}</output>
          <Button look="quiet" className="link" label="Unpin" onClick={() => set('Unpin', 'pinned')()} />
        </Row>
      )}
      {['pinned', 'value', 'packBy', 'mesh'].map((key) => (
        <Issue key={key} place={`objects[${index}].${key}`} />
      ))}
      {objects.length === 1 && object.outline && job !== 'cables' && <RemnantButton object={object} />}
      {job === 'study' && <PartDetails parts={parts} />}
    </Section>
  )
}
