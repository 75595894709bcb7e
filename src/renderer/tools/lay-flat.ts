import { shapeOf } from '../../model/shape'
import { rimOfFace } from '../canvas/flat-face'
import { isWaiting } from '../canvas/picture'
import { layCopyFlat, layPartFlat } from '../edits/lay-flat'
import { select, useEditor } from '../state/editor'
import { shownPicture } from '../state/shown'
import { useGuides } from '../state/view'
import { hitUnder } from './hit-test'
import { cameraDrag } from './navigate'
import type { Pointer, Tool } from './tool'

function faceUnder(pointer: Pointer): { item: number; point: number[]; faceNormal: number[] } | undefined {
  const hit = hitUnder(pointer)
  const { problem, objects } = shownPicture.get()
  if (!hit?.faceNormal || shapeOf(problem.objects[objects[hit.item]]).kind !== 'mesh') return undefined
  return { ...hit, faceNormal: hit.faceNormal }
}

function layFlat(pointer: Pointer): void {
  const face = faceUnder(pointer)
  if (!face) return
  if (useEditor.getState().mode === 'part' || isWaiting(shownPicture.get(), face.item))
    layPartFlat(shownPicture.get().objects[face.item], face.faceNormal)
  else {
    layCopyFlat(face.item, face.faceNormal)
    select({ copies: [face.item] })
  }
  useEditor.setState({ tool: 'select' })
  useGuides.setState({ note: undefined, face: undefined, hovered: undefined })
}

export const layFlatTool: Tool = {
  hint: () => 'Click the face that should lie on the bed. Drag to orbit.',
  cursor: 'crosshair',
  hover(pointer) {
    const face = faceUnder(pointer)
    const copy = face && shownPicture.get().shapes.find(({ item }) => item === face.item)
    useGuides.setState({
      note: face && { at: face.point, text: 'This face down' },
      face: copy && rimOfFace(copy, face.point, face.faceNormal),
    })
  },
  press: (pointer) => ({ ...cameraDrag(pointer, 'orbit'), click: () => layFlat(pointer) }),
}
