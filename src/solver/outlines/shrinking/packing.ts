import type { Job } from '../job'
import { BOX, spotAt, type Spot } from '../shapes/kind'

export interface Packing {
  size: number
  spots: Spot[]
}

/** The smallest container round the spots. They are centred first, unless something fixed is among them. */
export function trimmed({ wall, pins, obstacles }: Job, spots: Spot[]): Packing {
  const middle = (axis: number): number => {
    if (wall.curve || wall.rates[axis] === 0 || pins.length + obstacles.length > 0) return 0
    const edge = (k: number, { form, x, y }: Spot): number => (axis === 0 ? x : y) + form.bounds[BOX + k]
    const low = spots.reduce((least, spot) => Math.min(least, edge(axis, spot)), Infinity)
    return (low + spots.reduce((most, spot) => Math.max(most, edge(axis + 2, spot)), -Infinity)) / 2
  }
  const middleX = middle(0)
  const middleY = middle(1)
  const centred = spots.map(({ form, x, y }) => spotAt(form, x - middleX, y - middleY, 0))
  return { size: wall.sizeFor([...pins, ...centred]), spots: centred }
}
