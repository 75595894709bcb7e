import { expect, test } from 'vitest'
import { verify } from '../../src/api'
import { makeLayout } from '../../src/model/layout'
import { placeByPose } from '../../src/model/placement'
import { box, draft, problemWith, sphere } from '../small-problems'
import { workshop } from './workshop'

const two = problemWith({ objects: [sphere('a', 1, 2)] })
const pairAt = (x, { problem = two, bound = 1 } = {}) =>
  makeLayout(
    problem,
    x + 1,
    [x, -x].map((place) =>
      placeByPose(
        problem.objects[0],
        [
          [1, 0],
          [0, 1],
        ],
        [place, 0],
      ),
    ),
    { bound: { value: bound, reason: 'a test' } },
  )

test('--help lists every command', async () => {
  const { code, stdout } = await workshop().run('--help')
  expect(code).toBe(0)
  for (const command of ['solve', 'verify', 'prove', 'fit', 'best', 'import', 'export'])
    expect(stdout).toContain(`\n  ${command} `)
})

test('verify exits 0 for a valid layout, and 1 with the faults of another', async () => {
  const { run } = workshop({ 'good.json': pairAt(1), 'bad.json': pairAt(0.75), 'job.json': two })
  expect(await run('verify good.json')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^good.json is valid.\nradius +2 /),
  })
  const { code, stdout } = await run('verify bad.json --json')
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { valid: false, faults: [{ kind: 'overlap', placements: [0, 1] }] },
  ])
  expect((await run('verify job.json')).code).toBe(2)
})

test('best keeps the best valid layout with the tightest bound, and names what it passes over', async () => {
  const { run, read } = workshop({
    '1.json': pairAt(2, { bound: 2 }),
    '2.json': pairAt(1),
    '3.json': pairAt(0.5),
    '4.json': '{"format":',
  })
  const { code, stdout, stderr } = await run('best 1.json 2.json 3.json 4.json 5.json --out best.json --json')
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { best: '2.json', valid: 2 }])
  expect(stderr).toMatch(
    /3.json is not valid: .*overlaps.*\n.*4.json: .*cut short.*\n.*5.json cannot be read/,
  )
  expect(read('best.json')).toMatchObject({
    value: 2,
    bound: 2,
    status: 'optimal',
    placements: pairAt(1).placements,
  })
})

test('best refuses layouts of different problems, and fails without a valid one', async () => {
  const { run } = workshop({
    '1.json': pairAt(1),
    '2.json': pairAt(1, { problem: { ...two, norm: 3 } }),
    '3.json': pairAt(0.5),
  })
  expect(await run('best 1.json 2.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('2.json solves another problem than 1.json'),
  })
  expect((await run('best 3.json')).code).toBe(1)
})

test('prove writes an optimal layout, and refuses a large problem', async () => {
  const { run, read } = workshop({
    'job.json': draft({ container: box(null, null) }),
    'large.json': draft({ objects: [sphere('a', 1, 99)] }),
  })
  const { code, stdout } = await run('prove job.json --time 100 --threads 2 --out out.json')
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/\(optimal\)\n.*from branch and bound\n[^]*tolerance +1e-6/),
  ])
  expect([read('out.json').status, verify(read('out.json')).valid]).toEqual(['optimal', true])
  expect(await run('prove large.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('at most 30 spheres'),
  })
})

test('fit has an exit code for each answer', async () => {
  const { run } = workshop({ 'job.json': two, 'hard.json': draft({ objects: [sphere('a', 1, 50)] }) })
  expect(await run('fit job.json --size 2 --time 100 --out out.json')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Yes\..*\nwritten +out.json/),
  })
  expect(await run('fit job.json --size 1.9 --time 100')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^No\. No scale above 0\.95/),
  })
  expect(await run('fit hard.json --size 7.8 --time 0.5')).toMatchObject({
    code: 3,
    stdout: expect.stringMatching(/^Not known\./),
  })
})
