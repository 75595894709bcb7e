import { fromHex, toHex } from '../../formats/colors'
import { pathPolyline } from '../../geometry/curves/arc-path'
import type { Curve, Text } from '../../geometry/curves/drawing'
import { flattenCurve, isCurve, roughBox } from '../../geometry/curves/flatten'
import { mapEntities } from '../../geometry/curves/transform'
import { boxOf, boxSize, diagonal, type Box } from '../../geometry/plane'
import type { Layout } from '../../model/layout'
import { isHole } from '../../model/norm/ball-tracer'
import { nameOf } from '../../model/problem'
import { commonLinesNote, cuttingSteps, cutTolerance, entitiesOf, fittingNote } from '../cuts'
import { cuttingRounds, type ShapedPart } from '../cuts/order'
import { cutShapes, type CutContour } from '../cuts/shape'
import { labelOf } from '../labels'
import { placedContours, planOf, type ColoredPart } from '../plan'
import type { ExportOptions } from '../types'
import { drawnColor, isExactInSvg, loneContour, type DrawnContour } from './drawn'

export const INK = '#22272e'
export const WALL = { fill: '#f6f7f9', stroke: '#6b7480' }
const ZONE = { fill: '#f3d6d6', stroke: '#b04a4a' }
const MARGIN = 0.02

/** Black numbers can be read on it, and it spares toner. */
export const paleColor = (color: string): string =>
  toHex(fromHex(color).map((channel) => (channel + 255) / 2))

/** A shape with a fill is closed, and filled by the even-odd rule. */
export interface StyledPath {
  curves: Curve[]
  /** The same with its own curves and colours, for a file to cut from. */
  drawn?: DrawnContour[]
  stroke: string
  fill?: string
  title?: string
}

/** A 2D layout as SVG, PDF and PNG all show it, with y upwards. */
export interface FlatPicture {
  box: Box
  /** From back to front. */
  layers: { name: string; shapes: StyledPath[]; texts: Text[] }[]
  notes: string[]
}

export function withMargin(box: Box): Box {
  const margin = MARGIN * Math.max(...boxSize(box)) || 1
  return { min: [box.min[0] - margin, box.min[1] - margin], max: [box.max[0] + margin, box.max[1] + margin] }
}

const isKeptInSvg = ({ entities }: CutContour): boolean => entities?.every(isExactInSvg) ?? false

/** A drawn part by its true curves, with its holes first. */
function filledShapes({ part, shape }: ShapedPart<ColoredPart>, areSeparate = false): StyledPath[] {
  const paint = { fill: part.color, stroke: INK, title: nameOf(part.object) }
  if (part.drawing && shape.contours.length > 0) {
    const contours = shape.contours.toSorted((a, b) => Number(b.isHole) - Number(a.isHole))
    const curves = contours.map(({ edges, entities = [] }) =>
      entities.length === 1 && entities[0].type === 'circle' ? entities[0] : pathPolyline(edges),
    )
    const placed = mapEntities(curves, part.map).filter(isCurve)
    const drawn = contours.map((contour, index) => {
      const { entities = [], isClosed } = contour
      return {
        curves: isKeptInSvg(contour) ? mapEntities(entities, part.map).filter(isCurve) : [placed[index]],
        isClosed,
        color: entities.length > 0 ? drawnColor(entities[0], part.drawing) : undefined,
      }
    })
    return [{ curves: placed, drawn, ...paint }]
  }
  const curves = placedContours(part).toSorted((a, b) =>
    part.object.outline ? 0 : Number(isHole(b)) - Number(isHole(a)),
  )
  // In one shape, the overlap of two spheres would be a hole.
  return areSeparate && !part.object.outline
    ? curves.map((curve) => ({ curves: [curve], ...paint }))
    : [{ curves, ...paint }]
}

/**
 * The parts are in the order of cutting. With common lines they are bare lines, since those close no shape.
 * `showsDrawn` says that the caller takes a shape's `drawn` curves, which need no note on fitting.
 */
