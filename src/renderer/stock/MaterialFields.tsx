import { useState, type ReactNode } from 'react'
import { jobOf } from '../../model/job'
import { motionOf, type Motion, type PackObject, type Problem } from '../../model/problem'
import { jobKindOf } from '../../model/shape'
import { stockOf } from '../../model/stock'
import { Issue } from '../controls/Issue'
import { NumberField } from '../controls/NumberField'
import { Note, Row, Section } from '../controls/Section'
import { TextField } from '../controls/TextField'
import { Check, Select } from '../controls/choices'
import { whyNotMotion } from '../edits/conflicts'
import { changeMotion, changeParts, setUnlimited } from '../edits/parts'
import { sharedBy } from '../forms/mixed'
import { setter, useProblem } from '../forms/use-problem'
import { indicesOf, type ActivePart } from '../state/shown'
import { listNames } from '../text/words'
import { LONGEST_MATERIAL } from './fields'
import { mixedMaterials } from './goal'
import { materialsFor } from './offer'
import { currentList, useList } from './state'

interface Props {
  parts: ActivePart[]
}

const MOST_PRIORITY = 1e6
/** Names are trimmed, so no material has this one. */
const NEW_MATERIAL = ' '

/** Each by its angles. A sheet's grain runs along its length. */
const GRAINS = [
  { value: '', label: 'None: turns freely' },
  { value: '0 180', label: 'As drawn', hint: 'Its x axis stays along the length of the sheet.' },
  { value: '90 270', label: 'Across', hint: 'Its y axis stays along the length of the sheet.' },
  { value: '0 90 180 270', label: 'Either way', hint: 'Quarter turns only.' },
]

type Turning = Extract<Motion, { kind: 'rigid' | 'free' }>
const isTurning = (motion: Motion): motion is Turning => motion.kind === 'rigid' || motion.kind === 'free'
const turningOf = (parts: ActivePart[]): ActivePart[] =>
  parts.filter(({ object }) => isTurning(motionOf(object)))
const hasGrain = (problem: Problem): boolean =>
  problem.dimension === 2 && (problem.stock !== undefined || jobKindOf(problem) === 'outline')

function MaterialChoice(props: {
  label: string
  values: (string | undefined)[]
  onChange(name?: string): void
}): ReactNode {
  const { label, values, onChange } = props
  const problem = useProblem()
  const [isNaming, setNaming] = useState(false)
  const known = [...useList().materials, ...(problem.materials ?? [])].map(({ id }) => id)
  const used = [problem, ...problem.objects, ...stockOf(problem)].flatMap(({ material }) => material ?? [])
  const names = [...new Set([...used, ...known])].sort((a, b) =>
    a.localeCompare(b, undefined, { numeric: true }),
  )
  const name = (text: string): string | undefined =>
    text.length > LONGEST_MATERIAL
      ? `Keep it to ${LONGEST_MATERIAL} characters.`
      : void (text.trim() && onChange(text.trim()))
  return isNaming ? (
    <TextField
      label={label}
      placeholder="Such as Steel 3 mm"
      value=""
      autoFocus
      onCommit={name}
      onDone={() => setNaming(false)}
    />
  ) : (
    <Select
      label={label}
      value={sharedBy(values, (value) => value ?? '').value}
      choices={[
        { value: '', label: 'None' },
        ...names.map((value) => ({ value, label: value })),
        { value: NEW_MATERIAL, label: 'Another…' },
      ]}
      onChange={(chosen) => (chosen === NEW_MATERIAL ? setNaming(true) : onChange(chosen || undefined))}
    />
  )
}

function PartsMaterial({ parts, label }: Props & { label: string }): ReactNode {
  const change = (material?: string): void =>
    changeParts('Change material', indicesOf(parts), (object) => (object.material = material))
  return (
    <MaterialChoice label={label} values={parts.map(({ object }) => object.material)} onChange={change} />
  )
}

function Grain({ parts, label }: Props & { label: string }): ReactNode {
  const anglesOf = ({ object }: ActivePart): string => {
    const motion = motionOf(object)
    return (motion.kind === 'rigid' && motion.angles?.join(' ')) || ''
  }
  const { value } = sharedBy(parts, anglesOf)
  const isOwn = value !== undefined && !GRAINS.some((grain) => grain.value === value)
  const problem = useProblem()
  const grained =
    (chosen: string) =>
    (motion: Motion): Motion =>
      isTurning(motion) && (chosen || motion.kind === 'rigid')
        ? { ...motion, kind: 'rigid', angles: chosen ? chosen.split(' ').map(Number) : undefined }
        : motion
  const grains = GRAINS.map((grain) => ({
    ...grain,
    refusal: whyNotMotion(problem, indicesOf(parts), grained(grain.value)),
  }))
  return (
    <Row label="Grain" hint="The grain of a sheet runs along its length.">
      <Select
        label={label}
        value={value}
        choices={isOwn ? [...grains, { value, label: 'Own angles' }] : grains}
        onChange={(chosen) => changeMotion(indicesOf(parts), grained(chosen))}
      />
    </Row>
  )
}

