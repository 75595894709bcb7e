import { expect, it } from 'vitest'
import { safeFileName } from '../../src/main/file-names'

it.each([
  ['Plate 3', 'Plate 3.dxf'],
  ['../../etc/plate', 'etc plate.dxf'],
  ['C:\\a\nb?', 'C  a b.dxf'],
  ['NUL', '_NUL.dxf'],
  ['...', 'Untitled.dxf'],
  ['🙂'.repeat(100), `${'🙂'.repeat(60)}.dxf`],
])('makes one plain file name of %j', (name, expected) => {
  expect(safeFileName(name, 'dxf')).toBe(expected)
})
