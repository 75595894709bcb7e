import {
  Command as CommandIcon,
  Cone,
  Expand,
  GlassWater,
  Keyboard,
  Maximize,
  PackageOpen,
  Slice,
  ZoomIn,
  ZoomOut,
} from 'lucide-react'
import { call } from '../../ipc/client'
import type { Theme } from '../../ipc/types'
import { jobKindOf } from '../../model/shape'
import { STANDARD_VIEWS } from '../canvas/camera'
import { zoomAt } from '../canvas/navigation'
import { shownAxes } from '../canvas/projection'
import { endTakeApart, startTakeApart } from '../session/take-apart'
import { validity } from '../state/checks'
import { shownDocument } from '../state/document'
import { openDialog, showMode, useEditor, type Mode } from '../state/editor'
import { isRunning } from '../state/run'
import { isTakingApart } from '../state/take-apart'
import { showTheme, useTheme } from '../state/theme'
import { currentLens, moveCamera, useView, type Section } from '../state/view'
import { fitView } from '../viewport/framing'
import { commands, type Command } from './command'
import { preference } from './tools'

type Draft = Omit<Command, 'id'>

const ZOOM_STEP = 1.4
const FIRST_EXPLOSION = 0.6

const isSolid = (): boolean =>
  shownAxes(shownDocument().problem.dimension, useView.getState().axes).length === 3
const isSolidLayout = (): boolean => isSolid() && useEditor.getState().mode === 'layout'

function zoom(factor: number): void {
  const lens = currentLens()
  moveCamera(zoomAt(lens, { x: lens.size.width / 2, y: lens.size.height / 2 }, factor))
}

/** The half that faces the camera is cut away. */
export const sectionAlong = (axis: number, share = 0.5): Section => ({
  axis,
  share,
  flipped: currentLens().back[axis] < 0,
})

const mode = (shown: Mode, label: string, key: string): Draft => ({
  label,
  keys: [key],
  isChecked: () => useEditor.getState().mode === shown,
  run: () => showMode(shown),
})

const standardView = (name: keyof typeof STANDARD_VIEWS, label: string, key: string): Draft => ({
  label,
  keys: [key],
  isAvailable: isSolid,
  run: () => fitView(STANDARD_VIEWS[name]),
})

const theme = (chosen: Theme, label: string): Draft => ({
  label,
  isGlobal: true,
  isChecked: () => useTheme.getState().theme === chosen,
  run() {
    showTheme(chosen)
    return call('app:set-theme', chosen)
  },
})

export const VIEW = commands(
  {
    showPart: mode('part', 'Part editor', '1'),
    showLayout: mode('layout', 'Layout view', '2'),
    fit: { label: 'Fit to view', keys: ['F', 'CmdOrCtrl+0'], icon: Maximize, run: () => fitView() },
    zoomIn: {
      label: 'Zoom in',
      keys: ['CmdOrCtrl+=', '=', '+'],
      icon: ZoomIn,
      run: () => zoom(1 / ZOOM_STEP),
    },
    zoomOut: { label: 'Zoom out', keys: ['CmdOrCtrl+-', '-'], icon: ZoomOut, run: () => zoom(ZOOM_STEP) },
    viewTop: standardView('top', 'Top view', '7'),
    viewFront: standardView('front', 'Front view', '8'),
    viewRight: standardView('right', 'Right view', '9'),
    viewCorner: standardView('corner', 'Corner view', '0'),
    perspective: {
      label: 'Perspective',
      hint: 'Perspective; orthographic when off',
      keys: ['O'],
      icon: Cone,
      isAvailable: isSolid,
      isChecked: () => currentLens().camera.perspective,
      run() {
        const { camera } = currentLens()
        moveCamera({ ...camera, perspective: !camera.perspective }, useView.getState().isFollowing)
      },
    },
    section: {
      label: 'Section plane',
      keys: ['X'],
      icon: Slice,
      isAvailable: isSolid,
      isChecked: () => useView.getState().section !== undefined,
      run: () => useView.setState(({ section }) => ({ section: section ? undefined : sectionAlong(1) })),
    },
    explode: {
      label: 'Exploded view',
      keys: ['E'],
      icon: Expand,
      isAvailable: isSolidLayout,
      isChecked: () => useView.getState().explosion !== undefined,
      run: () =>
        useView.setState(({ explosion }) => ({
          explosion: explosion === undefined ? FIRST_EXPLOSION : undefined,
        })),
    },
    takeApart: {
      label: 'Take apart',
      hint: 'Play the order in which the parts come out',
      keys: ['U'],
      icon: PackageOpen,
      isAvailable: () =>
        isTakingApart() ||
        (isSolidLayout() &&
          jobKindOf(shownDocument().problem) === 'mesh' &&
          !isRunning() &&
          validity.get() === 'valid'),
      isChecked: isTakingApart,
      run: () => (isTakingApart() ? endTakeApart() : startTakeApart()),
    },
    glass: preference('glass', 'See-through walls', {
      hint: 'See-through walls; only their edges when off',
      icon: GlassWater,
      isAvailable: isSolidLayout,
    }),
    grid: preference('grid', 'Grid', { keys: ['G'] }),
    labels: preference('labels', 'Labels', { keys: ['L'] }),
    contacts: preference('contacts', 'Contacts'),
    halos: preference('halos', 'Gap halos'),
    gravity: preference('gravity', 'Centre of gravity'),
    covers: preference('covers', 'Sphere covers of imported parts'),
    themeSystem: theme('system', 'System theme'),
    themeLight: theme('light', 'Light theme'),
    themeDark: theme('dark', 'Dark theme'),
    palette: {
      label: 'Command palette…',
      keys: ['CmdOrCtrl+K', 'CmdOrCtrl+Shift+P'],
      icon: CommandIcon,
      isGlobal: true,
      run: () => openDialog('palette'),
    },
    shortcuts: {
      label: 'Keyboard shortcuts',
      keys: ['F1'],
      icon: Keyboard,
      isGlobal: true,
      run: () => openDialog('shortcuts'),
    },
  },
  { isReadOnly: true },
)
