import {
  FULL_TURN,
  isMirroring,
  mapPoint,
  mapVector,
  polar,
  toDegrees,
  toRadians,
  type Affine,
  type Point2,
} from '../plane'
import { asEllipse, bulgedEdge, polylineEdges, sweepOf } from './arcs'
import type { DrawingEntity, Ellipse, Figure, Styled, Text } from './drawing'

const ORIGIN: Point2 = [0, 0]
const STYLE_KEYS = ['layer', 'color', 'rgb', 'lineType', 'lineWeight', 'mark', 'groups', 'fill'] as const

export function styleOf(entity: Styled): Styled {
  const style: Record<string, unknown> = {}
  for (const key of STYLE_KEYS) if (entity[key] !== undefined) style[key] = entity[key]
  return style
}

function keepsCircles([a, b, c, d]: Affine): boolean {
  const size = a * a + b * b
  return Math.abs(c * c + d * d - size) <= 1e-9 * size && Math.abs(a * c + b * d) <= 1e-9 * size
}

function mapAngle(map: Affine, degrees: number): number {
  const [x, y] = mapVector(map, polar(ORIGIN, 1, toRadians(degrees)))
  return (toDegrees(Math.atan2(y, x)) + 360) % 360
}

/** The ellipse `center + u · cos t + v · sin t`, put in terms of its own axes. Seen edge on, it is a line. */
export function ellipseThrough(center: Point2, u: Point2, v: Point2, start: number, end: number): Figure {
  const at = (t: number): Point2 => mapVector([...u, ...v, 0, 0], polar(ORIGIN, 1, t))
  const lean = u[0] * v[0] + u[1] * v[1]
  const uSquared = u[0] ** 2 + u[1] ** 2
  const vSquared = v[0] ** 2 + v[1] ** 2
  const isUpright = Math.abs(lean) <= 1e-12 * uSquared && vSquared <= uSquared * (1 + 1e-12)
  const shift = isUpright ? 0 : Math.atan2(2 * lean, uSquared - vSquared) / 2
  const major = at(shift)
  const minor = at(shift + Math.PI / 2)
  const ratio = Math.min(1, Math.hypot(...minor) / Math.hypot(...major))
  const sweep = sweepOf(start, end)
  if (!(ratio > 1e-9)) {
    const [from, to] = [at(start), at(start + sweep)].map(([x, y]): Point2 => [center[0] + x, center[1] + y])
    return { type: 'line', from, to }
  }
  const first = isMirroring([...u, ...v, 0, 0]) ? shift - start - sweep : start - shift
  const from = sweep === FULL_TURN ? 0 : ((first % FULL_TURN) + FULL_TURN) % FULL_TURN
  return { type: 'ellipse', center, major, ratio, start: from, end: from + sweep }
}

function mapEllipse({ center, major, ratio, start, end }: Ellipse, map: Affine): Figure {
  const minor: Point2 = [-ratio * major[1], ratio * major[0]]
  return ellipseThrough(mapPoint(map, center), mapVector(map, major), mapVector(map, minor), start, end)
}

/** `\H2.5;` sets a height in an MTEXT, and `\H2.5x;` a multiple. A doubled backslash starts no code. */
function withScaledHeights(formatted: string, factor: number): string {
  if (Math.abs(factor - 1) < 1e-12) return formatted
  return formatted.replace(/\\\\|\\H(\d*\.?\d+(?:e[-+]?\d+)?)\.?(?![\d.xX])/g, (code, height?: string) =>
    height ? `\\H${Number((Number(height) * factor).toPrecision(12))}` : code,
  )
}

function mapText(text: Text, map: Affine): Text {
  const { angle = 0, widthFactor = 1, mirrored = false, paragraph } = text
  const stretch = (degrees: number): number =>
    Math.hypot(...mapVector(map, polar(ORIGIN, 1, toRadians(degrees))))
  const along = stretch(angle)
  const up = stretch(angle + 90)
  const moved: Text = {
    ...text,
    at: mapPoint(map, text.at),
    height: text.height * up,
    angle: mapAngle(map, isMirroring(map) ? angle + 180 : angle),
    mirrored: mirrored !== isMirroring(map),
    ...(Math.abs(along / up - 1) > 1e-9 && { widthFactor: (widthFactor * along) / up }),
    ...(paragraph && {
      paragraph: {
        ...paragraph,
        formatted: withScaledHeights(paragraph.formatted, up),
        width: paragraph.width * along,
      },
    }),
  }
  if (!moved.mirrored) delete moved.mirrored
  return moved
}

function mapFigure(figure: Figure, map: Affine): Figure[] {
  const move = (point: Point2): Point2 => mapPoint(map, point)
  switch (figure.type) {
    case 'line':
      return [{ type: 'line', from: move(figure.from), to: move(figure.to) }]
    case 'point':
      return [{ type: 'point', at: move(figure.at) }]
    case 'text':
      return [mapText(figure, map)]
    case 'spline':
      return [{ ...figure, points: figure.points.map(move) }]
    case 'ellipse':
      return [mapEllipse(figure, map)]
    case 'polyline': {
      if (figure.bulges?.some(Boolean) && !keepsCircles(map)) {
        return polylineEdges(figure).flatMap(({ from, to, bulge }) =>
          mapFigure(bulgedEdge(from, to, bulge), map),
        )
      }
      const bulges = isMirroring(map) ? figure.bulges?.map((bulge) => 0 - bulge) : figure.bulges
      return [{ ...figure, points: figure.points.map(move), ...(bulges && { bulges }) }]
    }
    default: {
      if (!keepsCircles(map)) return [mapEllipse(asEllipse(figure), map)]
      const stretch = Math.hypot(map[0], map[1])
      // A turn must not change a radius in its last digit.
      const round = {
        center: move(figure.center),
        radius: figure.radius * (Math.abs(stretch - 1) < 1e-14 ? 1 : stretch),
      }
      if (figure.type === 'circle') return [{ type: 'circle', ...round }]
      const ends = [figure.start, figure.end].map((angle) => mapAngle(map, angle))
      const [start, end] = isMirroring(map) ? ends.reverse() : ends
      return [{ type: 'arc', ...round, start, end }]
    }
  }
}

/** An entity keeps its type, unless the map stretches one way more than another: arcs are then ellipses. */
export const mapEntity = (entity: DrawingEntity, map: Affine): DrawingEntity[] =>
  mapFigure(entity, map).map((figure) => Object.assign(figure, styleOf(entity)))

export const mapEntities = (entities: DrawingEntity[], map: Affine): DrawingEntity[] =>
  entities.flatMap((entity) => mapEntity(entity, map))
