// These files are as version 1 wrote them. If a test here fails, mend the code: never write them anew.
import { copyFileSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { loadLayout, loadProblem, verify } from '../../src/api'
import { encodeProject, openDocument } from '../../src/main/jobs/documents'
import { databaseFile, namesIn, openStore } from './store/open'

const PROJECTS = ['Meshes', 'Outlines', 'Spheres']

const fixture = (name: string) => `test/fixtures/version-1/${name}`
const parse = (bytes: Uint8Array) => JSON.parse(Buffer.from(bytes).toString())
const projectFile = (name: string) => fixture(`${name.toLowerCase()}.normnest`)

it('opens a problem and a layout whole', async () => {
  expect(await loadProblem(fixture('problem.json'))).toEqual(parse(readFileSync(fixture('problem.json'))))
  const layout = await loadLayout(fixture('layout.json'))
  expect(layout).toEqual(parse(readFileSync(fixture('layout.json'))))
  expect(verify(layout)).toEqual({ valid: true, faults: [] })
})

it.each(PROJECTS)('opens the project file of %s whole', async (name) => {
  const { bundle }: any = await openDocument(projectFile(name))
  expect(parse(await encodeProject(bundle))).toEqual(parse(readFileSync(projectFile(name))))
})

it('opens a database whole', async () => {
  const file = databaseFile()
  copyFileSync(fixture('normnest.db'), file)
  const store = openStore(file)
  expect(store.status()).toEqual({ unsaved: 0 })
  expect(namesIn(store)).toEqual(PROJECTS)
  for (const { id, name } of store.listProjects())
    expect(parse(await encodeProject(store.exportProject(id)))).toEqual(
      parse(readFileSync(projectFile(name))),
    )
})
