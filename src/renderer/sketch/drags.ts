// Selecting, moving and resizing the shapes of a drawn part with the pointer.
import { bulgeThrough, distanceTo, middleOf, segmentOf, windsRound } from '../../geometry/curves/segment'
import { inTurn, mapPoint, shifting, toRadians, turning, type Point2 } from '../../geometry/plane'
import type { Feature } from '../../model/design'
import { buildDesign } from '../../parts/design/build'
import { edgesOf, operandsOf, placeOf } from '../../parts/design/contours'
import { tidy } from '../../parts/design/defaults'
import { isCovered } from '../../parts/design/packing'
import { toWorld } from '../canvas/camera'
import { cancelGesture, currentProblem, preview } from '../state/document'
import { useGuides } from '../state/view'
import { formatLength, formatPoint } from '../text/numbers'
import { lengthStep } from '../tools/hit-test'
import type { Drag, Handle, Pointer } from '../tools/tool'
import { changeDesign, redesigned } from './edits'
import { sizesOf } from './kinds'
import { flatPointUnder, pullAt, snappingTo } from './pointing'
import { usableBulge } from './polyline'
import { onGrid, snapPoint } from './snap'
import { featuresOf, selectFeature, sketchedPart, useSketch } from './state'

/** More would hide the part behind its handles. The corners can still be typed. */
const MOST_GRIPPED_CORNERS = 60

/** The part follows the drag while it is possible. The whole drag is one step of the history. */
function featureDrag(label: string, field: string, changed: (pointer: Pointer) => Feature): Drag {
  const part = sketchedPart()
  if (!part) return {}
  const { object, features, selected } = part
  let isApplied = false
  return {
    cancel: () => useSketch.setState({ dragged: undefined }),
    move(pointer) {
      const dragged = { features: features.with(selected, changed(pointer)) }
      // A cover takes too long to make at every move.
      const shape = isCovered(object) ? undefined : buildDesign(dragged)
      isApplied = shape !== undefined && !('fault' in shape)
      if (shape && !('fault' in shape)) preview(redesigned(label, object, dragged, shape))
      else cancelGesture()
      useSketch.setState({ dragged, isDragImpossible: shape !== undefined && !isApplied })
    },
    release() {
      const { dragged } = useSketch.getState()
      useSketch.setState({ dragged: undefined })
      if (dragged && !isApplied) changeDesign(label, object, dragged, field)
    },
  }
}

const intoFeature = ({ at: [x, y] = [0, 0], angle = 0 }: Feature, point: Point2): Point2 =>
  mapPoint(inTurn(shifting([-x, -y]), turning(toRadians(-angle))), point)

const note = (at: Point2, to?: string): void =>
  useGuides.setState({ note: { at, text: to ?? formatPoint(at, currentProblem().units) } })

function moveDrag(start: Pointer, features: Feature[], index: number): Drag {
  const feature = features[index]
  const others = features.toSpliced(index, 1)
  const edges = others.flatMap(edgesOf)
  const guides = others.map(({ at }): Point2 => at ?? [0, 0])
  const [x, y] = feature.at ?? [0, 0]
  const grabbed = flatPointUnder(start)
  return featureDrag('Move shape', 'at', (pointer) => {
    const [nowX, nowY] = flatPointUnder(pointer)
    const raw: Point2 = [x + nowX - grabbed[0], y + nowY - grabbed[1]]
    const { point, to } = snapPoint(raw, snappingTo(pointer, edges, guides))
    note(point, to)
    return { ...feature, at: point }
  })
}

/** A press on a shape selects it, and a drag moves any but the first. Later shapes lie on top. */
export function pressFeature(pointer: Pointer): Drag | undefined {
  const { features = [] } = sketchedPart() ?? {}
  const point = flatPointUnder(pointer)
  const index = features.findLastIndex((feature) =>
    operandsOf(feature).some(
      ({ boundary }) =>
        windsRound(boundary, point) || boundary.some((edge) => distanceTo(edge, point) < pullAt(pointer) / 2),
    ),
  )
  if (features.length === 0) return undefined
  selectFeature(Math.max(0, index))
  return index > 0 ? moveDrag(pointer, features, index) : undefined
}

function sizeHandles(feature: Feature): Handle[] {
  const sizes = sizesOf(feature.shape)
  const gripOf = ({ value, arm = [0, 0] }: (typeof sizes)[number]): number[] =>
    toWorld(mapPoint(placeOf(feature), [value * arm[0], value * arm[1]]))
  // As on a sheet, a length is written along the side that it measures, which is where the other grip lies.
  const isOblong = feature.shape.kind === 'rectangle' || feature.shape.kind === 'slot'
  return sizes.flatMap(({ key, label, value, arm }, index) => {
    if (!arm || value === 0) return []
    const at = gripOf(sizes[index])
    const resized = (pointer: Pointer): Feature => {
      const [x, y] = intoFeature(feature, flatPointUnder(pointer))
      const step = lengthStep(pointer)
      const size = Math.max(step, onGrid((x * arm[0] + y * arm[1]) / Math.hypot(...arm) ** 2, step))
      return { ...feature, shape: { ...feature.shape, [key]: size } }
    }
    const caption = {
      text: `${label} ${formatLength(value, currentProblem().units, 5)}`,
      at: isOblong ? gripOf(sizes[1 - index]) : at,
    }
    return { label, kind: 'size', path: [at], caption, press: () => featureDrag('Change size', key, resized) }
  })
}

function cornerHandles(feature: Feature, others: Feature[]): Handle[] {
  const { shape } = feature
  if (shape.kind !== 'polyline' || shape.points.length > MOST_GRIPPED_CORNERS) return []
  const placed = shape.points.map((point) => mapPoint(placeOf(feature), point))
  return placed.flatMap((corner, index): Handle[] => {
    const end = placed[(index + 1) % placed.length]
    const moved = (pointer: Pointer): Feature => {
      const snapping = snappingTo(pointer, others.flatMap(edgesOf), placed.toSpliced(index, 1))
      const { point, to } = snapPoint(flatPointUnder(pointer), snapping)
      note(point, to)
      const own = intoFeature(feature, point).map(tidy) as Point2
      return { ...feature, shape: { ...shape, points: shape.points.with(index, own) } }
    }
    const bent = (pointer: Pointer): Feature => {
      const { point } = snapPoint(flatPointUnder(pointer), snappingTo(pointer, [segmentOf(corner, end)], []))
      const bulges = shape.bulges.with(index, usableBulge(bulgeThrough(corner, point, end)))
      return { ...feature, shape: { ...shape, bulges } }
    }
    return [
      {
        label: `Bend edge ${index + 1}`,
        kind: 'knob',
        path: [toWorld(middleOf(segmentOf(corner, end, shape.bulges[index])))],
        press: () => featureDrag('Bend edge', 'points', bent),
      },
      {
        label: `Corner ${index + 1}`,
        kind: 'size',
        path: [toWorld(corner)],
        press: () => featureDrag('Move corner', 'points', moved),
      },
    ]
  })
}

/** The copies in a grid lie away from their shape's place, and so get no handles. */
export function featureHandles(): Handle[] {
  const part = sketchedPart()
  if (!part) return []
  const { dragged } = useSketch.getState()
  const features = dragged ? featuresOf(dragged) : part.features
  const feature = features[part.selected]
  if (feature.grid) return []
  return [...sizeHandles(feature), ...cornerHandles(feature, features.toSpliced(part.selected, 1))]
}
