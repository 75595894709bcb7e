/**
 * The least angle, seen from the middle, between two points that lie within these reaches of it and
 * `distance` apart. It is 0 when one of them could sit in the middle.
 */
function leastAngle(reach: number, otherReach: number, distance: number): number {
  if (distance <= Math.max(reach, otherReach)) return 0
  if (distance > reach + otherReach) return Infinity
  // The half-angle form of the law of cosines keeps its digits near a straight angle.
  const narrow = (distance - reach + otherReach) * (distance + reach - otherReach)
  const wide = (reach + otherReach - distance) * (reach + otherReach + distance)
  return 2 * Math.atan2(Math.sqrt(narrow), Math.sqrt(wide))
}

/** Whether points in a disc have room for their angles, in any order round its middle. */
export function fitsInRing(reaches: number[], distance: (first: number, second: number) => number): boolean {
  const angles = reaches.map((reach, i) =>
    reaches.map((other, j) => leastAngle(reach, other, distance(i, j))),
  )
  const closes = (last: number, waiting: number[], angleLeft: number): boolean =>
    waiting.length === 0
      ? angles[last][0] <= angleLeft
      : waiting.some(
          (next, k) =>
            angles[last][next] <= angleLeft &&
            closes(next, waiting.toSpliced(k, 1), angleLeft - angles[last][next]),
        )
  return closes(0, [...reaches.keys()].slice(1), 2 * Math.PI)
}
