import { useDeferredValue, useMemo, type ReactNode } from 'react'
import { apply } from '../../geometry/math/matrix'
import { mean, scale } from '../../geometry/math/vector'
import { toArrangement } from '../../model/arrangement'
import type { Placement } from '../../model/layout'
import { placeByPose } from '../../model/placement'
import {
  drawnCenters,
  motionOf,
  turnsOf,
  type Motion,
  type PackObject,
  type Problem,
} from '../../model/problem'
import { shapeOf } from '../../model/shape'
import { colorOfObject } from '../../reports/sheets'
import { diagonalOf, middleOf } from '../canvas/camera'
import { outlineMiddle } from '../canvas/copies'
import { drawableNorm } from '../canvas/drawable'
import { layoutPicture } from '../canvas/layout-picture'
import { meshBox } from '../canvas/mesh-extent'
import { partPicture } from '../canvas/part-picture'
import { sampleLinkages, sampleTurns } from '../canvas/poses'
import { Issue, useIssue } from '../controls/Issue'
import { NumberField } from '../controls/NumberField'
import { Note, Row, Section } from '../controls/Section'
import { TextField } from '../controls/TextField'
import { Thumbnail } from '../controls/Thumbnail'
import { Check, Segments } from '../controls/choices'
import { blankProblem } from '../edits/blank'
import { whyNotMotion } from '../edits/conflicts'
import { changeMotion } from '../edits/parts'
import { indicesOf, type ActivePart } from '../state/shown'
import { readNumbers } from '../text/numbers'
import { MOTION_WORDS } from '../text/words'
import { isPackedByMesh, MeshTurnFields } from './MeshFields'
import { OwnNorm } from './NormTerms'
import { sharedBy } from './mixed'
import { useProblem } from './use-problem'

const PREVIEW_PIXELS = 56
const MOST_ANGLES = 3600
const MOTION_KINDS = ['rigid', 'free', 'translate', 'linked'] as const

function samplesOf(problem: Problem, object: PackObject): { placements: Placement[]; words: string } {
  if (motionOf(object).kind === 'linked') {
    const placements = sampleLinkages(problem, object).map((centers) => ({ object: object.id, centers }))
    return { placements, words: 'Its spheres keep their distances, so its outline may change.' }
  }
  const middle = object.mesh
    ? middleOf(meshBox(object.mesh))
    : object.outline
      ? outlineMiddle(object.outline)
      : mean(drawnCenters(object, problem.dimension))
  const { turns, count } = sampleTurns(problem, object)
  const words =
    count === Infinity
      ? `It may turn to any angle${turnsOf(object) === 'upright' ? ' about the vertical' : ''}.`
      : count === 1
        ? 'It stays as it is drawn.'
        : `It may take ${count} orientations.`
  return { placements: turns.map((turn) => placeByPose(object, turn, scale(apply(turn, middle), -1))), words }
}

/** Shows the part in some of the ways in which the solver may place it. */
function MotionPreview(part: ActivePart): ReactNode {
  const { norm, dimension } = useProblem()
  const object = useDeferredValue(part.object)
  const slowNorm = useDeferredValue(norm)
  const color = colorOfObject(object, part.index)
  const { pictures, words } = useMemo(() => {
    const problem = {
      ...blankProblem(dimension),
      norm: drawableNorm(slowNorm, dimension),
      objects: [{ ...object, color }],
    }
    const { placements, words } = samplesOf(problem, object)
    const half = 0.45 * diagonalOf(partPicture(problem, 0).bounds)
    const bounds = { low: [-half, -half, -half], high: [half, half, half], isRound: true }
    const pictureOf = (placement: Placement): ReturnType<typeof layoutPicture> => ({
      ...layoutPicture({ problem, arrangement: toArrangement(problem, half, [placement]) }),
      sheets: [],
      bounds,
    })
    return { pictures: placements.map(pictureOf), words }
  }, [object, color, slowNorm, dimension])
  return (
    <>
      <div className="poses" role="img" aria-label={words}>
        {pictures.map((picture, index) => (
          <Thumbnail key={index} picture={picture} bounds={picture.bounds} width={PREVIEW_PIXELS} />
        ))}
      </div>
      <Note>{words}</Note>
    </>
  )
}

type MotionOf<Kind> = Extract<Motion, { kind: Kind }>

interface FieldsProps<Kind> {
  /** One for each selected part. */
  motions: MotionOf<Kind>[]
  onChange(changed: Partial<MotionOf<Kind>>): void
  whyNot(changed: Partial<MotionOf<Kind>>): string | undefined
}

function MirrorCheck({
  motions,
  onChange,
  whyNot,
}: {
  motions: { mirror?: boolean }[]
  onChange(changed: { mirror?: boolean }): void
  whyNot(changed: { mirror?: boolean }): string | undefined
}): ReactNode {
  return (
    <Check
      label="May be mirrored"
      checked={sharedBy(motions, ({ mirror = false }) => mirror).value}
      refusal={whyNot({ mirror: true })}
      onChange={(mirror) => onChange({ mirror: mirror || undefined })}
    />
  )
}

