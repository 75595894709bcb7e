import { describe, expect, it } from 'vitest'
import { DxfRecord } from '../../../../src/formats/dxf/record'
import { figureRecord } from '../../../../src/formats/dxf/write/figures'
import { textLines } from '../../../../src/reports/picture/flat'
import {
  asText,
  block,
  circle,
  corners,
  drawing,
  ellipse,
  insert,
  read,
  readDrawing,
  rectangle,
  splineCircle,
} from '../../support/dxf'

const PLATE = rectangle(-50, -50, 100, 100)
const spline = (flags, degree, knots, points, ...more) => [
  ...[0, 'SPLINE', 70, flags, 71, degree, ...more],
  ...knots.flatMap((knot) => [40, knot]),
  ...points.flatMap(([x, y]) => [10, x, 20, y]),
]
const textsOf = (entities, options = {}, sections = {}) =>
  readDrawing([PLATE, ...entities], options, sections).objects[0].drawing.entities.filter(
    ({ type }) => type === 'text',
  )

describe('a hole that is written oddly', () => {
  const disc = splineCircle(([x, y]) => [6 * x, 6 * y])
  const square = corners(0, 0, 6, 6)
  const fitPoints = Array.from({ length: 24 }, (_, k) => [
    11,
    6 * Math.cos((k * Math.PI) / 12),
    21,
    6 * Math.sin((k * Math.PI) / 12),
  ])

  it.each([
    ['a negative radius', circle([0, 0], -6), 36 * Math.PI, /^$/],
    ['a negative ratio', ellipse([0, 0], [6, 0], -0.5), 18 * Math.PI, /^$/],
    ['knots that step back by rounding', disc.with(15, 1 - 1e-9), 36 * Math.PI, /^$/],
    ['no outermost knots', disc.toSpliced(28, 2).toSpliced(6, 2), 36 * Math.PI, /^$/],
    ['one end knot too few', disc.toSpliced(6, 2), 36 * Math.PI, /^$/],
    ['no knots, closed', spline(1, 2, [], square), 30, /without knots/],
    [
      'no knots, its first points repeated',
      spline(1, 2, [], [...square, ...square.slice(0, 2)]),
      30,
      /without knots/,
    ],
    ['no knots, open', spline(0, 1, [], [...square, square[0]]), 36, /without knots/],
    ['no knots, but fit points', spline(1, 3, [], square, ...fitPoints.flat()), 36 * Math.PI, /fit points/],
    ['closed by its flag alone', spline(1, 2, [0, 0, 0, 1, 1, 1], square.slice(0, 3)), 12, /straight line/],
  ])('is still a hole: %s', (_, entity, holeArea, note) => {
    const { count, holes, area, file } = readDrawing([PLATE, entity])
    expect([count, holes, file.skipped]).toEqual([1, 1, []])
    expect(Math.abs((10_000 - area) / holeArea - 1)).toBeLessThan(0.02)
    expect(file.notes.filter((text) => text.startsWith('Splines')).join()).toMatch(note)
  })
})

describe('texts', () => {
  const mtext = [0, 'MTEXT', 10, 3, 20, 4, 40, 2, 71, 1]

  it('takes nothing from the embedded object of an MTEXT, nor an angle from its columns', () => {
    const columns = [101, 'Embedded Object', 10, 1, 20, 0, 11, 3, 21, 4, 41, 9, 71, 2]
    expect(
      textsOf([
        [...mtext, 1, 'A', ...columns],
        [...mtext, 1, 'B', 75, 1, 50, 25],
      ]),
    ).toMatchObject([{ angle: 0, paragraph: { width: 0 } }, { angle: 0 }])
  })

  it('scales the heights within an MTEXT, but not their multiples', () => {
    const [{ paragraph }] = textsOf([[...mtext, 1, String.raw`{\H2.5;a}\H1.5x;b\\H3;\H.5;c\H12x;`]], {
      scale: 10,
    })
    expect(paragraph.formatted).toBe(String.raw`{\H25;a}\H1.5x;b\\H3;\H5;c\H12x;`)
  })

  it('keeps the line spacing of an MTEXT through a scale, and writes it again', () => {
    const lines = [...mtext, 1, String.raw`A\PB`]
    const [spaced, usual] = textsOf(
      [
        [...lines, 73, 2, 44, 1.5],
        [...lines, 73, 1, 44, 1],
      ],
      { scale: 3 },
    )
    const written = (text) => figureRecord(text, (type) => new DxfRecord(type))
    expect([written(spaced).number(73), written(spaced).number(44)]).toEqual([2, 1.5])
    expect([written(usual).has(73), written(usual).has(44)]).toEqual([false, false])
    expect(textLines(spaced).map(({ rise }) => rise)).toEqual([-6, -21])
    expect(textLines(usual).map(({ rise }) => rise)).toEqual([-6, -16])
  })

  it('repeats attributes over an array, along its turned axes', () => {
    const attribute = [0, 'ATTRIB', 10, 1, 20, 1, 40, 1, 1, 'No. 4', 100, 'AcDbAttribute', 71, 2]
    const array = [insert('DOT', [0, 0], 50, 90, 70, 2, 44, 20, 71, 2, 45, 30), attribute, [0, 'SEQEND']]
    const texts = textsOf(array, {}, { blocks: [block('DOT', [0, 0], [circle([9, 9], 1)])] })
    const [x, y] = texts[0].at
    expect(texts.map(({ at }) => [at[0] - x, at[1] - y])).toEqual([
      [0, 0],
      [0, 20],
      [-30, 0],
      [-30, 20],
    ])
    expect(texts[0].mirrored).toBeUndefined()
  })

  it('reads the lines of an attribute from its embedded MTEXT', () => {
    const attribute = [
      0,
      'ATTRIB',
      10,
      1,
      20,
      1,
      1,
      '',
      101,
      'Embedded Object',
      10,
      1,
      20,
      1,
      40,
      2,
      1,
      'a\\Pb',
    ]
    const texts = textsOf([insert('DOT', [0, 0]), attribute], {}, { blocks: [block('DOT', [0, 0], [])] })
    expect(texts).toMatchObject([{ text: 'a\nb', height: 2 }])
  })
})

describe('$INSUNITS', () => {
  const withCode = (code, side) =>
    read(asText(drawing([rectangle(0, 0, side, 2 * side)], { header: [9, '$INSUNITS', 70, code] })))

  it.each([
    [17, 1e9],
    [18, 1.495978707e11],
    [19, 9.4607304725808e15],
    [20, 3.0856775814914e16],
    [22, 0.0254000508],
    [23, 0.9144018288],
    [24, 1609.3472187],
  ])('%i is %f metres', (code, metres) => {
    const { area, file } = withCode(code, 1 / metres)
    expect([file.units, area]).toEqual(['m', expect.closeTo(2, 7)])
  })

  it('names a code that it does not know', () => {
    expect(withCode(31, 1).said).toContain('$INSUNITS is "31"')
  })
})
