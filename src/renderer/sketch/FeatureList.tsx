import { SquaresSubtract, SquaresUnite, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { nameOf, type PackObject } from '../../model/problem'
import { runCommand, useCommand } from '../commands/command'
import { DRAW } from '../commands/draw'
import { Button, CommandButton } from '../controls/Button'
import { Menu, MenuItem, MenuLine } from '../controls/Menu'
import { useProblem } from '../forms/use-problem'
import { useDerived } from '../state/derive'
import { useEditor } from '../state/editor'
import { activePart } from '../state/shown'
import { formatPoint } from '../text/numbers'
import { addFeature, regionFor } from './edits'
import { FLAT_KINDS, KINDS } from './kinds'
import { featuresOf, selectedIndex, selectFeature, shownDesign, useSketch } from './state'
import { copiesOf, describeIdle, describeSizes, featureName } from './words'

function AddMenu({ isCut }: { isCut: boolean }): ReactNode {
  const polyline = isCut ? DRAW.cutPolyline : DRAW.joinPolyline
  const { isEnabled } = useCommand(polyline)
  // The middle of a ring would fall out.
  const kinds = FLAT_KINDS.filter((kind) => !isCut || (kind !== 'ring' && kind !== 'flange'))
  const trigger = (
    <Button
      look="quiet"
      icon={isCut ? SquaresSubtract : SquaresUnite}
      label={isCut ? 'Cut out' : 'Join'}
      disabled={!isEnabled}
    />
  )
  return (
    <Menu trigger={trigger}>
      {kinds.map((kind) => (
        <MenuItem
          key={kind}
          label={KINDS[kind].label}
          icon={KINDS[kind].icon}
          run={() => addFeature(kind, isCut)}
        />
      ))}
      <MenuLine />
      <MenuItem label="Polyline" icon={KINDS.polyline.icon} run={() => runCommand(polyline)} />
    </Menu>
  )
}

/** The steps of a drawn part, in the order in which they are applied. */
function FeatureList({ object }: { object: PackObject }): ReactNode {
  useSketch()
  const { units } = useProblem()
  const features = featuresOf(shownDesign(object))
  const selected = selectedIndex(features)
  const idleCopies = features.length > 0 ? regionFor(features)?.idleCopies : undefined
  return (
    <section className="panel features" aria-label="Shapes">
      <header>
        <h2>Shapes of {nameOf(object)}</h2>
        <span className="count">{features.length > 1 && `(${features.length})`}</span>
        {features.length > 0 && (
          <>
            <CommandButton command={DRAW.addHole} look="quiet" label="Hole" />
            <AddMenu isCut />
            <AddMenu isCut={false} />
            <CommandButton command={DRAW.deleteShape} />
          </>
        )}
      </header>
      {features.length === 0 && (
        <div className="empty">
          <p>This part is made from its sizes, which are typed under Shape.</p>
        </div>
      )}
      <div className="scroller" role="list">
        {features.map((feature, index) => {
          const Icon = KINDS[feature.shape.kind].icon
          const idle = describeIdle(feature, idleCopies?.[index])
          return (
            <div key={index} className="item" role="listitem" data-selected={index === selected}>
              <button
                type="button"
                ref={(row) => void (index === selected && row?.scrollIntoView({ block: 'nearest' }))}
                aria-pressed={index === selected}
                onClick={() => selectFeature(index)}
              >
                <Icon aria-hidden />
                <strong>{featureName(feature)}</strong>
                <span className="role">{index === 0 ? 'Body' : feature.cut ? 'Cut out' : 'Joined'}</span>
                <span className="sizes">
                  {feature.grid && `${copiesOf(feature)} of `}
                  {describeSizes(feature.shape, units)}
                  {index > 0 && feature.at && ` at ${formatPoint(feature.at, undefined)}`}
                </span>
                {idle && (
                  <small className="caution">
                    <TriangleAlert aria-hidden /> {idle}
                  </small>
                )}
              </button>
            </div>
          )
        })}
      </div>
    </section>
  )
}

/** What lies under the drawing while a drawn part is open, or a new one is being drawn. */
export function SketchDock({ otherwise }: { otherwise: ReactNode }): ReactNode {
  const object = useDerived(activePart)?.object
  const isNew = useEditor(({ tool }) => tool === 'polyline')
  if (!isNew) return object?.design ? <FeatureList object={object} /> : otherwise
  return (
    <section className="panel features" aria-label="Shapes">
      <header>
        <h2>New part</h2>
      </header>
      <div className="empty">
        <p>Click each corner, and then the first one again. Every corner and arc can be typed afterwards.</p>
      </div>
    </section>
  )
}
