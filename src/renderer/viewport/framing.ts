import { euclideanLength, scale, subtract } from '../../geometry/math/vector'
import { homeCamera, Lens, type Camera, type Size } from '../canvas/camera'
import { fit } from '../canvas/navigation'
import { isEmpty } from '../canvas/picture'
import { shownDocument } from '../state/document'
import { useEditor } from '../state/editor'
import { isRunning } from '../state/run'
import { activePart, sheetInView, shownLayout, shownPicture } from '../state/shown'
import { currentLens, moveCamera, useCover, useGuides, useView } from '../state/view'
import { isDragging } from '../tools/pointer'

/** A part leaves room to draw more around it. */
const SHARES = { part: 0.45, layout: 0.8 }
/** During a run the camera holds still until the layout has shrunk to this, so that it is seen to tighten. */
const LEAST_SHRINK = 0.75
const MOST_DRIFT = 0.05

/**
 * Pixels to keep free: above for the advice, which says more while copies wait, below for what names the sheets,
 * and at each side for a toolbar.
 */
const ROOM = { advice: 56, moreAdvice: 96, caption: 40, switch: 84, toolbar: 60 }

/** How far down the banners on a run's own layout reach. Those about an edit come and go, and must not move the view. */
function standingCover(): number {
  const isOfRun = shownDocument().result?.runId !== undefined && !shownLayout.get().isStale && !isRunning()
  return isOfRun && useEditor.getState().mode === 'layout' ? useCover.getState().top : 0
}

function fitted(camera: Camera): Camera {
  const { bounds, sheets, tray } = shownPicture.get()
  const { size, up } = new Lens(camera, currentLens().size)
  if (isEmpty(bounds)) return { ...camera, target: [0, 0, 0] }
  const clearOfBars = Math.min(1 - (2 * ROOM.toolbar) / size.width, 1 - (2 * ROOM.advice) / size.height)
  const plain = fit(
    camera,
    size,
    bounds,
    Math.min(SHARES[useEditor.getState().mode], Math.max(0.5, clearOfBars)),
  )
  const hasSwitch = sheets.length > 1 || (sheets.length === 1 && sheetInView() !== 'all')
  const cover = standingCover()
  if (!hasSwitch && !tray && cover === 0) return plain
  const above = Math.max(tray ? ROOM.moreAdvice : ROOM.advice, cover + ROOM.caption)
  const below = hasSwitch ? ROOM.switch : ROOM.caption
  const share = Math.max(0.5, 1 - (above + below) / size.height)
  const span = Math.max(plain.span, fit(camera, { ...size, width: Infinity }, bounds, share).span)
  const lift = ((below - above) / 2) * (span / Math.max(1, size.height))
  return { ...plain, span, target: subtract(plain.target, scale(up, lift)) }
}

export const fitView = (turn: Partial<Camera> = {}): void =>
  moveCamera(fitted({ ...currentLens().camera, ...turn }), true)

export function resizeView(size: Size): void {
  useView.setState({ lens: new Lens(currentLens().camera, size) })
  if (useView.getState().isFollowing) fitView()
}

function follow(): void {
  const { camera } = currentLens()
  const { mode, tool } = useEditor.getState()
  const wanted = fitted(camera)
  const ratio = wanted.span / camera.span
  // Sheets and waiting copies come and go on one side.
  const isOffCentre = euclideanLength(subtract(wanted.target, camera.target)) > MOST_DRIFT * camera.span
  const isOutOfView = ratio * SHARES[mode] > 1 || ratio < 0.2
  if (
    mode === 'part'
      ? isOutOfView && tool === 'select'
      : isOffCentre || ratio > 1.1 || ratio < (isRunning() ? LEAST_SHRINK : 0.97)
  )
    moveCamera(wanted, true)
}

/** Frames each part or layout as it comes up, and follows it until the user takes the camera. */
export function keepInView(): () => void {
  let last = { subject: '', dimension: 0, picture: shownPicture.get(), wasRunning: false }
  const update = (): void => {
    const picture = shownPicture.get()
    const { mode } = useEditor.getState()
    const before = last
    const subject = mode === 'part' ? `part ${activePart.get()?.object.id}` : `sheet ${sheetInView()}`
    last = { subject, dimension: picture.dimension, picture, wasRunning: isRunning() }
    // The camera must not move under a hand that is drawing.
    if (isDragging()) return
    if (subject !== before.subject) useGuides.setState({ measured: undefined })
    if (picture.dimension !== before.dimension) fitView(homeCamera(picture.dimension))
    else if (subject !== before.subject) fitView()
    else if (
      useView.getState().isFollowing &&
      (picture !== before.picture || last.wasRunning !== before.wasRunning)
    )
      follow()
  }
  update()
  const stops = [
    shownPicture.subscribe(update),
    useCover.subscribe(
      () => standingCover() > 0 && useView.getState().isFollowing && !isDragging() && fitView(),
    ),
  ]
  return () => stops.forEach((stop) => stop())
}
