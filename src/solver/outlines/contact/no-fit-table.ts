import { boundaryOf, type Convex, type Side } from './no-fit-polygon'

/**
 * A no-fit polygon under a grid, which gives the exact penetration depth in a few steps. Each cell lists the
 * planes that decide whether a point is inside, and the sides that can be the nearest way out. A convex polygon has
 * no cells, and only its planes. `../assembly/tables.ts` reads it.
 */
export interface NoFitTable {
  cells: number
  /** The grid's left and bottom, and its cells per unit of length along x and y. */
  grid: [number, number, number, number]
  /** The offset of each cell's list, or 0 for a cell outside; then the lists, of places in `numbers`. */
  lists: Uint16Array
  numbers: Float64Array
}

/** Numbers for each side: its normal, then the least and the most that a point of it is across and along. */
const SIDE = 6
const LARGEST_INDEX = 0xffff

function distanceToSide({ normalX, normalY, offset, from, to }: Side, x: number, y: number): number {
  const along = normalX * y - normalY * x
  return Math.sqrt((offset - normalX * x - normalY * y) ** 2 + Math.max(0, from - along, along - to) ** 2)
}

/** The planes go in twos, for SIMD. */
function convexNumbers({ sides }: Convex): number[] {
  return sides.flatMap((side, index) => {
    const next = sides[index + 1] ?? side
    return index % 2 ? [] : [side.normalX, next.normalX, side.normalY, next.normalY, side.offset, next.offset]
  })
}

/** Nothing, for a polygon with more sides than the lists can count. */
export function noFitTable(regions: Convex[], noise: number): NoFitTable | undefined {
  const isConvex = regions.length === 1
  const boundary = isConvex ? [] : boundaryOf(regions, noise / 2)
  const cells = Math.min(32, Math.ceil(4 * Math.sqrt(boundary.length)))
  const [left, bottom, right, top] = [0, 1, 2, 3].map((k) =>
    (k < 2 ? Math.min : Math.max)(...regions.map(({ box }) => box[k])),
  )
  const width = (right - left) / cells
  const height = (top - bottom) / cells
  const numbers = isConvex
    ? convexNumbers(regions[0])
    : boundary.flatMap(({ normalX, normalY, offset, from, to }) => [
        normalX,
        normalY,
        offset,
        from,
        offset,
        to,
      ])
  const stored = new Map<Side, number>()
  const store = (side: Side): number => {
    if (!stored.has(side)) {
      stored.set(side, numbers.length)
      numbers.push(side.normalX, side.normalY, side.offset - noise)
    }
    return stored.get(side) ?? 0
  }
  const lists = new Array<number>(cells * cells).fill(0)
  for (let cell = 0; cell < cells * cells; cell++) {
    const x = left + ((cell % cells) + 0.5) * width
    const y = bottom + (Math.floor(cell / cells) + 0.5) * height
    const clauses = cuttingSides(regions, x, y, 0.5001 * width, 0.5001 * height)
    if (clauses.length === 0) continue
    lists[cell] = lists.length
    lists.push(clauses.length)
    for (const clause of clauses) lists.push(clause.length, ...clause.map(store))
    const near = nearSides(boundary, x, y, width / 2, height / 2)
    lists.push(near.length, ...near.map((side) => SIDE * side))
  }
  if (Math.max(lists.length, numbers.length) > LARGEST_INDEX) return undefined
  return {
    cells,
    grid: [left, bottom, 1 / width, 1 / height],
    lists: new Uint16Array(lists),
    numbers: new Float64Array(numbers),
  }
}

/** The numbers of the sides that may be the nearest to some point of a cell. */
function nearSides(boundary: Side[], x: number, y: number, halfWidth: number, halfHeight: number): number[] {
  const distances = boundary.map((side) => distanceToSide(side, x, y))
  const least = Math.min(...distances)
  const nearest = boundary[distances.indexOf(least)]
  // The distance to a side is convex, so it is largest at a corner of the cell.
  let farthest = 0
  for (const cornerX of [x - halfWidth, x + halfWidth])
    for (const cornerY of [y - halfHeight, y + halfHeight])
      farthest = Math.max(farthest, distanceToSide(nearest, cornerX, cornerY))
  const limit = 1.0001 * (farthest + Math.hypot(halfWidth, halfHeight))
  const near: number[] = []
  distances.forEach((distance, side) => distance <= limit && near.push(side))
  return near
}

/** For each region that meets a cell, the sides that cut through it. One empty list if a region holds it all. */
function cuttingSides(
  regions: Convex[],
  x: number,
  y: number,
  halfWidth: number,
  halfHeight: number,
): Side[][] {
  const clauses: Side[][] = []
  for (const { box, sides } of regions) {
    if (
      box[0] > x + halfWidth ||
      box[2] < x - halfWidth ||
      box[1] > y + halfHeight ||
      box[3] < y - halfHeight
    )
      continue
    const cutting: Side[] = []
    const meets = sides.every((side) => {
      const depth = side.offset - side.normalX * x - side.normalY * y
      const spread = Math.abs(side.normalX) * halfWidth + Math.abs(side.normalY) * halfHeight
      if (depth < spread) cutting.push(side)
      return depth > -spread
    })
    if (meets && cutting.length === 0) return [[]]
    if (meets) clauses.push(cutting)
  }
  return clauses
}
