/** Far above real use. Past them a file is refused before the work is done. */
export const FILE_LIMITS = {
  files: 1000,
  /** Of the thread that reads or writes. */
  memoryMegabytes: 4000,
  /** In one drawing, with every block and array expanded. A polyline or spline counts once for each point. */
  entities: 1_000_000,
  blockDepth: 32,
  /** In one drawing, with its curves flattened. */
  points: 5_000_000,
  triangles: 2_000_000,
  rows: 200_000,
  tableCharacters: 20_000_000,
  /** In the cover of one part. */
  coverSpheres: 5000,
  /** In an exported STL file, which cannot share one mesh among its copies. */
  exportedTriangles: 10_000_000,
} as const
