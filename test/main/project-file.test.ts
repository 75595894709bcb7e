import fc from 'fast-check'
import { expect, it } from 'vitest'
import { toJson } from '../../src/ipc/wire'
import { flatten } from '../../src/main/flat-layout'
import { encodeProject, openDocument } from '../../src/main/jobs/documents'
import { InputError } from '../../src/model/input-error'
import { discs, newRun, pairLayout } from './samples'
import { openStore } from './store/open'

const runs = [newRun('', 2), newRun('', 1)]
const project = {
  name: 'Blech für Ölwanne',
  problem: toJson(discs(3, { objective: 'max-scale' })),
  layout: flatten(pairLayout(0.1)),
  shownRun: runs[0].run.id,
  thumbnail: 'data:image/png;base64,AAAA',
  settings: toJson({ time: 5 }),
}
const text = Buffer.from(await encodeProject({ project, runs })).toString()
const open = (content: string) => openDocument({ name: 'plate.normnest', bytes: Buffer.from(content) })

function changed(change: (file: any) => void) {
  const file = JSON.parse(text)
  change(file)
  return JSON.stringify(file)
}

it('carries a project and its runs to another database, whole', async () => {
  const store = openStore()
  const { id } = store.addProject(((await open(text)) as any).bundle)
  expect(store.loadProject(id)).toMatchObject({ ...project, shownRun: store.listRuns(id)[1].id })
  expect(Buffer.from(await encodeProject(store.exportProject(id))).toString()).toBe(text)
})

it('refuses a file from a newer version, whatever else is in it', async () => {
  await expect(open(changed((file) => Object.assign(file, { version: 2, more: 1 })))).rejects.toThrow(
    'plate.normnest: version is 2: a newer NormNest',
  )
})

it('neither reads nor writes a run whose layout is invalid', async () => {
  await expect(open(changed((file) => (file.runs[1].layout = pairLayout(0.5))))).rejects.toThrow(
    'runs[1].layout is not valid',
  )
  await expect(encodeProject({ project, runs: [newRun('', 0.5)] })).rejects.toThrow(
    'runs[0].layout is not valid',
  )
})

it('names a misspelt key, and a shown run that is not there', async () => {
  await expect(open(text.replace('"runs"', '"run"'))).rejects.toThrow('did you mean "runs"?')
  await expect(open(changed((file) => (file.shownRun = 2)))).rejects.toThrow('shownRun')
})

it('either stores a mutated file or says what is wrong with it', async () => {
  const store = openStore()
  const values = [...text.matchAll(/(?<=: ?|[[,])(-?[\d.]+|"[^"]*"(?!:)|\[[^[\]]*\])/g)]
  const replacement = fc.constantFrom(
    'null',
    '-1',
    '0',
    '1e308',
    '1e12',
    '""',
    '"x"',
    '[]',
    '[1]',
    '[1,2,3]',
    '{}',
  )
  const survives = fc.asyncProperty(fc.constantFrom(...values), replacement, async (value, other) => {
    const mutant = text.slice(0, value.index) + other + text.slice(value.index + value[0].length)
    const opened: any = await open(mutant).catch((error) => void expect(error).toBeInstanceOf(InputError))
    if (opened?.bundle) expect(store.addProject(opened.bundle).runCount).toBe(2)
  })
  await fc.assert(survives, { seed: 1, numRuns: 400 })
})
