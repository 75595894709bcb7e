import { apply, determinant, identity, type Matrix } from '../../geometry/math/matrix'
import { add, euclideanLength, mean, subtract, type Vector } from '../../geometry/math/vector'
import { requiredGaps } from '../../model/clearance'
import { leavesTheNorm } from '../../model/own-shape'
import { movePlacement } from '../../model/placement'
import { mayMirror, spheresOf, turnsOf } from '../../model/problem'
import { widthsIn, ballAt, keptBalls, NO_BALLS, type Balls } from '../canvas/balls'
import { diagonalOf } from '../canvas/camera'
import { copyMiddle, outlineMiddle } from '../canvas/copies'
import { meshBox } from '../canvas/mesh-extent'
import { shapeMiddle } from '../canvas/pick'
import type { Picture } from '../canvas/picture'
import type { Ball } from '../canvas/ball'
import { offsetOf, sheetAt } from '../canvas/sheet-places'
import { handTurns, nearestTurn } from '../canvas/turns'
import { copyChanger, selectedCopies, workingLayout } from '../edits/copies'
import { mapped, shifted } from '../edits/patterns'
import { drawnSpheres, sphereChanger } from '../edits/spheres'
import { zoneChange } from '../edits/zones'
import type { Change } from '../state/document'
import { useEditor } from '../state/editor'
import { isRunning } from '../state/run'
import { shownPicture } from '../state/shown'
import { isTakingApart } from '../state/take-apart'
import { useView } from '../state/view'

/** The selection as a hand sees it, whether it is spheres, copies or a zone. Its changes all start from now. */
export interface Subject {
  center: Vector
  /** How far it reaches from its centre, about. */
  reach: number
  /** The sphere that snaps, unless another is grabbed. */
  grip?: Ball
  obstacles(): { balls: Balls; gap: number }
  /** Copies go to the sheet that they then lie on. One that they leave empty is still there. */
  moved(shift: Vector): Change
  /** Also gives the turn that was really made, which is the nearest that is allowed. */
  turned?(turn: Matrix): Change & { turn: Matrix }
  /** It turns about z alone. */
  staysUpright?: boolean
  /** It does not move along z. */
  staysOnFloor?: boolean
  resized?(radius: number): Change
}

function extentOf(picture: Picture, items: number[]): Pick<Subject, 'center' | 'reach' | 'grip'> | undefined {
  const chosen = new Set(items)
  const own = [picture.balls, picture.covers]
    .map((balls) => keptBalls(balls, (item) => chosen.has(item)))
    .flatMap((balls) => Array.from(balls.items, (_, index) => ballAt(balls, index)))
  const outlines = picture.shapes.flatMap((shape) => {
    const center = chosen.has(shape.item) && shapeMiddle(shape)
    const { outline, mesh } = shape.object
    if (center && mesh) return [{ center, radius: diagonalOf(meshBox(mesh)) / 2 }]
    if (!center || !outline) return []
    const [x, y] = outlineMiddle(outline)
    return [
      {
        center,
        radius: outline.outer.reduce(
          (far, point) => Math.max(far, Math.hypot(point[0] - x, point[1] - y)),
          0,
        ),
      },
    ]
  })
  const all = [...own, ...outlines].map((ball) => ({
    ...ball,
    center: ball.center.slice(0, picture.dimension),
  }))
  if (all.length === 0) return undefined
  const widthOf = widthsIn(picture.norm, picture.dimension)
  const reachOf = ({ radius, own }: Ball): number => (own ? radius * widthOf(own) : radius)
  const center = mean(all.map((ball) => ball.center))
  const reach = all.reduce(
    (far, ball) => Math.max(far, euclideanLength(subtract(ball.center, center)) + reachOf(ball)),
    0,
  )
  return { center, reach, grip: outlines.length === 0 ? all[0] : undefined }
}

function ballsBut({ balls }: Picture, items: number[]): Balls {
  const chosen = new Set(items)
  return keptBalls(balls, (item) => !chosen.has(item))
}

