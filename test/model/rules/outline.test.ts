import { describe, expect, it } from 'vitest'
import { job, polar, rectangle, ring } from '../../outline-jobs'

const parse =
  (outer: number[][], ...holes: number[][][]) =>
  () =>
    job({ objects: [{ id: 'a', outline: { outer, holes } }] })
const plate = rectangle(10, 10)

describe('the rules for an outline', () => {
  it('refuse a ring that crosses itself, also through a corner, and say where', () => {
    expect(parse(ring(0, 0, 6, 6, 6, 0, 0, 3))).toThrow('objects[0].outline.outer crosses itself at (2, 2)')
    expect(parse(ring(0, 0, 2, 2, 6, 6, 6, 0, 2, 2, 0, 3))).toThrow('crosses itself at (2, 2)')
    expect(parse(ring(0, 0, 8, 0, 5, 0, 5, 5))).toThrow('runs along itself')
  })

  it('refuse stray holes by name', () => {
    expect(parse(plate, rectangle(1, 1, 20, 0))).toThrow('outline.holes[0] lies outside its outline')
    expect(parse(plate, rectangle(2, 2, 9, 4))).toThrow('holes[0] crosses the outer ring')
    expect(parse(plate, rectangle(6, 6, 1, 1), rectangle(1, 1, 2, 2))).toThrow(
      'holes[1] lies inside holes[0]',
    )
    expect(parse(plate, rectangle(1, 1, 2, 2), rectangle(1, 1, 2, 2))).toThrow('holes[1] runs along holes[0]')
  })

  it('accept repeated points, a touch at one point, and a ring of 100,000 points', () => {
    expect(parse(ring(0, 0, 5, 0, 5, 0, 10, 0, 10, 10, 0, 10, 0, 0), ring(3, 0, 4, 2, 2, 2))).not.toThrow()
    expect(parse(polar(100_000, (angle) => 10 + Math.sin(200 * angle)))).not.toThrow()
  })
})

describe('a long ring', () => {
  const points = polar(500, () => 10)

  it('is copied whole', () => {
    const { outer } = parse(points)().objects[0].outline!
    expect(outer).toEqual(points)
    expect(outer[0]).not.toBe(points[0])
  })

  it.each([[[1]], [[1, NaN]], [[1, '2']], [[1, 1e99]], [null]])('is refused for a late point %j', (point) => {
    expect(parse(points.with(400, point as any))).toThrow('objects[0].outline.outer[400]')
  })
})
