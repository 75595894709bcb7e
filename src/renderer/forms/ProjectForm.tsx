import type { ReactNode } from 'react'
import { LIMITS } from '../../model/limits'
import { UNITS, type Unit } from '../../model/problem'
import { jobKindOf } from '../../model/shape'
import { isImported } from '../canvas/picture'
import { EDIT } from '../commands/edit'
import { CommandButton } from '../controls/Button'
import { NumberField } from '../controls/NumberField'
import { Row, Section } from '../controls/Section'
import { TextField } from '../controls/TextField'
import { Select, type Choice } from '../controls/choices'
import { ONLY_2D_AND_3D } from '../edits/conflicts'
import { setDimension } from '../edits/dimension'
import { convertUnit } from '../edits/units'
import { useApp } from '../state/app'
import { attempt } from '../state/notices'
import { useRuns, type SolveSettings } from '../state/run'
import { formatNumber, unitLabel } from '../text/numbers'
import { setter, useProblem } from './use-problem'

const LONGEST_NOTES = 10_000
const MOST_THREADS = 256
const LONGEST_RUN = 1e6
const DIMENSIONS = Array.from({ length: LIMITS.dimension - 1 }, (_, k) => ({
  value: k + 2,
  label: `${k + 2}D`,
}))

export const UNIT_CHOICES = UNITS.map((value): Choice<Unit> => ({ value, label: unitLabel(value) }))

export function ProjectForm(): ReactNode {
  const problem = useProblem()
  const { dimension, units, description = '', objects, container } = problem
  const isBound = objects.some(isImported) || container?.shape === 'outline'
  const isTurning = jobKindOf(problem) === 'turning'
  const isRunning = useRuns(({ live }) => live !== undefined)
  const setNotes = setter<string>('Change notes', (draft, text) => (draft.description = text || undefined))
  return (
    <Section
      title="Project"
      summary={[`${dimension}D`, unitLabel(units)].filter(Boolean).join(', ')}
      startsOpen={false}
    >
      <Row
        label="Dimension"
        hint={isBound ? `Imported and drawn shapes are ${dimension}D, so it stays.` : undefined}
      >
        <Select
          label="Dimension"
          value={dimension}
          choices={DIMENSIONS.map((choice) => ({
            ...choice,
            refusal: isTurning && choice.value > 3 ? ONLY_2D_AND_3D : undefined,
          }))}
          disabled={isBound}
          onChange={setDimension}
        />
      </Row>
      <Row label="Unit" hint="Converts every length, so that no size changes.">
        <Select<Unit | ''>
          label="Unit"
          value={units ?? ''}
          choices={units ? UNIT_CHOICES : [{ value: '', label: 'None' }, ...UNIT_CHOICES]}
          disabled={isRunning}
          onChange={(unit) => unit && attempt(() => convertUnit(unit))}
        />
        <CommandButton command={EDIT.relabel} look="quiet" className="link" label="Relabel…" />
      </Row>
      <TextField
        label="Notes"
        placeholder="Notes"
        rows={4}
        value={description}
        onCommit={(text) =>
          text.length > LONGEST_NOTES ? `Keep it to ${LONGEST_NOTES} characters.` : void setNotes(text)
        }
      />
    </Section>
  )
}

const changeSettings = (changed: Partial<SolveSettings>): void =>
  useRuns.setState(({ settings }) => ({ settings: { ...settings, ...changed } }))

export function TimeField({ label = 'Time limit', prefix }: { label?: string; prefix?: string }): ReactNode {
  const time = useRuns(({ settings }) => settings.time)
  return (
    <NumberField
      label={label}
      prefix={prefix}
      suffix="s"
      value={time}
      isPositive
      most={LONGEST_RUN}
      onChange={(typed) => changeSettings({ time: typed })}
    />
  )
}

export function SolverForm(): ReactNode {
  const { time, threads, seed } = useRuns(({ settings }) => settings)
  const processors = useApp((state) => state.processors)
  return (
    <Section title="Solver" summary={`${formatNumber(time)} s`} startsOpen={false}>
      <Row label="Time">
        <TimeField label="Time to solve for" />
      </Row>
      <Row label="Threads">
        <NumberField
          label="Threads"
          value={threads}
          placeholder={`All ${processors}`}
          isWhole
          least={1}
          most={MOST_THREADS}
          onChange={(typed) => changeSettings({ threads: typed })}
          onClear={() => changeSettings({ threads: undefined })}
        />
      </Row>
      <Row label="Seed">
        <NumberField
          label="Seed"
          value={seed}
          placeholder="New for each run"
          isWhole
          least={0}
          onChange={(typed) => changeSettings({ seed: typed })}
          onClear={() => changeSettings({ seed: undefined })}
        />
      </Row>
    </Section>
  )
}