function RigidFields({ motions, onChange, whyNot }: FieldsProps<'rigid'>): ReactNode {
  const angles = sharedBy(motions, (motion) => motion.angles?.join('  ') ?? '')
  const onCommit = (text: string): string | undefined => {
    // Here a comma parts two angles, as in "0,90".
    const reading = readNumbers(text.replace(/,(?=\d{2})/g, ' '), '°')
    if ('error' in reading) return reading.error
    if (reading.values.some((angle) => Math.abs(angle) > 360) || reading.values.length > MOST_ANGLES)
      return `Enter up to ${MOST_ANGLES} angles from -360 to 360.`
    const changed = { angles: reading.values.length > 0 ? reading.values : undefined }
    return whyNot(changed) ?? void onChange(changed)
  }
  return (
    <>
      <Row label="Only at angles" hint="For material with a grain, such as 0 180.">
        <TextField
          label="Only at angles"
          placeholder="Any, or 0 180"
          suffix="°"
          value={angles.value ?? ''}
          isMixed={angles.isMixed}
          onCommit={onCommit}
        />
      </Row>
      <MirrorCheck {...{ motions, onChange, whyNot }} />
    </>
  )
}

function LinkedFields({ motions, onChange }: Omit<FieldsProps<'linked'>, 'whyNot'>): ReactNode {
  const { dimension, norm } = useProblem()
  return (
    <>
      <Row label="Slack" hint="By how much each distance may vary. In the paper: soft objects.">
        <NumberField
          label="Slack"
          suffix="%"
          {...sharedBy(motions, ({ slack = 0 }) => 100 * slack)}
          least={0}
          most={100}
          onChange={(percent) => onChange({ slack: percent / 100 })}
        />
      </Row>
      <OwnNorm
        label="Norm of the links"
        hint="The norm in which the distances are measured."
        dimension={dimension}
        norm={motions[0].norm}
        isMixed={sharedBy(motions, (motion) => JSON.stringify(motion.norm)).isMixed}
        inherited={norm}
        onChange={(own) => onChange({ norm: own })}
      />
    </>
  )
}

const ofKind =
  (kind: Motion['kind']) =>
  (motion: Motion): Motion =>
    motion.kind === kind ? motion : { kind }

export function MotionForm({ parts }: { parts: ActivePart[] }): ReactNode {
  const [{ object, index }] = parts
  const problem = useProblem()
  const { dimension } = problem
  const motions = parts.map((part) => motionOf(part.object))
  const kind = sharedBy(motions, (motion) => motion.kind).value
  const place = `objects[${index}].motion`
  const meshCount = parts.filter((part) => isPackedByMesh(part.object)).length
  // An outline or a mesh has no spheres that could turn with it, or move apart.
  const hasSpheres = parts.every((part) => shapeOf(part.object).kind === 'spheres')
  const offered = MOTION_KINDS.filter(
    (value) => hasSpheres || value === kind || value === 'rigid' || value === 'translate',
  )
  const kinds = offered.map((value) => ({
    value,
    ...MOTION_WORDS[value],
    refusal: whyNotMotion(problem, indicesOf(parts), ofKind(value)),
  }))
  const isSound =
    useIssue(place) === undefined && dimension <= 3 && (object.spheres ?? object.outline ?? object.mesh)
  const setKind = (chosen: Motion['kind']): void => changeMotion(indicesOf(parts), ofKind(chosen))
  const setFields = (changed: object): void =>
    changeMotion(indicesOf(parts), (motion) => ({ ...motion, ...changed }))
  const whyNot = (changed: object): string | undefined =>
    whyNotMotion(problem, indicesOf(parts), (motion) => ({ ...motion, ...changed }))
  return (
    <Section title="Motion" summary={kind ? MOTION_WORDS[kind].label : 'Mixed'}>
      <Segments label="Motion" value={kind} choices={kinds} onChange={setKind} />
      {motions.every((motion) => motion.kind === 'rigid') && meshCount === 0 && (
        <RigidFields motions={motions} onChange={setFields} whyNot={whyNot} />
      )}
      {kind === 'rigid' && meshCount === parts.length && <MeshTurnFields parts={parts} />}
      {motions.every((motion) => motion.kind === 'free') && meshCount === 0 && (
        <MirrorCheck motions={motions} onChange={setFields} whyNot={whyNot} />
      )}
      {motions.every((motion) => motion.kind === 'linked') && (
        <LinkedFields motions={motions} onChange={setFields} />
      )}
      <Issue place={place} />
      {isSound && parts.length === 1 && <MotionPreview {...parts[0]} />}
    </Section>
  )
}
