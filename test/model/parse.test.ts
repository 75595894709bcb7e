import { expect, test } from 'vitest'
import { parseDraft, parseLayout, parseProblem, problemIssues } from '../../src/model/parse'
import { ball, box, draft, sphere } from '../small-problems'

const messageOf = (parse, input) => {
  try {
    parse(input)
  } catch (error) {
    expect(error.name).toBe('InputError')
    return error.message
  }
  return 'accepted'
}
const withObject = (fields) => ({ objects: [{ ...sphere('a', 1), ...fields }] })
const twoSpheres = [{ radius: 1 }, { center: [1, 0], radius: 1 }]

test.each([
  [
    { objects: [sphere('a', 1), sphere('b', 1), sphere('c', 0)] },
    'objects[2].spheres[0].radius must be above 0',
  ],
  [withObject({ spheres: [{ radius: '1,5' }] }), 'objects[0].spheres[0].radius must be a number, not "1,5"'],
  [withObject({ spheres: [{ radius: NaN }] }), 'objects[0].spheres[0].radius must be a number, not NaN'],
  [withObject({ spheres: [{ radius: 1e16 }] }), 'objects[0].spheres[0].radius must be at most 1e+15'],
  [
    withObject({ spheres: [{ raduis: 1 }] }),
    'objects[0].spheres[0] has the unknown key "raduis"; did you mean "radius"?',
  ],
  [
    withObject({ spheres: [{ radius: 1, center: [0, 0, 0] }] }),
    'objects[0].spheres[0].center must have 2 entries, one for each dimension, not 3',
  ],
  [withObject({ quantity: 1e12 }), 'objects[0].quantity must be at most 1000000'],
  [withObject({ quantity: 1.5 }), 'objects[0].quantity must be a whole number'],
  [withObject({ quantity: 'unlimited' }), 'objects[0].quantity can be "unlimited" under max-count only'],
  [withObject({ value: 2 }), 'objects[0].value has a meaning under max-count only'],
  [
    withObject({ spheres: undefined }),
    'objects[0].spheres is missing; an object needs spheres or an outline',
  ],
  [
    withObject({ motion: { kind: 'ridgid' } }),
    'objects[0].motion.kind cannot be "ridgid"; did you mean "rigid"?',
  ],
  [
    withObject({ motion: { kind: 'translate', mirror: true } }),
    'objects[0].motion has the unknown key "mirror"; it takes kind',
  ],
  [
    { norm: 1, ...withObject({ motion: { kind: 'rigid', angles: [30] } }) },
    "objects[0].motion.angles[0] cannot be 30: that turn does not map this norm's sphere onto itself",
  ],
  [withObject({ pinned: [{}, {}] }), 'objects[0].pinned pins 2 copies, but the quantity is 1'],
  [
    withObject({ quantity: 600_000, spheres: twoSpheres }),
    'objects hold 1200000 spheres, all copies counted; the limit is 1000000',
  ],
  [{ objects: [sphere('a', 1), sphere('a', 2)] }, 'objects[1].id "a" is already the id of objects[0]'],
  [{ norm: 0.5 }, 'norm must be at least 1; below that the shape is not convex, so it is no norm'],
  [{ norm: { p: 0.5 } }, 'norm.p must be at least 1'],
  [{ norm: 'hexagone' }, 'norm cannot be "hexagone"; did you mean "hexagon"?'],
  [{ norm: 'cube' }, 'norm "cube" is a 3D shape, but the dimension is 2'],
  [
    {
      norm: {
        facets: [
          [1, 1],
          [2, 2],
        ],
      },
    },
    'norm is no norm: its facets do not span all 2 dimensions',
  ],
  [{ norm: { max: new Array(6).fill({ max: [1, 2, 3, 4, 5, 6] }) } }, 'norm must have at most 32 terms'],
  [{ dimension: 9 }, 'dimension must be at most 8'],
  [{ objective: undefined }, 'objective is missing; it must be one of "min-container"'],
  [{ Objective: 'max-scale' }, 'the problem has the unknown key "Objective"; did you mean "objective"?'],
  [{ container: ball(3) }, 'container has a fixed size, but min-container needs a length to shrink'],
  [
    { objective: 'max-scale', container: box(3, null) },
    'container.size[1] is needed, because max-scale packs into a container of fixed size',
  ],
  [{ container: { shape: 'cylinder', radius: 1 } }, 'container.shape "cylinder" needs dimension 3'],
  [
    { objective: 'max-clearance', container: ball(9), clearance: { wall: 1 } },
    'clearance cannot be set under max-clearance',
  ],
  [
    { clearance: { pairs: [{ objects: ['disc', 'disk'], gap: 1 }] } },
    'clearance.pairs[0].objects names "disk", which is no object\'s id',
  ],
  [
    { balance: {}, ...withObject({ spheres: [{ radius: 1, weight: 0 }] }) },
    'balance needs a centre of gravity, but every weight is 0',
  ],
  [{ version: 2, novelty: true }, 'version is 2: a newer NormNest wrote this file'],
])('%#: the message names the place and the cause', (fields, message) => {
  expect(messageOf(parseProblem, draft(fields)).slice(0, message.length)).toBe(message)
})

test.each([null, 7, 'text', []])('%j is not a problem', (input) => {
  expect(messageOf(parseProblem, input)).toMatch(/^the problem must be an object, not /)
})

test('a key named __proto__ is unknown like any other', () => {
  const input = JSON.parse(JSON.stringify(draft()).replace('{', '{"__proto__":{"name":"x"},'))
  expect(messageOf(parseProblem, input)).toMatch(/unknown key "__proto__"/)
})

test('a problem that contains itself is refused', () => {
  const norm: any = { max: [] }
  norm.max.push(norm)
  expect(messageOf(parseProblem, draft({ norm }))).toBe('the problem is nested more than 32 levels deep')
})

test('every faulty field is listed, and a draft need only have the right form', () => {
  const input = draft({ container: ball(1), zones: [{ center: [0], radius: 1 }] })
  expect(problemIssues(input).map(({ place }) => place)).toEqual(['container', 'zones[0].center'])
  expect(parseDraft(input)).toEqual(input)
})

test('a large input is checked to its end', () => {
  const objects = Array.from({ length: 20_000 }, (_, k) => sphere(`s${k}`, 1))
  expect(parseProblem(draft({ objects })).objects).toHaveLength(20_000)
  expect(messageOf(parseProblem, draft({ objects: [...objects, sphere('last', -1)] }))).toBe(
    'objects[20000].spheres[0].radius must be above 0',
  )
})

test('a layout names faults in its problem and in its placements', () => {
  const layout = (fields) => ({
    format: 'normnest-layout',
    version: 1,
    problem: draft(),
    value: 3,
    status: 'best-found',
    placements: [],
    ...fields,
  })
  expect(messageOf(parseLayout, layout({}))).toBe('accepted')
  expect(messageOf(parseLayout, layout({ problem: draft({ norm: 'cube' }) }))).toMatch(
    /^problem\.norm "cube"/,
  )
  expect(messageOf(parseLayout, layout({ placements: [{ object: 'disc', centers: [[0]] }] }))).toMatch(
    /^placements\[0\]\.centers\[0\] must have 2 entries/,
  )
  expect(messageOf(parseLayout, layout({ problem: draft({ version: 2, novelty: 1 }) }))).toMatch(
    /a newer NormNest/,
  )
})
