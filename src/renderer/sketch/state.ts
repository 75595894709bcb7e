import { create } from 'zustand'
import type { Point2 } from '../../geometry/plane'
import type { Design, Feature } from '../../model/design'
import type { PackObject } from '../../model/problem'
import type { DesignFault } from '../../parts/design/faults'
import { useEditor } from '../state/editor'
import { activePart } from '../state/shown'

/**
 * Sizes that make no part yet. They stay in their fields, because the way from one possible flange to another
 * leads through impossible ones. The job keeps the last possible shape meanwhile.
 */
export interface Pending {
  partName: string
  /** The job's design, which this one is to replace. */
  over: Design
  design: Design
  fault: DesignFault
  /** The field that shows the fault, if one does. */
  field?: string
  editedFeature: number
}

/** A solid that joins the job once its cover is made. */
export interface Covering {
  /** The job's design, which this one is to replace. A new part has none. */
  over?: Design
  design: Design
}

/** A corner of a polyline, with the bulge of the edge that arrives at it. */
export interface Stop {
  point: Point2
  bulge: number
}

export interface Sketch {
  /** The selected feature of the part in the part editor. */
  feature: number
  pending?: Pending
  coverings: Covering[]
  /** What a drag would make, if it ended now. */
  dragged?: Design
  isDragImpossible?: boolean
  /** A shape has just been added, and its first size is to be typed. */
  wantsFocus?: boolean
  /** The polyline that is being drawn, and the corner that a click would add. */
  stops: Stop[]
  next?: Stop
  /** The earlier corners with which the next one lines up. */
  along?: Point2[]
  isArc: boolean
  /** Whether a polyline that is drawn on a part is cut from it, or joined. */
  isCut: boolean
  /** What was typed for the next edge. The angle is in degrees. */
  typed: { length?: number; angle?: number }
}

export const useSketch = create<Sketch>(() => ({
  feature: 0,
  coverings: [],
  stops: [],
  isArc: false,
  isCut: true,
  typed: {},
}))

export const pendingOn = ({ design }: PackObject, { pending } = useSketch.getState()): Pending | undefined =>
  pending?.over === design ? pending : undefined

/** The design in the fields. */
export const shownDesign = (object: PackObject): Design | undefined =>
  (pendingOn(object) ?? useSketch.getState().coverings.find(({ over }) => over && over === object.design))
    ?.design ?? object.design

export const featuresOf = (design: Design | undefined): Feature[] =>
  design && 'features' in design ? design.features : []

export const selectedIndex = (features: Feature[]): number =>
  Math.min(useSketch.getState().feature, features.length - 1)

/** The flat drawn part in the part editor, with its features as the fields show them. */
export function sketchedPart(): { object: PackObject; features: Feature[]; selected: number } | undefined {
  const object = activePart.get()?.object
  const { mode, tool } = useEditor.getState()
  const features = featuresOf(object && shownDesign(object))
  if (!object || features.length === 0 || mode !== 'part' || tool === 'polyline') return undefined
  return { object, features, selected: selectedIndex(features) }
}

export function selectFeature(feature: number): void {
  useSketch.setState({ feature })
  useEditor.setState({ inspector: 'selection' })
}

export function hasUnfinishedWork(): boolean {
  const { stops, pending, coverings } = useSketch.getState()
  return stops.length > 0 || pending !== undefined || coverings.length > 0
}

/** Takes back a polyline's last corner, or sizes that were not applied. Neither is in the history. */
export function undoUnfinishedWork(): void {
  const { stops, pending, coverings } = useSketch.getState()
  if (stops.length > 0) useSketch.setState({ stops: stops.slice(0, -1), next: undefined })
  else useSketch.setState(pending ? { pending: undefined } : { coverings: coverings.slice(0, -1) })
}
