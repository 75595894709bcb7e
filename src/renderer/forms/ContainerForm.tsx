import type { ReactNode } from 'react'
import { isOneCircle } from '../../model/bundle'
import { jobOf } from '../../model/job'
import type { Norm } from '../../model/norm/norm'
import { containerOf, type Objective, type Problem } from '../../model/problem'
import { counted } from '../../model/units'
import { speaksOfDiameters } from '../../model/wording'
import { Issue } from '../controls/Issue'
import { LengthField } from '../controls/NumberField'
import { Note, Row, Section } from '../controls/Section'
import { Check, Segments, type Choice } from '../controls/choices'
import { whyNot } from '../edits/conflicts'
import {
  containerKind,
  containerLengths,
  roundUp,
  stripAxis,
  type ContainerKind,
  type ContainerLength,
} from '../edits/container'
import { setContainerKind, setObjective } from '../edits/objective'
import { edit } from '../state/document'
import { shownLayout } from '../state/shown'
import { JOB_WORDS } from '../text/jobs'
import { BuildRules, PrinterRow } from './BuildForm'
import { JacketRow } from './CableFields'
import { OwnNorm } from './NormTerms'
import { SheetSizeRow } from './SheetSizeRow'
import { setter, useProblem } from './use-problem'

const REMNANT_STOCK: Choice<Objective>[] = [
  { value: 'max-count', label: 'Only this one', hint: 'Places what fits on it, and names the rest' },
  {
    value: 'min-sheets',
    label: 'As many as needed',
    hint: 'Places every part, on the fewest sheets of this shape',
  },
]

function kindsFor(problem: Problem): Choice<ContainerKind>[] {
  const { dimension } = problem
  const container = containerOf(problem)
  const job = jobOf(problem)
  const round: Choice<ContainerKind> = {
    value: 'ball',
    label: dimension === 2 ? 'Round' : 'Ball',
    refusal:
      problem.onFloor && container.shape !== 'ball'
        ? 'Every part stands on the bed, and a ball has none.'
        : whyNot(problem, { container: { shape: 'ball' } }),
  }
  const cornered: Choice<ContainerKind>[] = [
    { value: 'box', label: dimension > 2 ? 'Box' : job === 'cables' ? 'Duct' : 'Sheet' },
    stripAxis(problem) === 2
      ? { value: 'strip', label: 'Bed', hint: 'A box whose height is made as low as possible' }
      : {
          value: 'strip',
          label: job === 'cables' ? 'Tray' : 'Strip',
          hint: 'A box with one side made as short as possible',
        },
  ]
  return [
    ...(job === 'sheets' || job === 'build' ? [...cornered, round] : [round, ...cornered]),
    ...(dimension === 3 ? [{ value: 'cylinder', label: 'Cylinder' } as const] : []),
    ...(container.shape === 'outline' ? [{ value: 'outline', label: 'Remnant' } as const] : []),
  ]
}

function LengthRow({
  problem,
  length,
  all,
}: {
  problem: Problem
  length: ContainerLength
  all: ContainerLength[]
}): ReactNode {
  const setFree = (isFree: boolean): void => {
    const fixed = roundUp(shownLayout.get().arrangement.value)
    const change = (draft: Problem): void => {
      // A cylinder has one free length, so the two take turns.
      if (containerOf(problem).shape === 'cylinder')
        for (const other of all) other.set(draft, isFree ? fixed : null)
      length.set(draft, isFree ? null : fixed)
    }
    edit({ label: 'Change container', problem: change })
  }
  const isLastFree =
    containerOf(problem).shape === 'box' && all.every((other) => other.isFree === (other === length))
  return (
    <Row label={length.label}>
      <LengthField
        label={`Container ${length.label.toLowerCase()}`}
        value={length.isFree ? undefined : length.factor * length.value}
        placeholder="Smallest"
        disabled={length.isFree && problem.objective === 'min-container'}
        place={length.place}
        isPositive
        onChange={setter('Resize container', (draft, typed) => length.set(draft, typed / length.factor))}
      />
      {problem.objective === 'min-container' && all.length > 1 && (
        <Check
          label={`Shrink the ${length.label.toLowerCase()}`}
          checked={length.isFree}
          refusal={
            isLastFree
              ? 'This goal needs a side to shrink. Free another first, or choose another goal.'
              : undefined
          }
          onChange={setFree}
        >
          Free
        </Check>
      )}
    </Row>
  )
}

export function ContainerForm(): ReactNode {
  const problem = useProblem()
  const { dimension, norm } = problem
  const container = containerOf(problem)
  const job = jobOf(problem)
  const lengths = containerLengths(problem, 0)
  const setNorm = setter<Norm | undefined>('Change container', (draft, own) =>
    Object.assign(containerOf(draft), { norm: own }),
  )
  return (
    <Section title={JOB_WORDS[job].container}>
      <PrinterRow />
      <Segments
        label="Container"
        value={containerKind(problem)}
        choices={kindsFor(problem)}
        onChange={(kind) => kind !== 'outline' && setContainerKind(kind)}
      />
      {job === 'sheets' && <SheetSizeRow />}
      {lengths.map((length) => (
        <LengthRow key={length.place} problem={problem} length={length} all={lengths} />
      ))}
      {problem.objective === 'min-container' && lengths.filter(({ isFree }) => isFree).length > 1 && (
        <Note>The free sides share one length.</Note>
      )}
      {speaksOfDiameters(problem) && isOneCircle(problem) && <JacketRow />}
      <BuildRules />
      {container.shape === 'ball' && (job === 'study' || container.norm !== undefined) && (
        <OwnNorm
          label="Container shape"
          place="container.norm"
          hint="The norm whose ball the container is."
          dimension={dimension}
          norm={container.norm}
          inherited={norm}
          whyNotNorm={(own) => whyNot(problem, { container: { ...container, norm: own } })}
          onChange={setNorm}
        />
      )}
      {container.shape === 'outline' && (
        <>
          <Note>An imported outline with {counted(container.outline.holes?.length ?? 0, 'hole')}.</Note>
          <Segments
            label="Remnants in stock"
            value={problem.objective}
            choices={REMNANT_STOCK}
            onChange={setObjective}
          />
        </>
      )}
      <Issue place="container" isDeep={container.shape === 'outline'} />
      <Issue place="container.shape" />
    </Section>
  )
}
