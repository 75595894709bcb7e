import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { exportLayout } from '../../src/api/export'
import { importFiles, previewImport } from '../../src/api/import'
import { InputError } from '../../src/model/input-error'
import { asText, PLATE } from '../formats/support/dxf'
import { drawnObjects, plateLayout, rowLayout, scratch } from '../formats/support/layouts'
import { binaryStl, boxTriangles } from '../formats/support/stl'

const file = scratch()

it('imports paths and bytes alike', async () => {
  const { problem } = await importFiles([
    file('plate.dxf', asText(PLATE)),
    { name: 'dropped.dxf', bytes: asText(PLATE) },
  ])
  expect(problem).toMatchObject({ units: 'mm', objects: [{ id: 'plate', quantity: 2 }] })
})

it('stops a long import when it is cancelled, while the calling thread runs on', async () => {
  const slow = { name: 'block.stl', bytes: binaryStl(boxTriangles([0, 0, 0], [10, 10, 10])) }
  await expect(
    previewImport([slow], { coverTolerance: 0.1, signal: AbortSignal.timeout(500) }),
  ).rejects.toMatchObject({ name: 'TimeoutError' })
})

it('names a missing file and a bad option', async () => {
  await expect(previewImport([file('gone.dxf')])).rejects.toThrow(/gone.dxf cannot be read/)
  await expect(
    previewImport([{ name: 'a.dxf', bytes: asText(PLATE) }], { coverTolerance: -1 }),
  ).rejects.toThrow(/coverTolerance must be above 0/)
})

it('exports a file that imports as the same layout', async () => {
  await exportLayout(plateLayout(), file('nest.DXF'))
  expect((await importFiles([file('nest.DXF')])).layout).toEqual(JSON.parse(JSON.stringify(plateLayout())))
})

it('leaves the old file, and no other, when an export fails', async () => {
  const path = file('kept.svg', 'before')
  const before = readdirSync(file('.'))
  await expect(exportLayout(rowLayout({ objects: drawnObjects(2) }, 1), path)).rejects.toBeInstanceOf(
    InputError,
  )
  await expect(exportLayout(plateLayout(), path, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  })
  await expect(exportLayout(plateLayout(), file('new.stl'))).rejects.toThrow(/cannot be written as STL/)
  expect([readFileSync(path, 'utf8'), readdirSync(file('.'))]).toEqual(['before', before])
})
