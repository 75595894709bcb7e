import { CircleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { useChecks } from '../state/checks'
import { sentence } from '../text/words'

/** What the rules say about a place in the problem. With `isDeep`, also about the places within it. */
export function useIssue(place: string | undefined, isDeep = true): string | undefined {
  const isWithin = (other: string): boolean =>
    isDeep && (other.startsWith(`${place}.`) || other.startsWith(`${place}[`))
  const cause = useChecks(
    ({ issues }) => issues.find((issue) => issue.place === place || isWithin(issue.place))?.cause,
  )
  return cause && sentence(`this ${cause}`)
}

export function ErrorText({ id, children }: { id?: string; children?: string }): ReactNode {
  return (
    children && (
      <p className="error-text" id={id} role="alert">
        <CircleAlert aria-hidden />
        {children}
      </p>
    )
  )
}

export function Issue({ place, isDeep }: { place: string; isDeep?: boolean }): ReactNode {
  return <ErrorText>{useIssue(place, isDeep)}</ErrorText>
}
