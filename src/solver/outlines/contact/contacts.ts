/**
 * Numbers for each contact: its depth, the unit normal that frees the moving part, the point of contact, and how far
 * a wall gives way.
 */
export const CONTACT = 6

/** The contacts of one pair. */
export interface Contacts {
  readonly data: Float64Array
  readonly count: number
}
