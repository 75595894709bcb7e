import type { ReactNode } from 'react'
import { jobOf } from '../../model/job'
import type { Problem } from '../../model/problem'
import { jobKindOf } from '../../model/shape'
import { Issue } from '../controls/Issue'
import { Row } from '../controls/Section'
import { Check, Select } from '../controls/choices'
import { choosePrinter, printerOf, PRINTERS, setOnFloor } from '../edits/printers'
import { setter, useProblem } from './use-problem'

const OWN_SIZE = -1

const PRINTER_CHOICES = PRINTERS.map(({ name, process, size }, value) => ({
  value,
  label: `${name} (${process})`,
  hint: `${size.join(' × ')} mm`,
}))

/** Whether its parts are meshes, or will be. */
const isBuild = (problem: Problem): boolean =>
  jobKindOf(problem) === 'mesh' || (jobOf(problem) === 'build' && problem.objects.length === 0)

export function PrinterRow(): ReactNode {
  const problem = useProblem()
  if (!isBuild(problem)) return null
  const printer = printerOf(problem)
  return (
    <Row label="Printer" hint="Sets the container to its build volume. For another, type the sizes below.">
      <Select
        label="Printer"
        value={printer ? PRINTERS.indexOf(printer) : OWN_SIZE}
        choices={[{ value: OWN_SIZE, label: 'Own size', disabled: true }, ...PRINTER_CHOICES]}
        onChange={(index) => choosePrinter(PRINTERS[index])}
      />
    </Row>
  )
}

/** They stay while any is set, so that it can be cleared. */
export function BuildRules(): ReactNode {
  const problem = useProblem()
  const { onFloor, interlocks } = problem
  if (!isBuild(problem) && onFloor === undefined && interlocks === undefined) return null
  return (
    <>
      <Check
        label="Every part stands on the bed"
        hint="As filament and resin printers need. In powder, parts may lie above each other."
        checked={onFloor ?? false}
        refusal={
          !onFloor && problem.container?.shape === 'ball'
            ? 'A ball has no bed. Choose a box or a cylinder first.'
            : undefined
        }
        onChange={setOnFloor}
      />
      <Issue place="onFloor" />
      <Check
        label="Parts must come out one by one"
        hint="Rings do not chain, and nothing is caged or sealed in."
        checked={interlocks !== 'allow'}
        onChange={setter('Change build', (draft, isOn) => (draft.interlocks = isOn ? undefined : 'allow'))}
      />
      <Issue place="interlocks" />
    </>
  )
}
