import { quantityOf, type PackObject } from './problem'

/** What a job has without stock: a container of free size, sheets of one size, or nothing chosen yet. */
export type Fallback = 'free' | 'sheets' | 'unchosen'

/** Parts that name none count as one more. */
export const materialsOf = (objects: PackObject[]): (string | undefined)[] => [
  ...new Set(objects.filter((object) => quantityOf(object) > 0).map(({ material }) => material)),
]

const isRanked = ({ priority, filler }: PackObject): boolean => filler === true || priority !== undefined

/** A list of plain discs may be one of cables, whose materials are no stock. */
const isCutFromMaterial = ({ material, outline, mesh }: PackObject): boolean =>
  material !== undefined && (outline ?? mesh) !== undefined

/** Why an order needs stock, if it does. Only stock keeps materials apart, and knows priorities and fillers. */
export function stockNeedOf(objects: PackObject[], fallback: Fallback): 'materials' | 'ranks' | undefined {
  if (fallback === 'sheets' && materialsOf(objects).length > 1) return 'materials'
  if (fallback === 'unchosen' && objects.some(isCutFromMaterial)) return 'materials'
  return objects.some(isRanked) ? 'ranks' : undefined
}
