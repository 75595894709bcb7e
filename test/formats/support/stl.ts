/** The twelve triangles of a box, facing outwards. */
export function boxTriangles(low: number[], high: number[]): number[][][] {
  const corner = (bits) => low.map((value, axis) => ((bits >> axis) & 1 ? high[axis] : value))
  const sides = [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ]
  return sides.flatMap(([a, b, c, d]) => [[a, b, c].map(corner), [a, c, d].map(corner)])
}

export function textStl(triangles) {
  const facet = (corners) => [
    'facet normal 0 0 0',
    'outer loop',
    ...corners.map((corner) => `vertex ${corner.join(' ')}`),
    'endloop',
    'endfacet',
  ]
  return Buffer.from(['solid vertex block', ...triangles.flatMap(facet), 'endsolid', ''].join('\n'))
}

export function binaryStl(triangles, title = 'solid, but binary') {
  const facet = (corners) => [
    Buffer.from(Float32Array.of(0, 0, 0, ...corners.flat()).buffer),
    Buffer.alloc(2),
  ]
  return Buffer.concat([
    Buffer.from(title.padEnd(80)),
    Buffer.from(Uint32Array.of(triangles.length).buffer),
    ...triangles.flatMap(facet),
  ])
}
