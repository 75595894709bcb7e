import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { Menus } from '../ipc/types'

type Entry = Menus[number]['submenu'][number]

/** Builds the native menu from the window's commands. */
export function setMenus(menus: Menus, onCommand: (id: string) => void): void {
  const toItem = (entry: Entry | Menus[number]): MenuItemConstructorOptions => {
    if ('submenu' in entry) return { label: entry.label, submenu: entry.submenu.map(toItem) }
    if (!('id' in entry)) return entry
    return {
      ...entry,
      enabled: entry.enabled ?? true,
      type: entry.checked === undefined ? 'normal' : 'checkbox',
      // The page handles the keys, since it knows whether the user is typing in a field.
      registerAccelerator: false,
      click: () => onCommand(entry.id),
    }
  }
  const leading: MenuItemConstructorOptions[] = process.platform === 'darwin' ? [{ role: 'appMenu' }] : []
  Menu.setApplicationMenu(Menu.buildFromTemplate([...leading, ...menus.map(toItem)]))
}

/** Until the window sends its own. Electron's default has links and a reload, which would drop an edit. */
export const setFirstMenus = (): void =>
  setMenus([{ label: '&File', submenu: [{ role: 'quit' }] }], () => undefined)