function sphereSubject(picture: Picture): Subject | undefined {
  const spheres = useEditor.getState().spheres.filter((index) => index < drawnSpheres().length)
  const extent = extentOf(picture, spheres)
  const change = sphereChanger(spheres)
  if (!extent) return undefined
  return {
    ...extent,
    obstacles: () => ({ balls: ballsBut(picture, spheres), gap: 0 }),
    moved: (shift) => change('Move', (sphere) => shifted(sphere, shift)),
    ...(spheres.length === 1
      ? { resized: (radius) => change('Resize', (sphere) => ({ ...sphere, radius })) }
      : { turned: (turn) => ({ ...change('Turn', (sphere) => mapped(sphere, turn, extent.center)), turn }) }),
  }
}

function copySubject(picture: Picture): Subject | undefined {
  const layout = workingLayout()
  const copies = selectedCopies()
  const extent = extentOf(picture, copies)
  if (!layout || !extent || isRunning() || isTakingApart() || useView.getState().explosion) return undefined
  const { problem, arrangement } = layout
  const change = copyChanger(layout, copies)
  const still = identity(problem.dimension)
  const { sheets } = picture
  const offsetAt = (copy: number): Vector => offsetOf(sheets, arrangement.sheets[copy]) ?? [0, 0, 0]
  const moved = (shift: Vector): Change =>
    change('Move', (placement, copy) => {
      if (sheets.length === 1) return movePlacement(placement, still, shift)
      const seen = add(shift, offsetAt(copy))
      const { index, offset } = sheetAt(sheets, add(copyMiddle(layout, copy), seen)) ?? sheets[0]
      const within = index === placement.sheet ? shift : subtract(seen, offset)
      return { ...movePlacement(placement, still, within), sheet: index }
    })
  const first = problem.objects[arrangement.objects[copies[0]]]
  const turned = (wanted: Matrix): Change & { turn: Matrix } => {
    let turn = still
    const made = change('Turn', (placement, copy) => {
      const object = problem.objects[arrangement.objects[copy]]
      const isBarred = determinant(wanted) < 0 && !mayMirror(object) && object.motion?.kind !== 'linked'
      turn = isBarred ? still : nearestTurn(handTurns(problem, object), placement.matrix ?? still, wanted)
      const pivot = subtract(extent.center, offsetAt(copy))
      return movePlacement(placement, turn, subtract(pivot, apply(turn, pivot)))
    })
    return { ...made, turn }
  }
  const looksTurned =
    copies.length > 1 ||
    spheresOf(first).length !== 1 ||
    first.outline ||
    first.drawing ||
    first.mesh ||
    leavesTheNorm(problem, first)
  return {
    ...extent,
    obstacles: () => ({
      balls: ballsBut(picture, copies),
      gap: requiredGaps(problem, arrangement.value).between(first, first),
    }),
    moved,
    turned: looksTurned && first.motion?.kind !== 'translate' ? turned : undefined,
    staysUpright: copies.every((copy) => turnsOf(problem.objects[arrangement.objects[copy]]) === 'upright'),
    staysOnFloor: problem.onFloor,
  }
}

function zoneSubject({ problem }: Picture, index: number): Subject | undefined {
  const zone = problem.zones?.[index]
  if (!zone) return undefined
  return {
    center: zone.center,
    reach: zone.radius,
    grip: zone,
    obstacles: () => ({ balls: NO_BALLS, gap: 0 }),
    moved: (shift) => zoneChange('Move zone', index, shifted(zone, shift)),
    resized: (radius) => zoneChange('Resize zone', index, { ...zone, radius }),
  }
}

/** Nothing, while the view is a projection: a drag could not say what happens along the hidden axes. */
export function currentSubject(): Subject | undefined {
  const picture = shownPicture.get()
  const { mode, zone, copies } = useEditor.getState()
  if (picture.problem.dimension > 3) return undefined
  if (mode === 'part') return sphereSubject(picture)
  if (zone !== undefined) return zoneSubject(picture, zone)
  return copies.length > 0 ? copySubject(picture) : undefined
}
