import { beforeEach, expect, test, vi } from 'vitest'
import { JOBS, type Problem } from '../../../src/model/problem'
import { readFiles } from '../../../src/parts/import/preview'
import { PASTED_TABLE } from '../../../src/parts/tables/fields'
import { isAvailable, runCommand } from '../../../src/renderer/commands/command'
import { EDIT } from '../../../src/renderer/commands/edit'
import { ALL_COMMANDS } from '../../../src/renderer/commands/menus'
import { SOLVE } from '../../../src/renderer/commands/solve'
import { blankJob, blankProblem, isBlank } from '../../../src/renderer/edits/blank'
import { setDiameter } from '../../../src/renderer/edits/cables'
import { setDimension } from '../../../src/renderer/edits/dimension'
import { choosePrinter, PRINTERS } from '../../../src/renderer/edits/printers'
import { saveAs } from '../../../src/renderer/session/autosave'
import { finishImport, importInto } from '../../../src/renderer/session/import'
import { createProject, newProject } from '../../../src/renderer/session/projects'
import { startRun } from '../../../src/renderer/session/solving'
import { addTypedPart } from '../../../src/renderer/sketch/edits'
import { issuesNow } from '../../../src/renderer/state/checks'
import { currentProblem } from '../../../src/renderer/state/document'
import { currentJob } from '../../../src/renderer/state/job'
import { useRuns } from '../../../src/renderer/state/run'
import { describeValue } from '../../../src/renderer/text/words'
import { TestDesktop } from './desktop'

vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }))
vi.mock('../../../src/main/dialogs', () => ({}))
vi.mock('../../../src/renderer/background/client', async () => {
  const { inspect } = await import('../../../src/renderer/background/inspect')
  const jobs: any = { inspect, paint: () => 'data:image/png;base64,AAAA' }
  return { inBackground: async (job: string, ...inputs: unknown[]) => jobs[job](...inputs) }
})

beforeEach(() => {
  new TestDesktop()
  return () => saveAs(undefined)
})

function importIntoBlank(rows: string, name = 'order.csv') {
  const into = importInto(currentProblem(), 'blank project')
  return finishImport(readFiles([{ name, bytes: Buffer.from(rows) }], { into }), 'blank project', [])
}

const DISCS = 'name,diameter (mm),quantity\nspacer,20,3\n'
const PANELS = 'name,length (mm),width (mm)\nshelf,300,200\n'

test.each(JOBS)('a new project for %s is blank, and can be solved once it has a part', async (job) => {
  await newProject(job)
  expect([currentJob(), isBlank(currentProblem())]).toEqual([job, true])
  addTypedPart(job === 'build' ? 'box' : 'disc')
  expect(await issuesNow()).toEqual([])
})

test.each([
  ['sheets', DISCS, 'sheets', 'min-sheets'],
  ['sheets', PANELS, 'sheets', 'min-sheets'],
  ['cables', DISCS, 'cables', 'min-container'],
  ['cables', PANELS, 'sheets', 'min-container'],
  ['build', PANELS, 'sheets', 'min-container'],
  ['study', DISCS, 'study', 'min-container'],
] as const)(
  'a blank job keeps its defaults only for parts that suit it: %s, %j',
  async (job, rows, becomes, objective) => {
    await newProject(job)
    await importIntoBlank(rows)
    expect(currentProblem()).toMatchObject({ name: 'order', job: becomes, objective })
    expect(currentProblem().clearance).toEqual(job === becomes ? blankJob(job).clearance : undefined)
    expect(await issuesNow()).toEqual([])
  },
)

test.each([
  ['cables', 'Earth\t6\t4', { name: 'Earth', quantity: 4, spheres: [{ radius: 3 }] }],
  ['study', 'Earth\t6\t4', { name: 'Earth', quantity: 4, spheres: [{ radius: 6 }] }],
  [
    'sheets',
    'Shelf\t300\t200\t4',
    { name: 'Shelf', quantity: 4, outline: { outer: expect.objectContaining({ length: 4 }) } },
  ],
  ['sheets', '300\t200\t4', { quantity: 4, outline: { outer: expect.objectContaining({ length: 4 }) } }],
] as const)('pasted rows without a header are read as is usual for %s: %j', async (job, rows, part) => {
  await newProject(job)
  await importIntoBlank(rows, PASTED_TABLE)
  expect(currentProblem().objects).toMatchObject([part])
})

test('a part that is added after a filament printer was chosen stands upright', async () => {
  await newProject('build')
  choosePrinter(PRINTERS[0])
  addTypedPart('box')
  expect(currentProblem()).toMatchObject({ onFloor: true, objects: [{ motion: { turns: 'upright' } }] })
})

test('a new cable starts as thick as the last, and a bundle that becomes 3D is a study', async () => {
  await newProject('cables')
  runCommand(EDIT.addCable)
  setDiameter([0], 7)
  runCommand(EDIT.addCable)
  expect(currentProblem().objects.map(({ name, spheres }) => [name, spheres])).toEqual([
    ['Cable 1', [{ radius: 3.5 }]],
    ['Cable 2', [{ radius: 3.5 }]],
  ])
  setDimension(3)
  expect([currentJob(), isAvailable(EDIT.addCable)]).toEqual(['study', false])
})

test('a run whose height was free is listed by its height', async () => {
  const container = { shape: 'box' as const, size: [200, 200, null] }
  await createProject({
    ...blankProblem(3),
    container,
    objects: [{ id: 'ball', spheres: [{ radius: 0.5 }] }],
  })
  await startRun('solve')
  const [run] = useRuns.getState().history
  expect(describeValue(run, run.value, blankProblem(3))).toBe('Height 1 mm')
})

const disc = { id: 'disc', spheres: [{ radius: 2 }] }
const most = { objective: 'max-count', container: { shape: 'ball', radius: 9 } } as const

test.each<[keyof typeof SOLVE, Partial<Problem>, RegExp]>([
  ['prove', { objects: [{ ...disc, quantity: 31 }] }, /at most 30 spheres/],
  ['prove', most, /^A proof needs/],
  ['willItFit', { ...most, objects: [{ ...disc, quantity: 'unlimited' }] }, /quantity/],
  [
    'sweep',
    {
      norm: {
        facets: [
          [1, 0],
          [0, 1],
          [1, 1],
        ],
      },
    },
    /single p/,
  ],
])('%s is off where it would refuse, and says why', async (id, settings, reason) => {
  await createProject({ ...blankProblem(2), objects: [disc] })
  expect(isAvailable(SOLVE[id])).toBe(true)
  await createProject({ ...blankProblem(2), objects: [disc], ...settings })
  expect([isAvailable(SOLVE[id]), SOLVE[id].refusal?.()]).toEqual([false, expect.stringMatching(reason)])
})

test('no two commands share a key', () => {
  const keys = [...new Set(ALL_COMMANDS)].flatMap(({ keys = [] }) => keys)
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})
