import { describe, expect, it } from 'vitest'
import { outlineContains } from '../../../src/geometry/rings/contains'
import { problemFromImport } from '../../../src/parts/import/problem'
import { remnantOf } from '../../../src/parts/import/remnant'
import { describeImport } from '../../../src/parts/import/report'
import { revise } from '../../../src/parts/import/revision'
import { withoutParts } from '../../../src/parts/import/unticked'
import {
  arc,
  asText,
  block,
  circle,
  corners,
  insert,
  layer,
  line,
  lines,
  polygon,
  read,
  readDrawing,
  rectangle,
  splineCircle,
  text,
} from '../../formats/support/dxf'
import { HATCHED_AND_CLIPPED } from '../../formats/support/hatched'

const open = (points) => polygon(points).with(3, 0)
const told = (preview) => describeImport(preview).join('\n')
const listed = ({ parts }) =>
  parts
    .map(
      ({ size, object }) =>
        `${object.quantity} × ${size.map(Math.round).join('x')}, ${object.outline.holes.length}`,
    )
    .sort()
const drilled = (x, y) => [rectangle(x, y, 80, 60), circle([x + 15, y + 30], 4), circle([x + 65, y + 30], 4)]
const PLATE = rectangle(0, 0, 200, 100)
const HINGE = [50, 52, 54, 56, 58].flatMap((x) => {
  const ends = x % 4 ? [0, 30, 33, 67, 70, 100] : [3, 48, 51, 97]
  return ends.flatMap((y, k) => (k % 2 ? [] : [line([x, y], [x, ends[k + 1]])]))
})
const VENT = [
  polygon([
    [0, 0],
    [200, 0],
    [200, 100],
    [30, 100],
    [0, 70],
  ]),
  rectangle(140, 10, 50, 80),
  ...[10, 30, 50, 70, 90, 110, 150].flatMap((x) => [20, 40].map((y) => rectangle(x, y, 12, 8))),
]
/** A rectangle with a cut out and back at each corner. It starts at the tip of one. */
const relieved = (x, y, width, height) => {
  const ring = corners(x, y, width, height).flatMap(([a, b]) => [
    [a, b],
    [a + (a > x ? 1 : -1), b + (b > y ? 1 : -1)],
    [a, b],
  ])
  return polygon([...ring.slice(1), ring[0]] as any)
}

