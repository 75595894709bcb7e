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

function squaredDistance(sides: Float64Array, at: number, x: number, y: number): number {
  const across = sides[at + 2] - sides[at] * x - sides[at + 1] * y
  const along = sides[at] * y - sides[at + 1] * x
  const aside =
    along < sides[at + 3] ? sides[at + 3] - along : along > sides[at + 5] ? along - sides[at + 5] : 0
  return across * across + aside * aside
}

/** The sides of a region that cut through a block of cells. */
type Clause = Convex
type Block = [column: number, row: number, columns: number, rows: number]

function quartersOf([column, row, columns, rows]: Block): Block[] {
  const across = columns >> 1
  const up = rows >> 1
  const quarters: Block[] = [
    [column, row, across, up],
    [column + across, row, columns - across, up],
    [column, row + up, across, rows - up],
    [column + across, row + up, columns - across, rows - up],
  ]
  return quarters.filter((quarter) => quarter[2] * quarter[3] > 0)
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
  const cells = Math.min(28, Math.ceil(4 * Math.sqrt(boundary.length)))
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
  const sides = new Float64Array(numbers)
  const stored = new Map<Side, number>()
  const store = (side: Side): number => {
    if (!stored.has(side)) {
      stored.set(side, numbers.length)
      numbers.push(side.normalX, side.normalY, side.offset - noise)
    }
    return stored.get(side) ?? 0
  }
  const lists = new Array<number>(cells * cells).fill(0)
  /** Quarters a block of cells again and again, each time with only the regions and sides that still matter. */
  const fill = (block: Block, around: Clause[], places: number[]): void => {
    const [column, row, columns, rows] = block
    const x = left + (column + columns / 2) * width
    const y = bottom + (row + rows / 2) * height
    const clauses = cuttingSides(around, x, y, (columns / 2 + 1e-4) * width, (rows / 2 + 1e-4) * height)
    if (clauses.length === 0) return
    const near = nearSides(sides, places, x, y, (columns * width) / 2, (rows * height) / 2)
    if (columns * rows > 1) return quartersOf(block).forEach((quarter) => fill(quarter, clauses, near))
    lists[row * cells + column] = lists.length
    lists.push(clauses.length)
    for (const clause of clauses) {
      lists.push(clause.sides.length)
      for (const side of clause.sides) lists.push(store(side))
    }
    lists.push(near.length)
    for (const place of near) lists.push(place)
  }
  if (!isConvex)
    fill(
      [0, 0, cells, cells],
      regions,
      boundary.map((_, side) => SIDE * side),
    )
  if (Math.max(lists.length, numbers.length) > LARGEST_INDEX) return undefined
  return {
    cells,
    grid: [left, bottom, 1 / width, 1 / height],
    lists: new Uint16Array(lists),
    numbers: new Float64Array(numbers),
  }
}

/** Those of the sides at `places` that may be the nearest to some point of a block. */
function nearSides(
  sides: Float64Array,
  places: number[],
  x: number,
  y: number,
  halfWidth: number,
  halfHeight: number,
): number[] {
  let least = Infinity
  let nearest = 0
  for (const at of places) {
    const squared = squaredDistance(sides, at, x, y)
    if (squared >= least) continue
    least = squared
    nearest = at
  }
  // The distance to a side is convex, so it is largest at a corner of the cell.
  let farthest = 0
  for (let corner = 0; corner < 4; corner++) {
    const cornerX = corner & 1 ? x + halfWidth : x - halfWidth
    farthest = Math.max(
      farthest,
      squaredDistance(sides, nearest, cornerX, corner & 2 ? y + halfHeight : y - halfHeight),
    )
  }
  const limit = 1.0001 * (Math.sqrt(farthest) + Math.sqrt(halfWidth ** 2 + halfHeight ** 2)) ** 2
  const near: number[] = []
  for (const at of places) if (squaredDistance(sides, at, x, y) <= limit) near.push(at)
  return near
}

/** For each region that meets a block, the sides that cut through it. One clause of none if a region holds it all. */
function cuttingSides(
  regions: Convex[],
  x: number,
  y: number,
  halfWidth: number,
  halfHeight: number,
): Clause[] {
  const clauses: Clause[] = []
  for (const { box, sides } of regions) {
    if (
      box[0] > x + halfWidth ||
      box[2] < x - halfWidth ||
      box[1] > y + halfHeight ||
      box[3] < y - halfHeight
    )
      continue
    const cutting: Side[] = []
    let meets = true
    for (let k = 0; k < sides.length && meets; k++) {
      const { normalX, normalY, offset } = sides[k]
      const depth = offset - normalX * x - normalY * y
      const spread = Math.abs(normalX) * halfWidth + Math.abs(normalY) * halfHeight
      if (depth < spread) cutting.push(sides[k])
      meets = depth > -spread
    }
    if (meets && cutting.length === 0) return [{ box, sides: [] }]
    if (meets) clauses.push({ box, sides: cutting })
  }
  return clauses
}
