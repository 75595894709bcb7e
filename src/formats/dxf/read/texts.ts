import type { Text } from '../../../geometry/curves/drawing'
import { cross, euclideanLength, scale } from '../../../geometry/math/vector'
import { toRadians } from '../../../geometry/plane'
import type { DxfRecord } from '../record'
import { plainParagraph, plainText, unescaped } from '../strings'
import {
  extrusionOf,
  flat,
  objectFrame,
  planeAxes,
  vectorIn,
  within,
  type Frame,
  type Reading,
} from './frame'

export const ALIGNS = ['left', 'center', 'right'] as const
export const ANCHORS = ['baseline', 'bottom', 'middle', 'top'] as const
export const PARAGRAPH_ANCHORS = ['top', 'middle', 'bottom'] as const
export const BACKWARD = 2
export const EXACT_SPACING = 2
const UPSIDE_DOWN = 4
const CENTRED = 4
const COLUMNS = 75
const EMBEDDED_OBJECT = 101

function singleLine(record: DxfRecord): Text {
  // An attribute gives these two codes another meaning in its own subclass.
  const [asText] = record.splitAt(100, /^AcDbAttribute/)
  const across = asText.number(72)
  const flags = asText.number(71)
  const upward = record.number(record.type === 'TEXT' ? 73 : 74)
  // A text that is fitted between two points has no entry in ALIGNS, and starts at the first.
  const align = across === CENTRED ? 'center' : ALIGNS[across]
  const anchor = across === CENTRED ? 'middle' : ANCHORS[upward]
  const isAligned = align && anchor && (across !== 0 || upward !== 0) && record.has(11)
  const widthFactor = record.number(41, 1)
  return {
    type: 'text',
    text: plainText(record.text(1)),
    at: flat(record.point(isAligned ? 11 : 10)),
    height: Math.abs(record.number(40, 1)),
    angle: record.number(50) + (flags & UPSIDE_DOWN ? 180 : 0),
    ...(isAligned && { align, anchor }),
    ...(widthFactor !== 1 && widthFactor > 1e-6 && { widthFactor }),
    mirrored: Boolean(flags & BACKWARD) !== Boolean(flags & UPSIDE_DOWN),
  }
}

function paragraph(record: DxfRecord, frame: Frame): Reading {
  const formatted = unescaped([...record.texts(3), record.text(1)].join(''))
  const corner = record.number(71, 1) - 1
  const normal = extrusionOf(record)
  // After the kind of columns, this code gives their heights.
  const turn = toRadians(record.splitAt(COLUMNS)[0].number(50))
  const direction =
    euclideanLength(record.point(11)) > 0
      ? record.point(11)
      : vectorIn({ axes: planeAxes(normal), origin: [] }, [Math.cos(turn), Math.sin(turn), 0])
  const along = scale(direction, 1 / euclideanLength(direction))
  const lineSpacing = record.number(44, 1)
  const figure: Text = {
    type: 'text',
    text: plainParagraph(formatted),
    at: [0, 0],
    height: Math.abs(record.number(40, 1)),
    align: ALIGNS[corner % 3] ?? 'left',
    anchor: PARAGRAPH_ANCHORS[Math.floor(corner / 3)] ?? 'top',
    paragraph: {
      formatted,
      width: Math.abs(record.number(41)),
      ...(lineSpacing !== 1 && lineSpacing > 1e-6 && { lineSpacing }),
      ...(record.number(73) === EXACT_SPACING && { exactSpacing: true }),
    },
  }
  return {
    figure,
    plane: within(frame, { axes: [along, cross(normal, along), normal], origin: record.point(10) }),
  }
}

/** From 2018 on, an embedded object repeats an entity's codes: for an MTEXT's columns, or an attribute's lines. */
export function readText(record: DxfRecord, frame: Frame): Reading {
  const [own, embedded] = record.splitAt(EMBEDDED_OBJECT)
  if (record.type === 'MTEXT') return paragraph(own, frame)
  if (embedded?.has(1)) return paragraph(embedded, frame)
  return { figure: singleLine(own), plane: objectFrame(frame, own) }
}
