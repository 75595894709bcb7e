import type { Layout } from '../model/layout'
import { parseLayout } from '../model/parse'
import { verifyLayout, type Verdict } from '../model/verify'

/** For a layout that a reader has just checked. */
export const verifyChecked = verifyLayout

/** Judges a layout from its own problem. It throws an InputError if the layout is not even well formed. */
export const verify = (layout: Layout): Verdict => verifyLayout(parseLayout(layout))
