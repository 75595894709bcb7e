import { describe, expect, test } from 'vitest'
import { prove, verify, willItFit } from '../../../src/api'
import { ball, box, draft, sphere } from '../../small-problems'

const PATIENT = { time: 100, threads: 2 }
/** The quick bounds fall short of its optimum, 2 + (√2 + √6) / 2. */
const threeInSquare = draft({ container: box(null, null) })
const tooHard = draft({ norm: 3, objects: [1, 2, 3, 4, 5].map((k) => sphere(`s${k}`, 1 + k / 20, 4)) })

describe('prove', () => {
  test.each([1, 2])('closes the gap on %i threads, and states its tolerance', async (threads) => {
    const { layout, ending, tolerance } = await prove(threeInSquare, {
      time: 100,
      threads,
    })
    expect([ending, layout!.status, layout!.boundReason, tolerance]).toEqual([
      'optimal',
      'optimal',
      'branch and bound',
      1e-6,
    ])
    expect(layout!.value).toBeCloseTo(2 + (Math.SQRT2 + Math.sqrt(6)) / 2, 5)
    expect(layout!.bound).toBeLessThanOrEqual(layout!.value)
    expect(verify(layout!).faults).toEqual([])
  })

  test('keeps the best layout and bound when it is cancelled', async () => {
    const stopper = new AbortController()
    const sixInSquare = draft({
      container: box(null, null),
      objects: [sphere('a', 1, 2), sphere('b', 0.9, 2), sphere('c', 0.8, 2)],
    })
    let seen
    const onProgress = ({ bound }) => {
      seen = bound
      if (bound?.reason === 'branch and bound') stopper.abort()
    }
    const { layout, ending } = await prove(sixInSquare, { ...PATIENT, signal: stopper.signal, onProgress })
    expect([ending, layout!.status, layout!.bound]).toEqual(['stopped', 'best-found', seen.value])
    expect(layout!.boundReason).toBe('branch and bound')
  })

  test('shows that a problem has no layout', async () => {
    const { layout, ending, failure } = await prove(
      draft({ objective: 'max-clearance', container: box(3.9, 3.9) }),
      PATIENT,
    )
    expect([layout, ending]).toEqual([undefined, 'impossible'])
    expect(failure).toMatch(/ruled out every arrangement/)
  })

  test.each([
    [{ objects: [sphere('a', 1, 31)] }, /at most 30 spheres, and this has 31/],
    [{ dimension: 5 }, /at most 4 dimensions/],
    [{ objective: 'max-count', container: ball(3) }, /not max-count/],
    [{ objects: [{ id: 'L', spheres: [{ radius: 1 }, { center: [1, 0], radius: 1 }] }] }, /"L" is rigid/],
    [
      {
        objects: [
          {
            id: 't',
            outline: {
              outer: [
                [0, 0],
                [1, 0],
                [0, 1],
              ],
            },
          },
        ],
      },
      /not outlines/,
    ],
  ])('refuses what it cannot take, before any search: %#', async (fields, why) => {
    const onProgress = () => expect.unreachable()
    await expect(prove(draft(fields), { onProgress })).rejects.toThrow(why)
  })
})

describe('will it fit', () => {
  test('yes, with the layout, even for an exact fit', async () => {
    const { answer, layout } = await willItFit(draft({ objects: [sphere('a', 1, 7)] }), {
      ...PATIENT,
      size: 3,
    })
    expect([answer, layout!.value, layout!.placements.length]).toEqual(['yes', 1, 7])
    expect(verify(layout!).valid).toBe(true)
  })

  test('no, by a quick bound', async () => {
    const { answer, reason } = await willItFit(
      draft({ objective: 'min-sheets', container: box(10, 10), objects: [sphere('a', 1, 500)] }),
      PATIENT,
    )
    expect(answer).toBe('no')
    expect(reason).toMatch(/No scale above 0\.2\d+ fits. That follows from Oler/)
  })

  test('no, by branching, for a container just too small', async () => {
    const { answer, bound } = await willItFit(threeInSquare, { ...PATIENT, size: 3.93 })
    expect([answer, bound!.reason, bound!.value < 1]).toEqual(['no', 'branch and bound', true])
  })

  test('not known, when there is neither a layout nor a proof', async () => {
    const { answer, reason, layout } = await willItFit(tooHard, { time: 0.6, threads: 1, size: 5.3 })
    expect([answer, layout]).toEqual(['unknown', undefined])
    expect(reason).toMatch(/no proof that there is none/)
  })

  test('outlines are counted', async () => {
    const job = (quantity) =>
      draft({
        container: box(null, 2.5),
        objects: [
          {
            id: 't',
            quantity,
            outline: {
              outer: [
                [0, 0],
                [2, 0],
                [0, 2],
              ],
            },
          },
        ],
      })
    expect((await willItFit(job(2), { ...PATIENT, size: 3.5 })).answer).toBe('yes')
    expect((await willItFit(job(5), { ...PATIENT, size: 3.5 })).reason).toBe(
      'At most 4 of the 5 copies fit. That follows from area.',
    )
  })

  test('the question needs a fixed container and a number of copies', async () => {
    await expect(willItFit(threeInSquare)).rejects.toThrow(/size is needed/)
    const endless = draft({
      objective: 'max-count',
      container: ball(3),
      objects: [sphere('a', 1, 'unlimited' as any)],
    })
    await expect(willItFit(endless)).rejects.toThrow(/quantity must be a number/)
    await expect(willItFit(endless, { size: 2 })).rejects.toThrow(/this one is fixed/)
  })
})
