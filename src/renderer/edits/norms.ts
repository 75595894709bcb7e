import { zeros } from '../../geometry/math/vector'
import { isSameNorm, soleLpTerm, termsOf, type Norm } from '../../model/norm/norm'
import { NORM_PRESETS, presetDimension, presetNorm } from '../../model/norm/presets'
import { formatExponent } from '../text/numbers'

export interface NamedNorm {
  name: string
  norm: Norm
}

export type Term = Extract<Norm, { p: unknown } | { facets: unknown }>

/** Stands for every p that has no name, when the rules are asked whether one would do. */
export const ANY_OTHER_NORM = Math.PI

const spelt = (p: number): number | 'inf' => (p === Infinity ? 'inf' : p)
const titled = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')

/** The shapes that the picker offers. */
export function namedNorms(dimension: number): NamedNorm[] {
  if (dimension > 3)
    return [
      { name: 'Ball', norm: 2 },
      { name: 'Cube', norm: 'inf' },
      { name: 'Cross-polytope', norm: 1 },
    ]
  const presets = NORM_PRESETS.filter((name) => presetDimension(name) === dimension).map((name) => {
    const norm = presetNorm(name)
    return { name: titled(name), norm: typeof norm === 'object' ? name : norm }
  })
  const others: NamedNorm[] =
    dimension === 2
      ? [{ name: 'Ellipse', norm: { p: 2, axes: [1, 0.6] } }]
      : [{ name: 'Rounded cube', norm: 4 }]
  return [...presets, ...others]
}

export const nameOfNorm = (norm: Norm, dimension: number): string | undefined =>
  namedNorms(dimension).find((named) => isSameNorm(named.norm, norm, dimension))?.name

/** Undefined unless the norm is one Lp term. */
export const exponentOf = (norm: Norm, dimension: number): number | undefined =>
  soleLpTerm(termsOf(norm, dimension))?.p

export function describeNorm(norm: Norm, dimension: number): string {
  const p = exponentOf(norm, dimension)
  return nameOfNorm(norm, dimension) ?? (p === undefined ? 'Custom' : `p = ${formatExponent(p)}`)
}

export const stretchOf = (norm: Norm, dimension: number): number[] =>
  soleLpTerm(termsOf(norm, dimension))?.radii ?? zeros(dimension).fill(1)

export const lpNorm = (p: number, axes: number[]): Norm =>
  axes.every((axis) => axis === 1) ? spelt(p) : { p: spelt(p), axes }
export const withExponent = (norm: Norm, dimension: number, p: number): Norm =>
  lpNorm(p, stretchOf(norm, dimension))

/** The slider runs from the diamond through the circle, in its middle, to the square. */
export const sliderShare = (p: number): number => 1 - 1 / p
export const exponentAt = (share: number): number =>
  share >= 1 ? Infinity : Number((1 / (1 - share)).toPrecision(3))

/** A norm as the flat list of terms whose largest it is, each as the user wrote it. */
export function writtenTerms(norm: Norm): Term[] {
  if (typeof norm === 'number' || norm === 'inf') return [{ p: norm }]
  if (typeof norm === 'string') return writtenTerms(presetNorm(norm))
  return 'max' in norm ? norm.max.flatMap(writtenTerms) : [norm]
}

export const normOfTerms = (terms: Term[]): Norm => (terms.length === 1 ? terms[0] : { max: terms })
