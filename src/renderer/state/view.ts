import { create } from 'zustand'
import type { Vector } from '../../geometry/math/vector'
import { homeCamera, Lens, type Camera, type ScreenPoint } from '../canvas/camera'
import type { Ball } from '../canvas/ball'

export interface Section {
  axis: number
  /** How much of the scene is kept, from 0 to 1. */
  share: number
  /** Keeps the high side, so that the cut faces a camera on the low side. */
  flipped: boolean
}

interface View {
  lens: Lens
  /** Until the user moves the camera, it keeps the layout in view. */
  isFollowing: boolean
  section?: Section
  /** How far copies are moved apart, as a share of their distance from the middle. */
  explosion?: number
  /** The axes that are drawn of a layout with more than three. */
  axes: number[]
  /** While copies are dragged, how many sheets there were: none may vanish or move under the hand. */
  heldSheets?: number
}

export const useView = create<View>(() => ({
  lens: new Lens(homeCamera(2), { width: 800, height: 600 }),
  isFollowing: true,
  axes: [],
}))

export const currentLens = (): Lens => useView.getState().lens

export function moveCamera(camera: Camera, isFollowing = false): void {
  useView.setState({ lens: new Lens(camera, currentLens().size), isFollowing })
}

/** What follows the pointer. It has its own store, as it changes at every move. */
interface Guides {
  cursor?: Vector
  hovered?: number
  box?: [ScreenPoint, ScreenPoint]
  /** A word or a figure beside the pointer, such as what it has snapped to. */
  note?: { at: Vector; text: string }
  /** The edges round the flat face that a click would lay down. */
  face?: [Vector, Vector][]
  /** Where a click would put a new sphere. */
  nextSphere?: Ball
  /** `radii` is the sum of both radii, when it runs from centre to centre. */
  measured?: { from: Vector; to: Vector; radii?: number }
}

export const useGuides = create<Guides>(() => ({}))

/** How many pixels at the top of the drawing lie under banners. */
export const useCover = create<{ top: number }>(() => ({ top: 0 }))