export function flatPicture(
  layout: Layout,
  options: ExportOptions,
  plan = planOf(layout, options),
  showsDrawn = false,
): FlatPicture {
  const { sheets } = plan
  const parts = sheets.flatMap((sheet) => sheet.parts)
  const tolerance = cutTolerance(layout, options.tolerance)
  const shapeOf = cutShapes(() => tolerance)
  const shaped = sheets.map((sheet) => sheet.parts.map((part) => ({ part, shape: shapeOf(part) })))
  const steps = options.commonLines
    ? shaped.flatMap((onSheet) => cuttingSteps(onSheet, tolerance))
    : undefined
  const partShapes = steps
    ? steps
        .filter(({ contour }) => contour)
        .map((step) => {
          const curves = entitiesOf(step, true).filter(isCurve)
          const drawn = curves.map((curve) => loneContour(curve, step.part.drawing))
          return { curves, drawn, stroke: INK, title: nameOf(step.part.object) }
        })
        .filter(({ curves }) => curves.length > 0)
    : shaped
        .flatMap((onSheet) => cuttingRounds(onSheet).flat())
        .flatMap((one) => filledShapes(one, options.separateSpheres))
  const isShownFitted = (contour: CutContour): boolean =>
    contour.isFitted && !(showsDrawn && !steps && isKeptInSvg(contour))
  const isFitted = shaped
    .flat()
    .some(({ part, shape }) => (part.drawing ?? steps) && shape.contours.some(isShownFitted))
  const marks = parts.flatMap(({ drawing, map }) =>
    mapEntities(drawing?.entities.filter(({ mark }) => mark) ?? [], map).map((mark) => ({ mark, drawing })),
  )
  const walls = sheets.map(({ wall }) => ({ curves: placedContours(wall), ...WALL }))
  const zones = sheets
    .flatMap((sheet) => sheet.zones)
    .map((zone) => ({ curves: placedContours(zone), ...ZONE }))
  const rims = walls.flatMap(({ curves }) => curves)
  const box = boxOf(rims.flatMap((curve) => flattenCurve(curve, diagonal(roughBox(rims)) / 1e4 || 1)))
  return {
    // A program for a laser measures from the corner of the page.
    box: options.origin === 'corner' ? { ...box, min: [0, 0] } : withMargin(box),
    layers: [
      { name: 'container', shapes: options.partsOnly ? [] : walls, texts: [] },
      { name: 'zones', shapes: options.partsOnly ? [] : zones, texts: [] },
      { name: 'parts', shapes: partShapes, texts: [] },
      {
        name: 'marks',
        shapes: marks.flatMap(({ mark, drawing }) =>
          isCurve(mark) ? { curves: [mark], drawn: [loneContour(mark, drawing)], stroke: INK } : [],
        ),
        texts: marks.flatMap(({ mark }) => (mark.type === 'text' ? mark : [])),
      },
      { name: 'labels', shapes: [], texts: options.labels ? parts.map(labelOf) : [] },
    ],
    notes: [
      ...plan.polygonNotes,
      ...(isFitted ? [fittingNote(layout, tolerance)] : []),
      ...(steps ? [commonLinesNote(layout, steps, tolerance)] : []),
      ...plan.notes,
    ],
  }
}

/** A font's size over the height of its capitals, which is what a drawing states. */
export const FONT_SIZE_PER_HEIGHT = 1.4

/** Each line of a text with the height of its baseline above the text's anchor. */
export function textLines({
  text,
  height,
  anchor = 'baseline',
  paragraph,
}: Text): { line: string; rise: number }[] {
  const lines = text.split('\n')
  const pitch = (5 / 3) * height * (paragraph?.lineSpacing ?? 1)
  const below = (lines.length - 1) * pitch
  const first = { baseline: 0, bottom: below, middle: (below - height) / 2, top: -height }[anchor]
  return lines.map((line, index) => ({ line, rise: first - index * pitch }))
}
