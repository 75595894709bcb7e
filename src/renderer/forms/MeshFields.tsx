import type { ReactNode } from 'react'
import { motionOf, turnsOf, type PackObject, type Turns } from '../../model/problem'
import { shapeOf } from '../../model/shape'
import { TOOL } from '../commands/tools'
import { CommandButton } from '../controls/Button'
import { Row } from '../controls/Section'
import { Segments, type Choice } from '../controls/choices'
import { whyNotParts } from '../edits/conflicts'
import { setPackBy } from '../edits/pack-by'
import { changeMotion } from '../edits/parts'
import { attempt } from '../state/notices'
import { indicesOf, type ActivePart } from '../state/shown'
import { sharedBy } from './mixed'
import { useProblem } from './use-problem'

const SHAPES: Choice<'mesh' | 'spheres'>[] = [
  { value: 'mesh', label: 'Mesh', hint: 'Its true shape must stay clear of the others.' },
  { value: 'spheres', label: 'Cover', hint: 'The spheres that cover it must stay clear of the others.' },
]

const TURN_CHOICES: Choice<Turns>[] = [
  { value: 'any', label: 'Any way', hint: 'It may take any rotation.' },
  { value: 'quarter', label: 'Quarter turns', hint: 'It may take the 24 turns of a cube.' },
  {
    value: 'upright',
    label: 'Upright',
    hint: 'It turns about the vertical only, and keeps the same side up.',
  },
]

export const isPackedByMesh = (object: PackObject): boolean => shapeOf(object).kind === 'mesh'

/** For parts that each have a mesh. */
export function MeshFields({ parts }: { parts: ActivePart[] }): ReactNode {
  const objects = parts.map(({ object }) => object)
  const problem = useProblem()
  const choices = SHAPES.map((choice) => ({
    ...choice,
    refusal: whyNotParts(problem, indicesOf(parts), () => ({ packBy: choice.value })),
  }))
  return (
    <Row label="Pack by">
      <Segments
        label="Pack by"
        value={sharedBy(objects, (object) => (isPackedByMesh(object) ? 'mesh' : 'spheres')).value}
        choices={choices}
        onChange={(packBy) => attempt(() => setPackBy(objects, packBy))}
      />
    </Row>
  )
}

/** For rigid parts that are packed by their meshes. */
export function MeshTurnFields({ parts }: { parts: ActivePart[] }): ReactNode {
  const turns = sharedBy(parts, ({ object }) => {
    const motion = motionOf(object)
    return motion.kind === 'rigid' && motion.angles ? undefined : turnsOf(object)
  })
  return (
    <>
      <Segments
        label="Turns"
        value={turns.value}
        choices={TURN_CHOICES}
        onChange={(chosen) => changeMotion(indicesOf(parts), () => ({ kind: 'rigid', turns: chosen }))}
      />
      {parts.length === 1 && <CommandButton command={TOOL.layFlatTool} look="plain" />}
    </>
  )
}
