// What the command line's flags need. It loads nothing heavy, so that every command starts quickly.
export { EXPORT_FORMATS } from '../formats/export/types'
export type { ImportOptions } from '../formats/import/types'
export { UNITS, type Unit } from '../model/problem'
