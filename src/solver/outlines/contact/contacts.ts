/** Numbers for each contact: its depth, the unit normal that frees the moving part, and the point of contact. */
export const CONTACT = 5
const CAPACITY = 256

/** The contacts of one pair, or of one part with the wall. */
export class Contacts {
  readonly data = new Float64Array(CONTACT * CAPACITY)
  /** For a contact with the wall: how far the wall gives way when the container grows by 1. */
  readonly gives = new Float64Array(CAPACITY)
  count = 0

  add(depth: number, normalX: number, normalY: number, x: number, y: number): void {
    if (this.count === CAPACITY) return
    const at = CONTACT * this.count++
    const data = this.data
    data[at] = depth
    data[at + 1] = normalX
    data[at + 2] = normalY
    data[at + 3] = x
    data[at + 4] = y
  }
}
