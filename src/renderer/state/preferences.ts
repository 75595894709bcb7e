import { create } from 'zustand'
import { persist } from 'zustand/middleware'

const DEFAULTS = {
  grid: true,
  snapGrid: true,
  snapCenters: true,
  snapTangents: true,
  contacts: false,
  halos: false,
  gravity: false,
  labels: false,
  covers: false,
  glass: true,
}

export type Preference = keyof typeof DEFAULTS

/** Switches of the view, which outlast the project and the session. */
export const usePreferences = create(persist(() => DEFAULTS, { name: 'preferences' }))

export const togglePreference = (key: Preference): void =>
  void usePreferences.setState((state) => ({ [key]: !state[key] }))
