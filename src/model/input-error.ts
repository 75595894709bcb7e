import { LIMITS } from './limits'

export interface InputIssue {
  /** Where it is, such as `objects[2].spheres[0].radius` or `line 14`. Empty for the input as a whole. */
  place: string
  /** What is wrong. It reads on from the place: `must be above 0`. */
  cause: string
}

const SHOWN_ISSUES = 10

export const describeIssue = ({ place, cause }: InputIssue): string => (place ? `${place} ${cause}` : cause)

/** Something that the user gave us is wrong. Its message is fit to show, with no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError'

  constructor(readonly issues: InputIssue[]) {
    const hidden = issues.length - SHOWN_ISSUES
    const lines = issues.slice(0, SHOWN_ISSUES).map(describeIssue)
    super(
      [
        ...lines,
        ...(hidden > 0 ? [`and ${issues.length >= LIMITS.issues ? 'at least ' : ''}${hidden} more`] : []),
      ].join('\n'),
    )
  }

  static at(place: string, cause: string): InputError {
    return new InputError([{ place, cause }])
  }
}
