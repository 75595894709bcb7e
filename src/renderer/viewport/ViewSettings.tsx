import { ArrowLeftRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { hasSeveralSheets } from '../../model/sheets'
import { sheetCount } from '../canvas/copies'
import { axisName, shownAxes } from '../canvas/projection'
import { useCommand } from '../commands/command'
import { sectionAlong, VIEW } from '../commands/view'
import { Button } from '../controls/Button'
import { Segments, Select, Slider } from '../controls/choices'
import { PolylineBar } from '../sketch/PolylineBar'
import { useDerived } from '../state/derive'
import { useEditor } from '../state/editor'
import { sheetInView, shownLayout } from '../state/shown'
import { useTakeApart } from '../state/take-apart'
import { useView } from '../state/view'
import { sheetWord } from '../text/words'
import { TakeApartBar } from './TakeApartBar'

const MOST_TABS = 8
const MOST_EXPLOSION = 2
const NO_AXIS = -1

const showSheet = (sheet: number | 'all'): void =>
  useEditor.setState(sheet === 'all' ? { isSheetAlone: false } : { sheet, isSheetAlone: true, copies: [] })

function Sheets(): ReactNode {
  const { problem, arrangement, source } = useDerived(shownLayout)
  const { mode } = useEditor()
  const isPlaying = useTakeApart(({ play }) => play !== undefined)
  const sheet = sheetInView()
  if (!hasSeveralSheets(problem) || source === 'none' || mode !== 'layout') return null
  const count = sheetCount(arrangement)
  if (count === 1 && (sheet === 'all' || isPlaying)) return null
  const choices = Array.from({ length: count }, (_, value) => ({
    value,
    label:
      count > 4 && count <= MOST_TABS && value > 0 ? `${value + 1}` : `${sheetWord(problem)} ${value + 1}`,
  }))
  const Choice = count > MOST_TABS ? Select : Segments
  return (
    <div className="floating">
      <Choice<number | 'all'>
        label="Sheets"
        value={sheet}
        choices={[{ value: 'all' as const, label: 'All' }, ...choices]}
        onChange={showSheet}
      />
    </div>
  )
}

/** Chooses the axes along which a layout of more than three dimensions is seen. */
function Projection(): ReactNode {
  const { dimension } = useDerived(shownLayout).problem
  const axes = shownAxes(
    dimension,
    useView((state) => state.axes),
  )
  if (dimension <= 3) return null
  const choices = Array.from({ length: dimension }, (_, value) => ({
    value,
    label: axisName(value, dimension),
  }))
  const choose = (place: number, axis: number): void => {
    const spare = axes[place] ?? choices.find(({ value }) => !axes.includes(value))?.value
    const swapped = [0, 1, 2].map((k) =>
      k === place ? axis : axes[k] === axis ? spare : (axes[k] ?? NO_AXIS),
    )
    useView.setState({ axes: swapped.filter((one) => one !== NO_AXIS) })
  }
  return (
    <div className="floating">
      <span>Project on</span>
      {['First', 'Second', 'Third'].map((name, place) => (
        <Select
          key={name}
          label={`${name} axis`}
          value={axes[place] ?? NO_AXIS}
          choices={place < 2 ? choices : [...choices, { value: NO_AXIS, label: 'None' }]}
          onChange={(axis) => choose(place, axis)}
        />
      ))}
    </div>
  )
}

function Cutaway(): ReactNode {
  const section = useView((state) => state.section)
  const explosion = useView((state) => state.explosion)
  const canCut = useCommand(VIEW.section).isEnabled
  const canExplode = useCommand(VIEW.explode).isEnabled
  const axes = [...'XYZ'].map((label, value) => ({ value, label }))
  return (
    <>
      {section && canCut && (
        <div className="floating">
          <span>Section</span>
          <Segments
            label="Section axis"
            value={section.axis}
            choices={axes}
            onChange={(axis) => useView.setState({ section: sectionAlong(axis, section.share) })}
          />
          <Slider
            label="Section depth"
            value={section.share}
            onInput={(share) => useView.setState({ section: { ...section, share } })}
          />
          <Button
            look="icon"
            icon={ArrowLeftRight}
            label="Keep the other side"
            side="top"
            onClick={() =>
              useView.setState({
                section: { ...section, flipped: !section.flipped, share: 1 - section.share },
              })
            }
          />
        </div>
      )}
      {explosion !== undefined && canExplode && (
        <div className="floating">
          <span>Explode</span>
          <Slider
            label="Explode"
            value={explosion / MOST_EXPLOSION}
            onInput={(share) => useView.setState({ explosion: share * MOST_EXPLOSION })}
          />
        </div>
      )}
    </>
  )
}

/** The controls that only some views need, along the bottom of the drawing. */
export function ViewSettings(): ReactNode {
  return (
    <div className="view-settings">
      <PolylineBar />
      <TakeApartBar />
      <Cutaway />
      <Projection />
      <Sheets />
    </div>
  )
}
