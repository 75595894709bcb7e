import { DESIGN_LIMITS, type Design, type Feature } from '../../model/design'
import { nameOf, type PackObject, type Problem, type Sphere } from '../../model/problem'
import { buildDesign, regionOf, type DesignedShape, type Region } from '../../parts/design/build'
import { tidy, usualCut, usualJoin, usualShape, usualSize } from '../../parts/design/defaults'
import type { FlatKind, TypedKind } from '../../parts/design/defaults'
import { designedPart, exactPart } from '../../parts/design/packing'
import { hasShape } from '../canvas/picture'
import { addParts, dropParts } from '../edits/parts'
import { currentProblem, edit, type Change } from '../state/document'
import { showMode, showPart, useEditor } from '../state/editor'
import { inform } from '../state/notices'
import { activePart } from '../state/shown'
import { whenCovered } from './covering'
import { KINDS } from './kinds'
import {
  featuresOf,
  pendingOn,
  selectedIndex,
  selectFeature,
  shownDesign,
  sketchedPart,
  useSketch,
} from './state'

const knownRegions = new WeakMap<Feature[], Region | undefined>()

/** Undefined for features that make no part. */
export function regionFor(features: Feature[]): Region | undefined {
  if (!knownRegions.has(features)) {
    const region = regionOf(features)
    knownRegions.set(features, 'fault' in region ? undefined : region)
  }
  return knownRegions.get(features)
}

function freeName({ objects }: Problem, stem: string): string {
  const taken = new Set(objects.map(nameOf))
  let name = stem
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`
  return name
}

/** Adds a part and opens it. It takes the place of an empty part that was waiting to be drawn. */
export function addDesign(stem: string, design: Design, wantsFocus = false, cover?: Sphere[]): void {
  const shape = buildDesign(design)
  if ('fault' in shape) throw new Error(shape.fault.message)
  const problem = currentProblem()
  const name = freeName(problem, stem)
  const active = activePart.get()?.object
  // Of no material, it could lie on none of a stock that has materials.
  const { material } =
    problem.stock?.find((item) => item.material === active?.material) ?? problem.stock?.[0] ?? {}
  const named = {
    id: name.toLowerCase().replaceAll(' ', '-'),
    name,
    ...(material !== undefined && { material }),
  }
  if ('mesh' in shape && !cover && !exactPart(problem, named, design, shape))
    return whenCovered({ design }, shape.mesh, (made) => addDesign(stem, design, wantsFocus, made))
  const part = designedPart(problem, named, design, shape, cover)
  showMode('part')
  addParts(`Add ${stem}`, [part], (draft) => active && !hasShape(active) && dropParts(draft, [active]))
  useEditor.setState({ tool: 'select' })
  selectFeature(0)
  useSketch.setState({ wantsFocus })
}

export function addTypedPart(kind: TypedKind): void {
  const shape = usualShape(kind, usualSize(currentProblem()))
  const isSolid = shape.kind === 'box' || shape.kind === 'cylinder'
  addDesign(KINDS[kind].label, isSolid ? { solid: shape } : { features: [{ shape }] }, true)
}

export function redesigned(
  label: string,
  object: PackObject,
  design: Design,
  shape: DesignedShape,
  cover?: Sphere[],
): Change {
  const problem = currentProblem()
  const index = problem.objects.findIndex(({ id }) => id === object.id)
  const part = designedPart(problem, object, design, shape, cover)
  return { label, problem: (draft) => (draft.objects[index] = part) }
}

/** One step of the history if the design makes a part. Otherwise it is held, with its fault at `field`. */
export function changeDesign(label: string, object: PackObject, design: Design, field?: string): void {
  const over = object.design
  if (!over) return
  const shape = buildDesign(design)
  if ('fault' in shape) {
    const { fault } = shape
    const editedFeature = selectedIndex(featuresOf(design))
    const isToBlame = field && (fault.fields.length === 0 || fault.fields.includes(field))
    return useSketch.setState({
      pending: {
        partName: nameOf(object),
        over,
        design,
        fault,
        editedFeature,
        field: isToBlame ? field : fault.fields[0],
      },
    })
  }
  useSketch.setState(({ coverings }) => ({
    pending: undefined,
    coverings: coverings.filter((other) => other.over !== over),
  }))
  if (JSON.stringify(design) === JSON.stringify(over)) return
  if (!('mesh' in shape) || exactPart(currentProblem(), object, design, shape))
    return edit(redesigned(label, object, design, shape))
  whenCovered({ over, design }, shape.mesh, (cover) => {
    const now = currentProblem().objects.find(({ id }) => id === object.id)
    if (now?.design === over) edit(redesigned(label, now, design, shape, cover))
    else if (now) inform(`${nameOf(now)} changed while its cover was made. Type its sizes again.`)
  })
}

export function changeFeature(
  label: string,
  object: PackObject,
  index: number,
  feature: Feature,
  field?: string,
): void {
  changeDesign(label, object, { features: featuresOf(shownDesign(object)).with(index, feature) }, field)
}

/** The selected part, if it is flat and drawn, and has room for another shape. */
export function extensiblePart(): PackObject | undefined {
  const object = activePart.get()?.object
  const { length } = featuresOf(object?.design)
  const { mode, tool, copies, inspector } = useEditor.getState()
  const isSelected = mode === 'part' ? tool !== 'polyline' : copies.length === 0 && inspector === 'selection'
  return object && isSelected && !pendingOn(object) && length > 0 && length < DESIGN_LIMITS.features
    ? object
    : undefined
}

export function appendFeature(object: PackObject, feature: Feature): void {
  const features = [...featuresOf(object.design), feature]
  showPart(object.id)
  useEditor.setState({ tool: 'select' })
  changeDesign(feature.cut ? 'Cut out a shape' : 'Join a shape', object, { features })
  selectFeature(features.length - 1)
}

export function addFeature(kind: FlatKind, isCut: boolean): void {
  const object = extensiblePart()
  if (!object) return
  const features = featuresOf(object.design)
  const region = regionOf(features)
  if ('fault' in region) throw new Error(region.fault.message)
  appendFeature(object, isCut ? usualCut(kind, region.loops) : usualJoin(kind, features, region.loops))
  useSketch.setState({ wantsFocus: true })
}

/** The first shape is the part's body. It stays at the origin, and goes only with the part. */
export const hasMovableFeature = (): boolean => (sketchedPart()?.selected ?? 0) > 0

export function removeFeature(): void {
  const part = sketchedPart()
  if (!part) return
  changeDesign('Delete shape', part.object, { features: part.features.toSpliced(part.selected, 1) })
  selectFeature(part.selected - 1)
}

export function moveFeature([across, up]: number[]): void {
  const part = sketchedPart()
  if (!part) return
  const feature = part.features[part.selected]
  const [x, y] = feature.at ?? [0, 0]
  changeFeature(
    'Move shape',
    part.object,
    part.selected,
    { ...feature, at: [tidy(x + across), tidy(y + up)] },
    'at',
  )
}
