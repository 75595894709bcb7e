import { describe, expect, it } from 'vitest'
import { isStripInstance, readStripInstance } from '../../src/formats/strip-instance'
import { frame, rectangle, ring } from '../outline-jobs'

const triangle = { type: 'simple_polygon', data: ring(0, 0, 4, 0, 0, 3, 0, 0) }
const item = { id: 7, demand: 2, allowed_orientations: [0, 180], shape: triangle }
const read = (...items: object[]) => readStripInstance({ name: 'demo', strip_height: 20, items })

describe('a strip instance', () => {
  it('is told from our own files', () => {
    const inputs = [{ items: [] }, { strip_height: 1 }, { format: 'normnest-problem', items: [] }, {}, null]
    expect(inputs.map(isStripInstance)).toEqual([true, true, false, false, false])
  })

  it('becomes a strip along x, with each kind of shape and turn', () => {
    const problem = read(
      item,
      { id: 8, demand: 1, shape: { type: 'polygon', data: { outer: frame.outer, inner: frame.holes } } },
      {
        id: 9,
        demand: 1,
        allowed_orientations: [],
        shape: { type: 'rectangle', data: { x_min: 1, y_min: 2, width: 3, height: 4 } },
      },
    )
    expect(problem.container).toEqual({ shape: 'box', size: [null, 20] })
    expect(problem.objects).toEqual([
      {
        id: '7',
        quantity: 2,
        motion: { kind: 'rigid', angles: [0, 180] },
        outline: { outer: ring(0, 0, 4, 0, 0, 3) },
      },
      { id: '8', quantity: 1, outline: frame },
      { id: '9', quantity: 1, motion: { kind: 'translate' }, outline: { outer: rectangle(3, 4, 1, 2) } },
    ])
  })

  it('is refused in its own words', () => {
    expect(() => readStripInstance({ items: [item] })).toThrow(/^strip_height/)
    expect(() => read({ ...item, demand: -1 })).toThrow('items[0].demand')
    expect(() => read({ ...item, allowed_orientation: [0] })).toThrow('did you mean "allowed_orientations"')
    expect(() => read(item, item)).toThrow('items[1].id "7" is already the id of items[0]')
    const bow = { type: 'simple_polygon', data: ring(0, 0, 6, 6, 6, 0, 0, 3) }
    expect(() => read({ ...item, shape: bow })).toThrow('items[0].shape crosses itself at (2, 2)')
  })
})
