import { execFileSync } from 'node:child_process'
import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { readFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { checkWritable, loadProblem, readBytes, writeFileAtomically } from '../../src/api/files'

let folder: string
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'normnest-files-'))))
afterEach(() => rmSync(folder, { recursive: true }))

test('a file is replaced through its link, and keeps its permissions', async () => {
  writeFileSync(join(folder, 'real'), 'old', { mode: 0o600 })
  symlinkSync('real', join(folder, 'link'))
  await writeFileAtomically(join(folder, 'link'), 'new')
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new')
  expect([
    lstatSync(join(folder, 'link')).isSymbolicLink(),
    statSync(join(folder, 'real')).mode & 0o777,
  ]).toEqual([true, 0o600])
  expect(readdirSync(folder)).toEqual(['link', 'real'])
})

test('a failed write leaves the old file, and no draft', async () => {
  writeFileSync(join(folder, 'kept'), 'old')
  await expect(writeFileAtomically(join(folder, 'kept'), 7 as any)).rejects.toThrow(/kept cannot be written/)
  expect([readdirSync(folder), readFileSync(join(folder, 'kept'), 'utf8')]).toEqual([['kept'], 'old'])
})

test('a pipe is written to, not replaced', async () => {
  const pipe = join(folder, 'pipe')
  execFileSync('mkfifo', [pipe])
  const [text] = await Promise.all([readFile(pipe, 'utf8'), writeFileAtomically(pipe, 'through')])
  expect([text, statSync(pipe).isFIFO()]).toEqual(['through', true])
})

test('checking a destination names the cause, and creates nothing', async () => {
  await checkWritable(join(folder, 'new.json'))
  await expect(checkWritable(join(folder, 'no', 'new.json'))).rejects.toThrow('its folder does not exist')
  await expect(checkWritable(folder)).rejects.toThrow('it is a folder')
  expect(readdirSync(folder)).toEqual([])
})

test('reading names the file and the cause', async () => {
  const path = join(folder, 'job.json')
  await expect(loadProblem(path)).rejects.toThrow(`${path} cannot be read: there is no such file`)
  writeFileSync(path, `{${' '.repeat(2 ** 20)}`)
  await expect(loadProblem(path)).rejects.toThrow(`${path}: line 1`)
  await expect(readBytes(path, 2 ** 20)).rejects.toThrow('larger than the limit of 1 MB')
})
