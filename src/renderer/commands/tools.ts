import {
  ArrowDownToLine,
  Ban,
  Circle,
  Frame,
  Hand,
  MousePointer2,
  Ruler,
  type LucideIcon,
} from 'lucide-react'
import { jobKindOf } from '../../model/shape'
import { currentProblem } from '../state/document'
import { isViewing, showMode, useEditor, type Mode, type ToolId } from '../state/editor'
import { togglePreference, usePreferences, type Preference } from '../state/preferences'
import { isRunning } from '../state/run'
import { isTakingApart } from '../state/take-apart'
import { useGuides } from '../state/view'
import { commands, type Command } from './command'

export function chooseTool(tool: ToolId): void {
  useEditor.setState({ tool })
  useGuides.setState({
    measured: undefined,
    nextSphere: undefined,
    note: undefined,
    face: undefined,
    hovered: undefined,
  })
}

function canDrawContainer(): boolean {
  const { container } = currentProblem()
  return container !== undefined && container.shape !== 'outline'
}

/** A tool with a `mode` draws, and brings up the view that it draws in. */
const tool = (
  id: ToolId,
  label: string,
  key: string,
  icon: LucideIcon,
  mode?: Mode,
): Omit<Command, 'id'> => ({
  label,
  keys: [key],
  icon,
  isAvailable: () => !mode || (currentProblem().dimension <= 3 && (id !== 'container' || canDrawContainer())),
  isChecked: () => useEditor.getState().tool === id,
  run() {
    if (mode) showMode(mode)
    chooseTool(id)
  },
})

export const preference = (key: Preference, label: string, more?: Partial<Command>): Omit<Command, 'id'> => ({
  label,
  isChecked: () => usePreferences.getState()[key],
  run: () => togglePreference(key),
  ...more,
})

export const TOOL = commands({
  selectTool: tool('select', 'Select', 'V', MousePointer2),
  sphereTool: tool('sphere', 'Draw sphere', 'S', Circle, 'part'),
  containerTool: tool('container', 'Draw container', 'C', Frame, 'layout'),
  zoneTool: tool('zone', 'Draw keep-out zone', 'K', Ban, 'layout'),
  measureTool: tool('measure', 'Measure', 'M', Ruler),
  layFlatTool: {
    ...tool('layFlat', 'Lay flat', 'B', ArrowDownToLine),
    hint: 'Lay flat: click the face that should lie on the bed',
    isAvailable: () =>
      jobKindOf(currentProblem()) === 'mesh' && !isRunning() && !isTakingApart() && !isViewing(),
  },
  panTool: tool('pan', 'Pan', 'H', Hand),
  snapGrid: preference('snapGrid', 'Snap to the grid'),
  snapCenters: preference('snapCenters', 'Snap to centres'),
  snapTangents: preference('snapTangents', 'Snap to tangency'),
})
