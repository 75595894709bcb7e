import type { MouseEvent, ReactNode } from 'react'
import { centerOf, nameOf, spheresOf, weightOf, type PackObject, type Sphere } from '../../model/problem'
import { counted } from '../../model/units'
import { capitalised, sphereTelling } from '../../model/wording'
import { isImported } from '../canvas/picture'
import { axisName } from '../canvas/projection'
import { EDIT } from '../commands/edit'
import { VIEW } from '../commands/view'
import { CommandButton } from '../controls/Button'
import { LengthField, NumberField } from '../controls/NumberField'
import { Rows } from '../controls/Rows'
import { sphereChanger } from '../edits/spheres'
import { useProblem } from '../forms/use-problem'
import { useDerived } from '../state/derive'
import { edit } from '../state/document'
import { select, toggled, useEditor } from '../state/editor'
import { useJob } from '../state/job'
import { activePart } from '../state/shown'
import { formatNumber, unitLabel } from '../text/numbers'

const ROW_HEIGHT = 30

function SphereRow({
  sphere,
  index,
  dimension,
}: {
  sphere: Sphere
  index: number
  dimension: number
}): ReactNode {
  const isSelected = useEditor(({ spheres }) => spheres.includes(index))
  const { measure, factor } = sphereTelling(useJob())
  const name = `Sphere ${index + 1}`
  const center = centerOf(sphere, dimension)
  const change = (label: string, fields: Partial<Sphere>): void =>
    edit(sphereChanger([index])(label, () => ({ ...sphere, ...fields })))
  const onClick = ({ shiftKey }: MouseEvent): void =>
    select({ spheres: shiftKey ? toggled(useEditor.getState().spheres, index) : [index] })
  const cells = [
    <button
      type="button"
      aria-label={`Select sphere ${index + 1}`}
      aria-pressed={isSelected}
      onClick={onClick}
    >
      {index + 1}
    </button>,
    ...center.map((value, axis) => (
      <LengthField
        label={`${name} ${axisName(axis, dimension)}`}
        hidesUnit
        value={value}
        onChange={(typed) => change('Move', { center: center.with(axis, typed) })}
      />
    )),
    <LengthField
      label={`${name} ${measure}`}
      hidesUnit
      value={factor * sphere.radius}
      isPositive
      onChange={(typed) => change('Resize', { radius: typed / factor })}
    />,
    <NumberField
      label={`${name} weight`}
      value={sphere.weight}
      placeholder={formatNumber(weightOf(sphere, dimension))}
      least={0}
      onChange={(weight) => change('Change weight', { weight })}
      onClear={() => change('Change weight', { weight: undefined })}
    />,
  ]
  return (
    <div className="table-row" role="row" data-selected={isSelected} style={{ height: ROW_HEIGHT }}>
      {cells.map((cell, column) => (
        <div role="cell" key={column}>
          {cell}
        </div>
      ))}
    </div>
  )
}

function ImportedNote({ object }: { object: PackObject }): ReactNode {
  const cover = spheresOf(object).length
  return (
    <div className="empty">
      <p>
        This part keeps the true shape that it was imported with.
        {cover > 0 &&
          ` Its cover of ${counted(cover, 'sphere')} must contain that shape, and so cannot be edited.`}
      </p>
      {cover > 0 && <CommandButton command={VIEW.covers} look="plain" label="Show the cover" />}
    </div>
  )
}

export function SphereTable(): ReactNode {
  const object = useDerived(activePart)?.object
  const { dimension, units } = useProblem()
  const spheres = object ? spheresOf(object) : []
  const reveal = useEditor((state) => state.spheres.at(-1))
  const { measure } = sphereTelling(useJob())
  const isFixed = object !== undefined && isImported(object)
  const inUnit = (name: string): string => (units ? `${name} (${unitLabel(units)})` : name)
  const columns = [
    'No.',
    ...Array.from({ length: dimension }, (_, axis) => inUnit(axisName(axis, dimension))),
    inUnit(capitalised(measure)),
    'Weight',
  ]
  return (
    <section className="panel spheres" aria-label="Spheres">
      <header>
        <h2>{object ? `${isFixed ? 'Shape' : 'Spheres'} of ${nameOf(object)}` : 'Spheres'}</h2>
        {!isFixed && (
          <>
            <span className="count">{spheres.length > 1 && `(${spheres.length})`}</span>
            <CommandButton command={EDIT.split} />
            <CommandButton command={EDIT.addSphere} />
          </>
        )}
      </header>
      {isFixed ? (
        <ImportedNote object={object} />
      ) : spheres.length === 0 ? (
        <div className="empty">
          <p>A part is a union of spheres. Their exact places and sizes can be typed here.</p>
        </div>
      ) : (
        <div className="table" role="table" aria-label="Spheres" aria-rowcount={spheres.length + 1}>
          <div className="table-row" role="row">
            {columns.map((column) => (
              <div role="columnheader" key={column}>
                {column}
              </div>
            ))}
          </div>
          <Rows
            key={object?.id}
            role="rowgroup"
            count={spheres.length}
            rowHeight={ROW_HEIGHT}
            reveal={reveal}
          >
            {(index) => <SphereRow key={index} sphere={spheres[index]} index={index} dimension={dimension} />}
          </Rows>
        </div>
      )}
    </section>
  )
}
