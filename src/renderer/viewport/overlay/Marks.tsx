import { Pin } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { add, scale, zeros, type Vector } from '../../../geometry/math/vector'
import { jobOf } from '../../../model/job'
import type { Fault } from '../../../model/verify'
import type { Lens } from '../../canvas/camera'
import { copyMiddle } from '../../canvas/copies'
import { partMass, sheetMass } from '../../canvas/gravity'
import type { Picture } from '../../canvas/picture'
import { projectPoint, shownAxes } from '../../canvas/projection'
import { offsetOf, type ShownSheet } from '../../canvas/sheet-places'
import { shownFaults } from '../../state/checks'
import { useDerived } from '../../state/derive'
import { useEditor } from '../../state/editor'
import { usePreferences } from '../../state/preferences'
import { activePart, shownLayout, shownPins } from '../../state/shown'
import { useTakeApart } from '../../state/take-apart'
import { useView } from '../../state/view'
import { describeFault } from '../../text/faults'

const MOST_MARKS = 150

interface MarkProps {
  lens: Lens
  at: Vector
  /** Of the sheet on which `at` is measured. */
  offset?: Vector
  name: string
  title: string
  children: ReactNode
}

function Mark({ lens, at, offset = [0, 0, 0], name, title, children }: MarkProps): ReactNode {
  const chosen = useView((state) => state.axes)
  const seen = lens.project(add(projectPoint(at, shownAxes(at.length, chosen)), offset))
  return (
    lens.shows(seen) && (
      <g className={`mark ${name}`} data-testid={`${name}-mark`} transform={`translate(${seen.x} ${seen.y})`}>
        <title>{title}</title>
        {children}
      </g>
    )
  )
}

function Gravity(place: Pick<MarkProps, 'lens' | 'at' | 'offset'>): ReactNode {
  return (
    <Mark {...place} name="gravity" title="Centre of gravity">
      <circle r={6} />
      <path d="M0 0H6A6 6 0 0 1 0 6ZM0 0H-6A6 6 0 0 1 0 -6Z" />
    </Mark>
  )
}

export function PartMarks({ lens }: { lens: Lens }): ReactNode {
  const active = useDerived(activePart)?.object
  // A new polyline is drawn on an empty page.
  const object = useEditor(({ tool }) => tool === 'polyline') ? undefined : active
  const { problem } = useDerived(shownLayout)
  const { dimension } = problem
  const showsGravity =
    usePreferences(({ gravity }) => gravity) || problem.balance !== undefined || jobOf(problem) === 'study'
  const mass = useMemo(() => object && partMass(object, dimension), [object, dimension])
  return (
    <>
      <Mark lens={lens} at={zeros(dimension)} name="origin" title="Origin">
        <path d="M-9 0H9M0 -9V9" />
      </Mark>
      {showsGravity && mass && mass.weight > 0 && <Gravity lens={lens} at={mass.center} />}
    </>
  )
}

function BalanceMarks({ lens, sheet: { index, offset } }: { lens: Lens; sheet: ShownSheet }): ReactNode {
  const shown = useDerived(shownLayout)
  const { balance, dimension } = shown.problem
  const mass = useMemo(() => sheetMass(shown, index), [shown, index])
  return (
    <>
      {balance && (
        <Mark
          lens={lens}
          at={balance.target ?? zeros(dimension)}
          offset={offset}
          name="target"
          title="Balance target"
        >
          <circle r={Math.max(11, (balance.tolerance ?? 0) / lens.pixel)} />
        </Mark>
      )}
      {mass.weight > 0 && <Gravity lens={lens} at={mass.center} offset={offset} />}
    </>
  )
}

export function LayoutMarks({ lens, picture: { sheets } }: { lens: Lens; picture: Picture }): ReactNode {
  const shown = useDerived(shownLayout)
  const faults = useDerived(shownFaults)
  const pins = useDerived(shownPins)
  const isTakingApart = useTakeApart(({ play }) => play !== undefined)
  const spread = useView(({ explosion = 0 }) => 1 + explosion)
  const showsGravity = usePreferences(({ gravity }) => gravity) || shown.problem.balance !== undefined
  if (isTakingApart) return null
  const offsetAt = (copy: number | undefined): Vector | undefined =>
    copy === undefined ? sheets[0].offset : offsetOf(sheets, shown.arrangement.sheets[copy])
  // A copy on the wrong material is at fault as a whole.
  const pointOf = ({ kind, at, placements: [copy] }: Fault): Vector | undefined =>
    at ?? (kind === 'stock' && copy !== undefined ? copyMiddle(shown, copy) : undefined)
  return (
    <>
      {showsGravity &&
        sheets
          .slice(0, MOST_MARKS)
          .map((sheet) => <BalanceMarks key={sheet.index} lens={lens} sheet={sheet} />)}
      {[...pins.keys()]
        .filter(offsetAt)
        .slice(0, MOST_MARKS)
        .map((copy) => (
          <Mark
            key={copy}
            lens={lens}
            at={scale(copyMiddle(shown, copy), spread)}
            offset={offsetAt(copy)}
            name="pin"
            title="Pinned"
          >
            <circle r={9} />
            <Pin x={-6} y={-6} size={12} />
          </Mark>
        ))}
      {faults
        .filter(({ placements }) => offsetAt(placements[0]))
        .slice(0, MOST_MARKS)
        .map((fault, index) => {
          const at = pointOf(fault)
          return (
            at && (
              <Mark
                key={index}
                lens={lens}
                at={scale(at, spread)}
                offset={offsetAt(fault.placements[0])}
                name="fault"
                title={describeFault(shown.problem, fault)}
              >
                <circle r={8} />
                <path d="M0 -4V1M0 4V4.1" />
              </Mark>
            )
          )
        })}
    </>
  )
}
