import type { ReactNode } from 'react'
import { counted } from '../../model/units'
import { runCommand, type Command } from '../commands/command'
import { PANEL } from '../commands/panels'
import { Button } from '../controls/Button'
import type { Side } from '../controls/Tip'
import { useDerived } from '../state/derive'
import { useDocument } from '../state/document'
import { useEditor } from '../state/editor'
import { useJob } from '../state/job'
import { useRuns } from '../state/run'
import { shownLayout } from '../state/shown'
import { JOB_WORDS } from '../text/jobs'
import { formatPercent } from '../text/numbers'
import { formatValue, valueName } from '../text/words'
import { shownFigures } from './figures'

/** What is left of a folded panel: its gist, as the button that brings it back. */
function Rail({ command, gist, opens }: { command: Command; gist: string; opens: Side }): ReactNode {
  return (
    <div className={`rail opens-${opens}`}>
      <Button
        look="quiet"
        icon={command.icon}
        label={gist}
        hint="Unfold"
        shortcut={command.keys?.[0]}
        side={opens}
        aria-expanded={false}
        onClick={() => runCommand(command)}
      />
    </div>
  )
}

export function ListsRail(): ReactNode {
  const parts = useDocument(({ problem }) => problem.objects.length)
  const runs = useRuns(({ history }) => history.length)
  const gist = `${counted(parts, JOB_WORDS[useJob()].part)} · ${counted(runs, 'run')}`
  return <Rail command={PANEL.showLists} gist={gist} opens="right" />
}

export const PropertiesRail = (): ReactNode => (
  <Rail command={PANEL.showProperties} gist="Properties" opens="left" />
)

export function DockRail(): ReactNode {
  const { problem } = useDerived(shownLayout)
  const { value, density } = useDerived(shownFigures)
  const isPart = useEditor(({ mode }) => mode === 'part')
  const figures = [
    'Result',
    value !== undefined && `${valueName(problem)} ${formatValue(problem, value)}`,
    density !== undefined && formatPercent(density),
  ]
  const gist = isPart ? 'Shapes of the part' : figures.filter(Boolean).join(' · ')
  return <Rail command={PANEL.showDock} gist={gist} opens="top" />
}
