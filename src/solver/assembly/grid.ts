// One cell grid for each class of radius, so that a giant among dwarfs spoils nothing. Only the first
// three axes are divided.
import { axes, Doubles, larger } from './memory'
import { radiusAt } from './needs'
import { fileSphere, sift } from './sieve'
import { cellCapacity, cellStarts, centers, sphereCount, sphereLevels, spherePlaces } from './state'

/** Up to here one cell, scanned four spheres at a time, is quicker than many. */
const FEW_SPHERES = 300
const LEVELS = 12
/** Each level's spheres are at most this many times as wide as those of the level before. */
const LEVEL_RATIO: f64 = 3

@unmanaged
class Level {
  largestRadius: f64
  cellsPerLength: f64
  members: i32
  firstCell: i32
  columns: i32
  rows: i32
  layers: i32
}

let levelCount = 0
const levels = memory.data(LEVELS * 64, 16)
const low = changetype<Doubles>(memory.data(24, 8))
const span = changetype<Doubles>(memory.data(24, 8))

function levelAt(index: i32): Level {
  return changetype<Level>(levels + ((index as usize) << 6))
}

function cellAlong(level: Level, axis: i32, position: f64, cells: i32): i32 {
  return min(cells - 1, max(0, ((position - low[axis]) * level.cellsPerLength) as i32))
}

function measureBounds(): void {
  span[2] = 0
  for (let axis = 0; axis < min(3, axes()); axis++) {
    let least: f64 = Infinity
    let most: f64 = -Infinity
    for (let sphere = 0; sphere < sphereCount; sphere++) {
      least = -larger(-least, -centers.point(sphere)[axis])
      most = larger(most, centers.point(sphere)[axis])
    }
    low[axis] = least
    span[axis] = most - least < 1e100 ? most - least : 0
  }
}

function assignLevels(size: f64, spacing: f64): void {
  memory.fill(levels, 0, LEVELS * 64)
  levelCount = 0
  for (let sphere = 0; sphere < sphereCount; sphere++) {
    const radius = radiusAt(sphere, size)
    let index = 0
    for (
      let limit = 2 * LEVEL_RATIO * spacing;
      2 * radius > limit && index < LEVELS - 1;
      limit *= LEVEL_RATIO
    )
      index++
    sphereLevels[sphere] = index
    levelCount = max(levelCount, index + 1)
    levelAt(index).members++
    levelAt(index).largestRadius = larger(levelAt(index).largestRadius, radius)
  }
}

/** Returns the number of cells. */
function divideLevels(spacing: f64): i32 {
  let cells = 0
  for (let index = 0; index < LEVELS; index++) {
    const level = levelAt(index)
    if (level.members === 0) continue
    const allowed = 1 + (((cellCapacity - LEVELS - 1) as f64) * (level.members as f64)) / (sphereCount as f64)
    let width = 2 * level.largestRadius + spacing
    while (
      (1 + floor(span[0] / width)) * (1 + floor(span[1] / width)) * (1 + floor(span[2] / width)) >
      allowed
    )
      width *= 1.2
    level.cellsPerLength = 1 / width
    level.columns = 1 + ((span[0] / width) as i32)
    level.rows = 1 + ((span[1] / width) as i32)
    level.layers = 1 + ((span[2] / width) as i32)
    level.firstCell = cells
    cells += level.columns * level.rows * level.layers
  }
  return cells
}

function sortIntoCells(spacing: f64): void {
  const cells = divideLevels(spacing)
  memory.fill(changetype<usize>(cellStarts), 0, (cells + 1) << 2)
  for (let sphere = 0; sphere < sphereCount; sphere++) {
    const level = levelAt(sphereLevels[sphere])
    const center = centers.point(sphere)
    const layer = axes() > 2 ? cellAlong(level, 2, center[2], level.layers) : 0
    const row = layer * level.rows + cellAlong(level, 1, center[1], level.rows)
    spherePlaces[sphere] =
      level.firstCell + row * level.columns + cellAlong(level, 0, center[0], level.columns)
    cellStarts[spherePlaces[sphere]]++
  }
  for (let cell = 1; cell <= cells; cell++) cellStarts[cell] += cellStarts[cell - 1]
  for (let sphere = sphereCount - 1; sphere >= 0; sphere--) {
    const place = cellStarts[spherePlaces[sphere]] - 1
    cellStarts[spherePlaces[sphere]] = place
    spherePlaces[sphere] = place
  }
}

/** `spacing`, above 0, is how far beyond touching two spheres still count as neighbours. */
export function buildGrid(size: f64, spacing: f64): void {
  if (sphereCount > FEW_SPHERES) {
    measureBounds()
    assignLevels(size, spacing)
    sortIntoCells(spacing)
  }
  for (let sphere = 0; sphere < sphereCount; sphere++) {
    fileSphere(sphereCount > FEW_SPHERES ? spherePlaces[sphere] : sphere, sphere, radiusAt(sphere, size))
  }
}

/**
 * Fills `gathered` with the spheres that may come within `reach` of a point, and returns their number.
 * Given a sphere as `after`, it takes only those later in the grid, so that each pair is met once.
 */
export function gather(point: Doubles, reach: f64, after: i32): i32 {
  if (sphereCount <= FEW_SPHERES) return sift(point, reach, after + 1, sphereCount, 0)
  const firstPlace = after < 0 ? 0 : spherePlaces[after] + 1
  let count = 0
  for (let index = after < 0 ? 0 : sphereLevels[after]; index < levelCount; index++) {
    const level = levelAt(index)
    if (level.members === 0) continue
    const range = reach + level.largestRadius
    const left = cellAlong(level, 0, point[0] - range, level.columns)
    const right = cellAlong(level, 0, point[0] + range, level.columns)
    const firstRow = cellAlong(level, 1, point[1] - range, level.rows)
    const lastRow = cellAlong(level, 1, point[1] + range, level.rows)
    const firstLayer = axes() > 2 ? cellAlong(level, 2, point[2] - range, level.layers) : 0
    const lastLayer = axes() > 2 ? cellAlong(level, 2, point[2] + range, level.layers) : 0
    for (let layer = firstLayer; layer <= lastLayer; layer++) {
      for (let row = firstRow; row <= lastRow; row++) {
        const rowStart = level.firstCell + (layer * level.rows + row) * level.columns
        const end = cellStarts[rowStart + right + 1]
        if (end > firstPlace)
          count = sift(point, reach, max(firstPlace, cellStarts[rowStart + left]), end, count)
      }
    }
  }
  return count
}
