import { useMemo, useState, type ReactNode } from 'react'
import { isSameNorm, type Norm } from '../../model/norm/norm'
import { Button } from '../controls/Button'
import { NumberField, VectorField } from '../controls/NumberField'
import { PartThumbnail } from '../controls/PartThumbnail'
import { Note, Row } from '../controls/Section'
import { Tip } from '../controls/Tip'
import { Slider } from '../controls/choices'
import {
  ANY_OTHER_NORM,
  exponentAt,
  exponentOf,
  lpNorm,
  namedNorms,
  nameOfNorm,
  sliderShare,
  stretchOf,
  withExponent,
} from '../edits/norms'
import { commit, edit, preview, type Change } from '../state/document'
import { inform } from '../state/notices'
import { formatExponent } from '../text/numbers'
import { NormTerms } from './NormTerms'

const SAMPLE = { id: 'sample', spheres: [{ radius: 1 }] }
const SAMPLE_COLOR = '#8fb3e6'

interface Props {
  norm: Norm
  dimension: number
  /** Tells its fields from those of another shape in the same panel. */
  prefix?: string
  changeTo(norm: Norm): Change
  whyNotNorm(norm: Norm): string | undefined
}

/** Chooses a norm: by name, by p and stretch, or term by term. */
export function NormFields({ norm, dimension, prefix, changeTo, whyNotNorm }: Props): ReactNode {
  const choices = useMemo(() => namedNorms(dimension), [dimension])
  const p = exponentOf(norm, dimension)
  const [wantsMore, setMore] = useState<boolean>()
  const showsMore = wantsMore ?? (p === undefined && nameOfNorm(norm, dimension) === undefined)
  const whyFixed = whyNotNorm(ANY_OTHER_NORM)
  const setNorm = (changed: Norm): void => {
    const refusal = whyNotNorm(changed)
    if (refusal) inform(refusal)
    else edit(changeTo(changed))
  }
  const named = (label: string): string => (prefix ? `${prefix} ${label.toLowerCase()}` : label)
  return (
    <>
      <div className="shapes" role="group" aria-label={named('Shape')}>
        {choices
          .map((choice) => ({ ...choice, refusal: whyNotNorm(choice.norm) }))
          .map((choice) => (
            <Tip key={choice.name} text={choice.refusal ?? choice.name}>
              <button
                type="button"
                aria-label={named(choice.name)}
                aria-pressed={isSameNorm(choice.norm, norm, dimension)}
                aria-disabled={choice.refusal ? true : undefined}
                onClick={() => setNorm(choice.norm)}
              >
                <PartThumbnail
                  object={SAMPLE}
                  color={SAMPLE_COLOR}
                  norm={choice.norm}
                  dimension={dimension}
                  size={24}
                />
              </button>
            </Tip>
          ))}
      </div>
      <div
        className="exponent"
        title="The p of the Lp norm: 1 is a diamond, 2 is round, and infinity is a square."
      >
        <Slider
          label={named('Roundness p')}
          value={sliderShare(p ?? 2)}
          valueText={p === undefined ? 'none' : formatExponent(p)}
          onInput={(share) => preview(changeTo(withExponent(norm, dimension, exponentAt(share))))}
          disabled={whyFixed !== undefined}
          onSettle={commit}
        />
        <NumberField
          label={named('p')}
          prefix="p"
          value={p}
          placeholder="–"
          disabled={whyFixed !== undefined}
          least={1}
          most={Infinity}
          onChange={(typed) => setNorm(withExponent(norm, dimension, typed))}
        />
      </div>
      {p !== undefined && (showsMore || prefix || stretchOf(norm, dimension).some((axis) => axis !== 1)) && (
        <Row label="Stretch" hint="Scales the sphere along each axis, as for an ellipse.">
          <VectorField
            label={named('Stretch')}
            value={stretchOf(norm, dimension)}
            isPlain
            isPositive
            onChange={(axes) => setNorm(lpNorm(p, axes))}
          />
        </Row>
      )}
      {showsMore && <NormTerms label={named('Shape')} norm={norm} dimension={dimension} onChange={setNorm} />}
      {whyFixed && <Note>{whyFixed}</Note>}
      {(!whyFixed || showsMore) && (
        <Button
          look="quiet"
          className="link"
          label={
            showsMore ? 'Fewer options' : prefix ? 'Facets and mixtures' : 'Stretch, facets and mixtures'
          }
          onClick={() => setMore(!showsMore)}
        />
      )}
    </>
  )
}
