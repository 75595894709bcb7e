import { join } from 'node:path'
import { app, BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import type { Preferences } from './preferences'

const SMALLEST = { width: 900, height: 600 }
const USUAL = { width: 1440, height: 900 }

/** The remembered place, moved onto the nearest screen, as the one that it was on may be gone. */
function placeOnScreen(remembered?: Rectangle): Partial<Rectangle> {
  const area = (remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay()).workArea
  const width = Math.min((remembered ?? USUAL).width, area.width)
  const height = Math.min((remembered ?? USUAL).height, area.height)
  if (!remembered) return { width, height }
  const x = Math.max(area.x, Math.min(remembered.x, area.x + area.width - width))
  const y = Math.max(area.y, Math.min(remembered.y, area.y + area.height - height))
  return { x, y, width, height }
}

export function createWindow(preferences: Preferences): BrowserWindow {
  const { bounds, isMaximized, theme } = preferences.values
  nativeTheme.themeSource = theme
  const window = new BrowserWindow({
    ...placeOnScreen(bounds),
    minWidth: SMALLEST.width,
    minHeight: SMALLEST.height,
    title: app.name,
    icon: join(app.getAppPath(), 'resources', 'icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#f5f6f8',
    webPreferences: {
      preload: join(app.getAppPath(), 'out', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      // A hidden window must still save its edits on time, and go on with a sweep.
      backgroundThrottling: false,
    },
  })
  if (isMaximized) window.maximize()
  const remember = (): void =>
    preferences.update({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() })
  window.on('resize', remember).on('move', remember).on('close', remember)
  return window
}
