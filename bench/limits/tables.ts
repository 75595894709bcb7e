import { strToU8, zipSync } from 'fflate'
import { FILE_LIMITS } from '../../src/formats/limits'
import { workbookParts } from '../../test/formats/support/xlsx'
import { IMPORT, listOf, type LimitCase } from './case'

const COLUMNS = Math.floor(FILE_LIMITS.cells / FILE_LIMITS.rows)

const textCell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`

/** A workbook with this many rows of all its columns, whose notes bring it to nearly this many bytes. */
function workbook(rows: number, bytes: number): Uint8Array {
  const notes = (text: (column: number) => string): string[] => listOf(COLUMNS - 2, text)
  const rowOf = (cells: string[]): string => `<row>${cells.join('')}</row>`
  const part = (k: number, note: string): string =>
    rowOf([`<c><v>${1 + (k % 97)}</v></c>`, ...[`cable ${k}`, ...notes(() => note)].map(textCell)])
  const note = 'x'.repeat((bytes / rows - part(rows, '').length - 2) / (COLUMNS - 2))
  const heads = rowOf(['radius', 'name', ...notes((column) => `remark ${column}`)].map(textCell))
  const parts = {
    ...workbookParts([{ name: 'Parts', rows: [] }]),
    'xl/worksheets/sheet0.xml': `<worksheet><sheetData>${heads}${listOf(rows - 1, (k) => part(k, note)).join('')}</sheetData></worksheet>`,
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])), {
    level: 1,
  })
}

export const TABLE_CASES: LimitCase[] = [
  {
    name: 'rows and characters of a table',
    command: IMPORT,
    files(share) {
      const width = FILE_LIMITS.tableCharacters / FILE_LIMITS.rows - 1
      const rows = listOf(share * FILE_LIMITS.rows - 1, (k) =>
        `${1 + (k % 97)},cable ${k}`.padEnd(width, 'x'),
      )
      return { 'in.csv': ['radius,name', ...rows].join('\n') }
    },
  },
  {
    name: 'rows, cells and bytes of a workbook',
    command: IMPORT,
    files: (share) => ({ 'in.xlsx': workbook(share * FILE_LIMITS.rows, share * FILE_LIMITS.unpackedBytes) }),
  },
]
