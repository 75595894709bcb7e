import type { ReactNode } from 'react'
import { euclideanLength, mean, subtract, type Vector } from '../../../geometry/math/vector'
import { isEuclidean, normLength } from '../../../model/norm/norm'
import { jobKindOf } from '../../../model/shape'
import type { Lens } from '../../canvas/camera'
import { shownPicture } from '../../state/shown'
import { useGuides } from '../../state/view'
import { formatLength } from '../../text/numbers'
import { Caption } from './Caption'

function Measurement({
  lens,
  from,
  to,
  radii,
}: {
  lens: Lens
  from: Vector
  to: Vector
  radii?: number
}): ReactNode {
  const { norm, dimension, problem } = shownPicture.get()
  const ends = [from, to].map((point) => lens.project(point))
  const offset = subtract(to, from)
  const inNorm = normLength(norm, offset)
  const show = (length: number): string =>
    formatLength(Math.abs(length) < 1e-9 * inNorm ? 0 : length, problem.units, 5)
  const lines = [
    `Distance ${show(euclideanLength(offset))}`,
    ...(isEuclidean(norm, dimension) || jobKindOf(problem) === 'turning'
      ? []
      : [`In the norm ${show(inNorm)}`]),
    ...(radii && problem.dimension <= 3 ? [`Gap ${show(inNorm - radii)}`] : []),
  ]
  return (
    <g className="measurement" data-testid="measurement">
      <line x1={ends[0].x} y1={ends[0].y} x2={ends[1].x} y2={ends[1].y} />
      {ends.map(({ x, y }, index) => (
        <circle key={index} cx={x} cy={y} r={3.5} />
      ))}
      <Caption lens={lens} at={lens.project(mean([from, to]))} side="above" lines={lines} />
    </g>
  )
}

function FaceRim({ lens, edges }: { lens: Lens; edges: Vector[][] }): ReactNode {
  const lines = edges.map((ends) => ends.map((end) => lens.project(end)))
  return (
    <path
      className="face-rim"
      d={lines.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join('')}
    />
  )
}

/** The selection box, the note beside the pointer, and the last measurement. */
export function Guides({ lens }: { lens: Lens }): ReactNode {
  const { box, note, face, measured } = useGuides()
  return (
    <>
      {box && (
        <path className="marquee" d={`M${box[0].x} ${box[0].y}H${box[1].x}V${box[1].y}H${box[0].x}Z`} />
      )}
      {face && note && <FaceRim lens={lens} edges={face} />}
      {measured && <Measurement lens={lens} {...measured} />}
      {note && <Caption lens={lens} at={lens.project(note.at)} side="above" lines={[note.text]} />}
    </>
  )
}
