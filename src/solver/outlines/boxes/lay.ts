/** One way for a box to lie. */
export interface Lay {
  /** The index of its box. */
  box: number
  size: [number, number]
}

export interface PlacedLay<L extends Lay> {
  lay: L
  /** Its lower left corner. */
  corner: number[]
}

export interface Box<L extends Lay> {
  lays: L[]
  area: number
  /** What is lost while one waits. */
  worth: number
}