// prettier-ignore
const CASES: [string, any[], string[], RegExp, object?][] = [
  ['a sheet outline', [rectangle(0, 0, 333, 222), ...drilled(10, 10)], ['1 × 80x60, 2'], /333 × 222 mm was taken as a frame.*--sheet 333x222/],
  ['a board around plain parts', [rectangle(0, 0, 2440, 1220), rectangle(9, 9, 900, 600), rectangle(999, 9, 900, 600)], ['2 × 900x600, 0'], /frame/],
  ['a double border with a title block', [rectangle(0, 0, 400, 300), rectangle(9, 9, 382, 282), rectangle(291, 9, 100, 30), text([299, 12], 'Scale 1:1'), text([299, 25], 'Drawn'), rectangle(50, 90, 70, 40)], ['1 × 70x40, 0'], /with a title block/],
  ['a plate with windows', [PLATE, rectangle(10, 10, 80, 80), rectangle(110, 10, 80, 80)], ['1 × 200x100, 2'], /--frame outer/],
  ['the same, said to be a frame', [PLATE, rectangle(10, 10, 80, 80), rectangle(110, 10, 80, 80)], ['2 × 80x80, 0'], /frame/, { frame: 'outer' }],
  ['rings in a thin wall', [rectangle(0, 0, 40, 40), rectangle(0.1, 0.1, 39.8, 39.8), ...[10, 30].flatMap((x) => [circle([x, 20], 3), circle([x, 20], 2.9)])], ['1 × 40x40, 1', '2 × 6x6, 1'], /outlines/],
  ['a panel on a disc', [circle([0, 0], 50), open([[40, -30], [90, -30], [90, 30], [40, 30]])], ['1 × 100x100, 0', '1 × 50x60, 0'], /share a line/],
  ['exploded panels that touch', [corners(0, 0, 50, 40), corners(50, 0, 60, 40), corners(0, 40, 70, 20)].flatMap((ring) => lines(ring)), ['1 × 50x40, 0', '1 × 60x40, 0', '1 × 70x20, 0'], /Doubled/],
  ['a line across', [PLATE, line([50, 0], [50, 100])], ['1 × 200x100, 0'], /bend marks.*--split/],
  ['a cut through a hole', [PLATE, circle([50, 50], 9), circle([150, 50], 9), line([50, -2], [50, 102])], ['1 × 150x100, 1', '1 × 50x100, 0'], /divide/, { split: true }],
  ['a cut through a spline', [splineCircle(([x, y]) => [50 * x, 50 * y]), line([30, -40], [30, 40])], ['1 × 20x80, 0', '1 × 80x100, 0'], /divide/, { split: true }],
  ['a countersink', [PLATE, circle([20, 20], 3), circle([20, 20], 6)], ['1 × 200x100, 1'], /Countersinks.*--keep-islands/],
  ['the same, as an island', [PLATE, circle([20, 20], 3), circle([20, 20], 6)], ['1 × 200x100, 1', '1 × 6x6, 0'], /Packed/, { keepIslands: true }],
  ['a pitch circle', [PLATE, circle([100, 50], 30), circle([100, 50], 9), circle([70, 50], 4), circle([130, 50], 4)], ['1 × 200x100, 3'], /Pitch/],
  ['a pocket by its layer', [PLATE, rectangle(9, 9, 50, 50, 8, 'Pocket_6mm')], ['1 × 200x100, 0'], /"Pocket_6mm".*--cut-layer/],
  ['a part on a layer with a misleading name', [PLATE, rectangle(300, 0, 50, 70, 8, 'Centre panel')], ['1 × 200x100, 0', '1 × 50x70, 0'], /Packed/],
  ['holding tabs', [open([[52, 0], [99, 0], [99, 60], [52, 60]]), open([[48, 60], [0, 60], [0, 0], [48, 0]]), arc([20, 30], 9, 5, 355)], ['1 × 99x60, 1'], /3 gaps or holding tabs; the widest is 4 mm/],
  ['a living hinge', [PLATE, ...[50, 51, 52, 53].map((x) => line([x, 9], [x, 91]))], ['1 × 200x100, 0'], /4 marks|a mark on/],
  ['a living hinge beside a cut with a tab', [PLATE, ...HINGE, line([150, 0], [150, 49]), line([150, 51], [150, 100])], ['1 × 150x100, 0', '1 × 50x100, 0'], /living hinge.*: 5/, { split: true }],
  ['a slot with corner reliefs', [PLATE, relieved(20, 20, 40, 10)], ['1 × 200x100, 1'], /^Packed/],
  ['a vent that runs on in a cut-out', VENT, ['1 × 200x100, 13'], /waste: 2.*--keep-islands/],
  ['the same, as islands', VENT, ['1 × 200x100, 13', '2 × 12x8, 0'], /Packed/, { keepIslands: true }],
  ['a hatch with a clockwise arc', [[0, 'HATCH', 91, 1, 92, 1, 93, 2, 72, 2, 10, 0, 20, 0, 40, 20, 50, 180, 51, 360, 73, 0, 72, 1, 10, 20, 20, 0, 11, -20, 21, 0]], ['1 × 40x20, 0'], /Packed/],
  ['faces', [[0, '3DFACE', 10, 0, 20, 0, 11, 30, 21, 0, 12, 30, 22, 20], [0, 'SOLID', 10, 0, 20, 0, 11, 30, 21, 20, 12, 0, 22, 20]], ['1 × 30x20, 0'], /Packed/],
]

it.each(CASES)('reads %s as it is meant', (_, entities, parts, said, options?) => {
  const preview = readDrawing(entities, { coverTolerance: undefined, ...(options as object) })
  expect([preview.file.failure, listed(preview)]).toEqual([undefined, parts])
  expect(told(preview)).toMatch(said)
})

it('keeps room for spurs that stick out of a part, and none for those of a hole', () => {
  const toleranceOf = (...entities) => readDrawing(entities).objects[0].outline.tolerance ?? 0
  expect(toleranceOf(PLATE, relieved(20, 20, 40, 10))).toBe(0)
  expect(toleranceOf(relieved(20, 20, 40, 10))).toBeCloseTo(Math.SQRT2)
})

it('leaves an unticked part out of a revision, with its copies and its holes', () => {
  const entities = [PLATE, ...drilled(300, 0), ...drilled(400, 0)]
  const preview = readDrawing(entities, { sketch: true })
  const { parts, files } = withoutParts(preview, [preview.objects[1].id])
  const revision = readDrawing([...entities, rectangle(0, 200, 30, 20)], {
    contours: files[0].source?.contours,
  })
  expect(listed({ parts })).toEqual(['1 × 200x100, 0'])
  expect(listed(revision)).toEqual(['1 × 200x100, 0', '1 × 30x20, 0'])
})

it('makes the frame the sheet when asked, and refuses if there is none', () => {
  const sheetOf = (entities) => problemFromImport(readDrawing(entities, { frame: 'sheet' }))
  expect(sheetOf([rectangle(0, 0, 333, 222), ...drilled(9, 9)])).toMatchObject({
    objective: 'min-sheets',
    container: { size: [333, 222] },
  })
  expect(() => sheetOf([PLATE])).toThrow(/has no frame/)
})

