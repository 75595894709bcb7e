/** The verifier stops at this many. */
export const MOST_FAULTS = 500
