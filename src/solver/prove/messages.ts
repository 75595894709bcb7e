import type { Problem } from '../../model/problem'
import type { Candidate } from './proof'

/** The first message to the proving worker. */
export interface ProofOrder {
  problem: Problem
  largestValue: number
  /** If set, the proof need only show that this value is out of reach. */
  goal?: number
  /** Its one entry is the value of the best layout so far, or NaN. The worker is too busy to read messages. */
  bestValue: Float64Array
}

export type ProofMessage =
  { kind: 'bound'; value: number; isFinal: boolean } | { kind: 'candidate'; candidate: Candidate }
