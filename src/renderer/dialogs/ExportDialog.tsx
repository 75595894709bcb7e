import { RadioGroup } from 'radix-ui'
import { useState, type ReactNode } from 'react'
import { jobOf } from '../../model/job'
import type { Job, Problem } from '../../model/problem'
import { whyNoAmpl } from '../../reports/ampl/scope'
import { exportFormatsFor, type ExportExtension } from '../../reports/types'
import { sheetCount } from '../canvas/copies'
import { Banner } from '../controls/Banner'
import { Button } from '../controls/Button'
import { Dialog } from '../controls/Dialog'
import { exportLayout } from '../session/files'
import { validity } from '../state/checks'
import { useDerived } from '../state/derive'
import { closeDialog } from '../state/editor'
import { shownMissing } from '../state/missing'
import { messageOf } from '../state/notices'
import { shownLayout } from '../state/shown'
import { listMissing, sheetWord } from '../text/words'
import { applicableChoices, FIRST_CHOICES, type ExportChoices } from './export-choices'
import { ExportFields } from './ExportFields'

const MOST_NAMED = 30

const FIRST_FORMATS: Record<Job, string[]> = {
  sheets: ['dxf'],
  build: ['3mf', 'stl'],
  cables: ['png', 'svg', 'pdf'],
  study: ['dxf'],
}

/** The job's usual formats come first. */
function formatsFor(problem: Problem): ReturnType<typeof exportFormatsFor> {
  const all = exportFormatsFor(problem.dimension).filter(
    ({ extension }) => extension !== 'mod' || !whyNoAmpl(problem),
  )
  const usual = FIRST_FORMATS[jobOf(problem)].flatMap((first) =>
    all.filter(({ extension }) => extension === first),
  )
  return [...new Set([...usual, ...all])]
}

export function ExportDialog(): ReactNode {
  const { problem, arrangement } = useDerived(shownLayout)
  const state = useDerived(validity)
  const missing = useDerived(shownMissing)
  const formats = formatsFor(problem)
  const job = jobOf(problem)
  const [format, setFormat] = useState(formats[0].extension)
  const [choices, setChoices] = useState<ExportChoices>({
    ...FIRST_CHOICES,
    datasheet: job === 'cables',
    onBed: job === 'build',
  })
  const [{ isBusy, error }, setProgress] = useState<{ isBusy?: boolean; error?: string }>({})
  const sheets = sheetCount(arrangement)
  const applies = applicableChoices(problem, sheets, format, choices)
  const set = (changed: ExportChoices): void => setChoices({ ...choices, ...changed })
  const write = (): void => {
    setProgress({ isBusy: true })
    const { eachSheet, ...options }: ExportChoices = Object.fromEntries(
      Object.entries(choices).filter(([key]) => applies[key as keyof ExportChoices]),
    )
    exportLayout(format as ExportExtension, options, eachSheet).then(
      (isWritten) => (isWritten ? closeDialog() : setProgress({})),
      (failure: unknown) => setProgress({ error: messageOf(failure) }),
    )
  }
  const footer = (
    <>
      <Button label="Cancel" onClick={closeDialog} />
      <Button
        look="primary"
        label={isBusy ? 'Exporting…' : 'Export'}
        disabled={isBusy || state === 'invalid'}
        onClick={write}
      />
    </>
  )
  return (
    <Dialog
      title="Export"
      description="The layout is verified once more before it is written."
      footer={footer}
    >
      {state === 'invalid' && (
        <Banner
          tone="error"
          text="This layout is not valid, so it cannot be exported. Settle it or solve again first."
        />
      )}
      {missing.length > 0 && (
        <Banner
          tone="warning"
          title="This layout is incomplete."
          text={`The file will not hold ${listMissing(missing, MOST_NAMED)}.`}
        />
      )}
      <RadioGroup.Root className="formats" aria-label="Format" value={format} onValueChange={setFormat}>
        {formats.map(({ extension, label }) => (
          <RadioGroup.Item key={extension} value={extension} aria-label={label}>
            <strong>.{extension}</strong> {label}
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      <ExportFields
        format={format}
        choices={choices}
        applies={applies}
        sheetCount={sheets}
        sheetWord={sheetWord(problem)}
        set={set}
      />
      {error && <Banner tone="error" text={error} />}
    </Dialog>
  )
}
