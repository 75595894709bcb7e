import { create } from 'zustand'
import type { Theme } from '../../ipc/types'

export type Shade = 'light' | 'dark'

export const useTheme = create<{ theme: Theme; shade: Shade }>(() => ({ theme: 'system', shade: 'light' }))

export function showTheme(theme: Theme): void {
  const system = matchMedia('(prefers-color-scheme: dark)')
  const shade = theme === 'system' ? (system.matches ? 'dark' : 'light') : theme
  document.documentElement.dataset.theme = shade
  useTheme.setState({ theme, shade })
}

export function followSystemTheme(): void {
  showTheme('system')
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () =>
    showTheme(useTheme.getState().theme),
  )
}
