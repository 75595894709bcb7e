import type { Unit } from '../../model/problem'

/** The values of `$INSUNITS`. */
export const UNIT_CODES: Record<Unit, number> = { in: 1, ft: 2, mm: 4, cm: 5, m: 6, nm: 12, um: 13 }

export interface DrawnUnit {
  units: Unit
  /** For a unit that projects do not have: its name, and its size in `units`. */
  foreign?: { name: string; size: number }
}

const FOREIGN: Record<number, [name: string, size: number, units: Unit]> = {
  3: ['miles', 5280, 'ft'],
  7: ['kilometres', 1000, 'm'],
  8: ['microinches', 1e-6, 'in'],
  9: ['mils', 1e-3, 'in'],
  10: ['yards', 3, 'ft'],
  11: ['ångströms', 0.1, 'nm'],
  14: ['decimetres', 10, 'cm'],
  15: ['decametres', 10, 'm'],
  16: ['hectometres', 100, 'm'],
  21: ['US survey feet', 1200 / 3937, 'm'],
}

export function unitOfCode(code: number): DrawnUnit | undefined {
  const units = (Object.keys(UNIT_CODES) as Unit[]).find((unit) => UNIT_CODES[unit] === code)
  if (units) return { units }
  const [name, size, within] = FOREIGN[code] ?? []
  return name ? { units: within, foreign: { name, size } } : undefined
}
