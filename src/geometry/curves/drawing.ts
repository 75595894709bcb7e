import type { Point2 } from '../plane'

/** How an entity looks. What an entity leaves out, it takes from its layer. */
export interface Pen {
  /** AutoCAD's colour index, 1 to 255. */
  color?: number
  /** A true colour such as `#0072b2`. It goes before the index. */
  rgb?: string
  lineType?: string
  /** In hundredths of a millimetre. */
  lineWeight?: number
}

export interface Layer extends Pen {
  name: string
  /** It is shown but never printed. */
  unplotted?: boolean
}

export interface LineType {
  name: string
  /** Lengths in turn: a dash if positive, a space if negative, a dot if 0. */
  dashes: number[]
}

export interface Styled extends Pen {
  /** `0` by default. */
  layer?: string
  /** Engraved or drawn on the part, and no piece of its contours. */
  mark?: boolean
  /** While a file is read: a number for each block insert or SVG group around it, the outermost first. */
  groups?: number[]
  /** While a file is read: it bounds a fill and was not drawn as a line, as the edge of a hatch. */
  fill?: boolean
}

export interface Line {
  type: 'line'
  from: Point2
  to: Point2
}

export interface Circle {
  type: 'circle'
  center: Point2
  radius: number
}

/** Counter-clockwise from `start` to `end`, in degrees. */
export interface Arc {
  type: 'arc'
  center: Point2
  radius: number
  start: number
  end: number
}

/** `center + major · cos t + minor · sin t` for t from `start` to `end`, in radians, counter-clockwise. */
export interface Ellipse {
  type: 'ellipse'
  center: Point2
  major: Point2
  /** The minor axis over the major one. */
  ratio: number
  start: number
  end: number
}

export interface Polyline {
  type: 'polyline'
  points: Point2[]
  /** For the edge that leaves each point: the tangent of a quarter of its arc's angle, or 0 if straight. */
  bulges?: number[]
  closed?: boolean
}

export interface Spline {
  type: 'spline'
  degree: number
  /** The control points. */
  points: Point2[]
  knots: number[]
  weights?: number[]
}

export interface Dot {
  type: 'point'
  at: Point2
}

export interface Text {
  type: 'text'
  /** Plain text, with a line feed between lines. */
  text: string
  at: Point2
  height: number
  /** In degrees. */
  angle?: number
  align?: 'left' | 'center' | 'right'
  anchor?: 'baseline' | 'bottom' | 'middle' | 'top'
  widthFactor?: number
  /** The name of its font's file, such as `arial.ttf`. */
  font?: string
  /** Reads backwards from `at`, as in a mirror. */
  mirrored?: boolean
  paragraph?: Paragraph
}

/** What a DXF MTEXT has beyond a plain text. */
export interface Paragraph {
  /** With the formatting codes. */
  formatted: string
  /** At which it wraps. */
  width: number
  /** A factor on the usual distance of its lines, which is 5/3 of the height. */
  lineSpacing?: number
  /** Taller letters do not push the lines apart. */
  exactSpacing?: boolean
}

export type Curve = Line | Circle | Arc | Ellipse | Polyline | Spline
export type Figure = Curve | Dot | Text
export type DrawingEntity = Figure & Styled

/** The entities that a part was imported from, in the object's own coordinates. */
export interface Drawing {
  entities: DrawingEntity[]
  layers?: Layer[]
  lineTypes?: LineType[]
}

const HIGHEST_SPLINE_DEGREE = 25

/** Why a spline's numbers describe no curve, if they do not. */
export function splineFault({ degree, points, knots, weights }: Spline): string | undefined {
  const due = points.length + degree + 1
  if (!Number.isInteger(degree) || degree < 1 || degree > HIGHEST_SPLINE_DEGREE) return `has degree ${degree}`
  if (points.length <= degree) return `has ${points.length} control points, too few for degree ${degree}`
  if (knots.length !== due) return `has ${knots.length} knots where ${due} are due`
  if (knots.some((knot, index) => knot < knots[index - 1])) return 'has knots that are out of order'
  if (!(knots[degree] < knots[points.length])) return 'has knots that span nothing'
  if (weights && weights.length !== points.length) return 'needs one weight for each control point'
  return weights?.some((weight) => !(weight > 0)) ? 'has a weight that is not above 0' : undefined
}