/** The material, the grain and the mirroring of the whole job. Each part can then be given its own. */
export function JobMaterialForm(): ReactNode {
  const problem = useProblem()
  const parts = problem.objects.map((object, index) => ({ object, index }))
  const turning = hasGrain(problem) ? turningOf(parts) : []
  const mixed = mixedMaterials(problem)
  const setOwn = setter<string | undefined>('Change material', (draft, material) =>
    Object.assign(draft, { material, materials: materialsFor(problem, currentList(), [material]) }),
  )
  const mayMirror = ({ object }: ActivePart): boolean => (motionOf(object) as Turning).mirror === true
  const setMirror = (mirror: boolean): void =>
    changeMotion(indicesOf(turning), (motion) =>
      isTurning(motion) ? { ...motion, mirror: mirror || undefined } : motion,
    )
  const isMade =
    ['sheets', 'build'].includes(jobOf(problem)) || (problem.stock ?? problem.material) !== undefined
  if (parts.length === 0 || !isMade) return null
  return (
    <Section
      title="Material"
      summary={problem.material}
      startsOpen={problem.stock !== undefined || mixed.length > 0}
    >
      <Row
        label={problem.stock ? 'All parts' : 'Material'}
        hint="The stock list gives its thickness, density and price."
      >
        {problem.stock ? (
          <PartsMaterial parts={parts} label="Material of all parts" />
        ) : (
          <MaterialChoice label="Material of the job" values={[problem.material]} onChange={setOwn} />
        )}
      </Row>
      {mixed.length > 0 && (
        <Note>Parts of {listNames(mixed)} share sheets under this goal. Least cost keeps them apart.</Note>
      )}
      {turning.length > 0 && (
        <>
          <Grain parts={turning} label="Grain of all parts" />
          <Check
            label="All parts may be flipped over"
            hint="Mirrors them where that saves material."
            checked={sharedBy(turning, mayMirror).value}
            onChange={setMirror}
          />
        </>
      )}
    </Section>
  )
}

/** The rows of a part's form that concern stock. Under another goal they show only if set, so that they can be cleared. */
export function PartStockFields({ parts }: Props): ReactNode {
  const problem = useProblem()
  const indices = indicesOf(parts)
  const objects = parts.map(({ object }) => object)
  const isOffered = (key: keyof PackObject): boolean =>
    problem.stock !== undefined || objects.some((object) => object[key] !== undefined)
  const isFiller = sharedBy(objects, ({ filler = false }) => filler).value
  const hasOtherOrder =
    problem.objects.filter(({ filler }) => !filler).length > objects.filter(({ filler }) => !filler).length
  const setPriority = (priority?: number): void =>
    changeParts('Change priority', indices, (object) => (object.priority = priority))
  const setFiller = (isOn: boolean): void =>
    changeParts('Change filler', indices, (object) => {
      Object.assign(object, { filler: isOn || undefined }, isOn && { priority: undefined })
      if (!isOn && object.quantity === 'unlimited') object.quantity = 1
    })
  const turning = hasGrain(problem) ? turningOf(parts) : []
  return (
    <>
      {isOffered('material') && (
        <Row label="Material">
          <PartsMaterial parts={parts} label="Material" />
        </Row>
      )}
      {turning.length > 0 && <Grain parts={turning} label="Grain" />}
      {isOffered('priority') && isFiller === false && (
        <Row label="Priority" hint="When stock runs short, higher priorities are placed first.">
          <NumberField
            label="Priority"
            {...sharedBy(objects, ({ priority }) => priority)}
            placeholder="0"
            least={-MOST_PRIORITY}
            most={MOST_PRIORITY}
            onChange={setPriority}
            onClear={setPriority}
          />
        </Row>
      )}
      {isOffered('filler') && (
        <Row
          label="Filler"
          hint="It only uses room that the other parts leave, so its quantity is an upper limit."
        >
          <Check
            label="Only in spare room"
            checked={isFiller}
            refusal={
              isFiller || hasOtherOrder
                ? undefined
                : 'A filler uses the room that other parts leave, so one part must be none.'
            }
            onChange={setFiller}
          />
        </Row>
      )}
      {isFiller && (
        <Row label="">
          <Check
            label="As many as fit"
            checked={sharedBy(objects, ({ quantity }) => quantity === 'unlimited').value}
            onChange={(isOn) => setUnlimited(indices, isOn)}
          />
        </Row>
      )}
      <Issue place={`objects[${indices[0]}].priority`} />
      <Issue place={`objects[${indices[0]}].filler`} />
    </>
  )
}