it('keeps materials apart on a frame that is the sheet', () => {
  const entities = [rectangle(0, 0, 333, 222), ...drilled(9, 9), rectangle(250, 150, 30, 20)]
  const preview = readDrawing(entities, { frame: 'sheet' })
  preview.parts.forEach(({ object }, index) => (object.material = ['Oak', 'Ash'][index]))
  expect(problemFromImport(preview)).toMatchObject({
    objective: 'min-cost',
    stock: ['Oak', 'Ash'].map((material) => ({ material, container: { size: [333, 222] } })),
  })
})

it('stops at an open part, so that its holes are not nested in its place', () => {
  const entities = [
    open([
      [30, 0],
      [300, 0],
      [300, 100],
      [0, 100],
      [0, 40],
    ]),
    circle([99, 50], 8),
  ]
  expect(() => problemFromImport(readDrawing(entities))).toThrow(
    /gap is 50 mm.*--join-tolerance 50.*--ignore-open/,
  )
  expect(readDrawing(entities, { joinTolerance: 50 })).toMatchObject({ count: 1, holes: 1 })
  expect(problemFromImport(readDrawing(entities, { ignoreOpen: true })).objects).toHaveLength(1)
})

describe('pens', () => {
  const entities = [rectangle(0, 0, 90, 50, 62, 1), rectangle(9, 9, 20, 20, 8, 'L')]
  const holesWith = (options, ...more) =>
    readDrawing(entities, options, { tables: [layer('L', 5, ...more)] }).holes

  it.each(['blue', '5', '#00F', '0000ff'])('engraves the colour %s', (color) =>
    expect([holesWith({}), holesWith({ markColors: [color] })]).toEqual([1, 0]),
  )

  it('refuses what is no colour', () =>
    expect(() => holesWith({ markColors: ['bleu'] })).toThrow(/"bleu" is neither/))

  it('keeps an unplotted layer as marks, unless it is to be cut', () =>
    expect([holesWith({}, 290, 0), holesWith({ cutLayers: ['l'] }, 290, 0)]).toEqual([0, 1]))
})

it('keeps the pieces of a block in one outline, with room between them', () => {
  const blocks = [block('i', [0, 0], [rectangle(0, 0, 20, 70), circle([10, 95], 10)])]
  const preview = readDrawing(
    [insert('i', [0, 0]), insert('i', [99, 0], 50, 30)],
    { groupBlocks: true },
    { blocks },
  )
  const [{ outline, drawing, quantity }] = problemFromImport(preview).objects as any
  expect([quantity, drawing.entities.length]).toEqual([2, 2])
  const spots: any = [
    [9.9, -52],
    [9.9, 42.5],
    [6, 25],
  ]
  expect(spots.map((spot) => outlineContains(outline, spot))).toEqual([true, true, false])
  expect(() => remnantOf(preview.objects[0])).toThrow(/is a group of 2 loose pieces/)
})

it('reads hatches of each kind of edge, and only what a clipped insert shows', () =>
  expect(listed(read(asText(HATCHED_AND_CLIPPED)))).toEqual(['1 × 40x20, 0', '1 × 60x30, 0', '1 × 80x50, 1']))

describe('choices for single contours', () => {
  const entities = (x) => [PLATE, circle([x, 50], 20), line([150, 0], [150, 100])]
  const { sketch = [] } = readDrawing(entities(50), { sketch: true }).file
  const chosen = (was, role, x = 50) =>
    listed(
      readDrawing(entities(x), {
        contours: [{ ...sketch.find((contour) => contour.role === was)!.key, role }],
      }),
    )

  it.each([
    ['hole', 'mark', ['1 × 200x100, 0']],
    ['hole', 'part', ['1 × 200x100, 1', '1 × 40x40, 0']],
    ['part', 'frame', ['1 × 40x40, 0']],
    ['part', 'ignore', []],
    ['mark', 'cut', ['1 × 150x100, 1', '1 × 50x100, 0']],
  ])('turns a %s into: %s', (was, role, parts) => expect(chosen(was, role)).toEqual(parts))

  it('follows a contour that has moved', () => expect(chosen('hole', 'mark', 80)).toEqual(['1 × 200x100, 0']))
})

it("gives a revision's parts the settings of those that they replace", () => {
  const partsOf = (...entities) => readDrawing(entities).objects
  const [plate, moved, gone] = partsOf(PLATE, rectangle(300, 0, 50, 70), rectangle(500, 0, 20, 30))
  const earlier = [{ ...plate, quantity: 7, material: 'oak', pinned: [{}] }, moved, gone]
  const later = partsOf(
    rectangle(0, 300, 50, 70),
    rectangle(99, 300, 50, 70),
    rectangle(0, 0, 210, 100),
    circle([900, 0], 9),
  )
  const { revised, added, removed } = revise(earlier, later)
  expect(revised.get(plate.id)).toMatchObject({ quantity: 7, material: 'oak', outline: later[1].outline })
  expect([revised.get(plate.id)?.pinned, revised.get(moved.id)?.quantity]).toEqual([undefined, 2])
  expect([added, removed]).toEqual([[later[2]], [gone]])
})
