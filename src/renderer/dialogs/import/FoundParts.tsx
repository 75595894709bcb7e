import { useState, type ReactNode } from 'react'
import { roundSphereOf } from '../../../model/job'
import { nameOf, quantityOf } from '../../../model/problem'
import { counted } from '../../../model/units'
import type { ImportPreview } from '../../../parts/import/types'
import { colorOfObject } from '../../../reports/sheets'
import { Button } from '../../controls/Button'
import { LongName } from '../../controls/LongName'
import { PartThumbnail } from '../../controls/PartThumbnail'
import { Check } from '../../controls/choices'
import { formatLength, formatNumber, unitLabel } from '../../text/numbers'

const PAGE = 60

export function FoundParts({
  preview,
  leftOut,
  onToggle,
}: {
  preview: ImportPreview
  leftOut: string[]
  onToggle(id: string): void
}): ReactNode {
  const { parts, norm, dimension, units } = preview
  const [shown, setShown] = useState(PAGE)
  return (
    <div className="tiles import-tiles" role="list" aria-label="Parts found">
      {parts.slice(0, shown).map(({ object, size, shape, coverTolerance }, index) => (
        <div className="tile" role="listitem" key={object.id} data-off={leftOut.includes(object.id)}>
          <PartThumbnail
            object={object}
            color={colorOfObject(object, index)}
            norm={norm}
            dimension={dimension}
            size={84}
          />
          <Check
            label={`Import ${nameOf(object)}`}
            hint={nameOf(object)}
            checked={!leftOut.includes(object.id)}
            onChange={() => onToggle(object.id)}
          >
            <LongName name={nameOf(object)} />
          </Check>
          <small>
            {roundSphereOf(preview, object)
              ? `Ø ${formatNumber(size[0], 4)}`
              : size.map((side) => formatNumber(side, 4)).join(' × ')}{' '}
            {unitLabel(units)}
          </small>
          <small>
            {[
              counted(quantityOf(object), 'copy', 'copies'),
              shape,
              object.material,
              object.motion && 'with grain',
              object.outline?.holes?.length && counted(object.outline.holes.length, 'hole'),
            ]
              .filter(Boolean)
              .join(', ')}
          </small>
          {coverTolerance !== undefined && <small>Cover +{formatLength(coverTolerance, units, 2)}</small>}
        </div>
      ))}
      {parts.length > shown && (
        <Button label={`${parts.length - shown} more`} onClick={() => setShown(shown + PAGE)} />
      )}
    </div>
  )
}
