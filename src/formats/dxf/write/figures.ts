import { sweepOf } from '../../../geometry/curves/arcs'
import type { Figure, Spline, Text } from '../../../geometry/curves/drawing'
import { clamped } from '../../../geometry/curves/spline'
import { FULL_TURN, polar, toRadians } from '../../../geometry/plane'
import { ALIGNS, ANCHORS, BACKWARD, EXACT_SPACING, PARAGRAPH_ANCHORS } from '../read/texts'
import type { DxfRecord } from '../record'
import { escaped, inPieces, literalText } from '../strings'

/** Starts an entity of this type, up to the marker of its subclass. */
export type Begin = (type: string, subclass: string) => DxfRecord

const RATIONAL = 4
const PLANAR = 8

function spline({ degree, points, knots, weights }: Spline, begin: Begin): DxfRecord {
  const record = begin('SPLINE', 'AcDbSpline').addPoint(210, [0, 0, 1])
  record
    .add(70, PLANAR | (weights ? RATIONAL : 0))
    .add(71, degree)
    .add(72, knots.length)
    .add(73, points.length)
    .add(74, 0)
  for (const knot of knots) record.add(40, knot)
  points.forEach((point, index) => record.addPoint(10, point).add(41, weights?.[index]))
  return record
}

function text(figure: Text, begin: Begin, style?: string): DxfRecord {
  const { at, height, angle = 0, align = 'left', anchor = 'baseline', mirrored, paragraph } = figure
  if (!paragraph) {
    return begin('TEXT', 'AcDbText')
      .addPoint(10, at)
      .add(40, height)
      .add(1, escaped(literalText(figure.text)))
      .add(50, angle)
      .add(41, figure.widthFactor)
      .add(7, style)
      .add(71, mirrored ? BACKWARD : undefined)
      .add(72, ALIGNS.indexOf(align))
      .addPoint(11, at)
      .add(100, 'AcDbText')
      .add(73, ANCHORS.indexOf(anchor))
  }
  const row = PARAGRAPH_ANCHORS.indexOf(anchor === 'baseline' ? 'bottom' : anchor)
  const record = begin('MTEXT', 'AcDbMText').addPoint(10, at).add(40, height).add(41, paragraph.width)
  record.add(71, 1 + 3 * row + ALIGNS.indexOf(align))
  const stretch = figure.widthFactor ? `\\W${figure.widthFactor};` : ''
  const pieces = inPieces(escaped(stretch + paragraph.formatted))
  pieces.forEach((piece, index) => record.add(index + 1 < pieces.length ? 3 : 1, piece))
  // An MTEXT cannot run backwards, but it can be seen from behind.
  const side = mirrored ? -1 : 1
  return record
    .add(7, style)
    .addPoint(210, [0, 0, side])
    .addPoint(11, polar([0, 0], side, toRadians(angle)))
    .add(73, paragraph.exactSpacing ? EXACT_SPACING : undefined)
    .add(44, paragraph.lineSpacing)
}

export function figureRecord(figure: Figure, begin: Begin, textStyle?: string): DxfRecord {
  switch (figure.type) {
    case 'line':
      return begin('LINE', 'AcDbLine').addPoint(10, figure.from).addPoint(11, figure.to)
    case 'point':
      return begin('POINT', 'AcDbPoint').addPoint(10, figure.at)
    case 'circle':
      return begin('CIRCLE', 'AcDbCircle').addPoint(10, figure.center).add(40, figure.radius)
    case 'arc': {
      const { center, radius, start, end } = figure
      const isWhole = sweepOf(toRadians(start), toRadians(end)) === FULL_TURN
      return begin('ARC', 'AcDbCircle')
        .addPoint(10, center)
        .add(40, radius)
        .add(100, 'AcDbArc')
        .add(50, isWhole ? 0 : start)
        .add(51, isWhole ? 360 : end)
    }
    case 'ellipse': {
      const { center, major, ratio, start, end } = figure
      return begin('ELLIPSE', 'AcDbEllipse')
        .addPoint(10, center)
        .addPoint(11, major)
        .add(40, ratio)
        .add(41, start)
        .add(42, end > FULL_TURN ? end - FULL_TURN : end)
    }
    case 'polyline': {
      const { points, bulges, closed } = figure
      const record = begin('LWPOLYLINE', 'AcDbPolyline')
        .add(90, points.length)
        .add(70, closed ? 1 : 0)
      points.forEach(([x, y], index) =>
        record
          .add(10, x)
          .add(20, y)
          .add(42, bulges?.[index] || undefined),
      )
      return record
    }
    case 'spline':
      // Many programs draw a spline over all its knots, which gives one that is not clamped two tails.
      return spline(clamped(figure), begin)
    case 'text':
      return text(figure, begin, textStyle)
  }
}
