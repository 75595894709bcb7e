import { describeIssue, type InputIssue } from '../../model/input-error'
import { nameOf, type Problem } from '../../model/problem'
import type { Fault } from '../../model/verify'
import { hasShape } from '../canvas/picture'
import { shownLayout } from '../state/shown'
import { copyNumbers } from './copies'
import { unitLabel } from './numbers'
import { sentence } from './words'

/** The verifier names a copy by its place in the file. The window names it as its label on the screen does. */
export function describeFault({ objects, units }: Problem, { kind, message }: Fault): string {
  const nameOfId = (id: string): string => nameOf(objects.find((object) => object.id === id) ?? { id })
  const numbers = copyNumbers(shownLayout.get().arrangement.objects)
  const isAboutLength = units && ['overlap', 'outside', 'zone', 'balance'].includes(kind)
  const measured = isAboutLength
    ? message.replace(/(?<= by | is )\d[\d.e+-]*(?= too |$)/, `$& ${unitLabel(units)}`)
    : message
  // Names come last, so that none is given a capital.
  return sentence(
    measured.replace(/zones\[(\d+)\]/g, (_, zone: string) => `zone ${Number(zone) + 1}`),
  ).replace(
    /[Pp]lacements\[(\d+)\] \("(.*?)"\)/g,
    (_, copy: string, id: string) => `${nameOfId(id)} #${numbers[Number(copy)] ?? 1}`,
  )
}

export function objectIndexOf({ place }: InputIssue): number | undefined {
  const match = /^objects\[(\d+)\]/.exec(place)
  return match ? Number(match[1]) : undefined
}

export function describeProblemIssue({ objects }: Problem, issue: InputIssue): string {
  const object = objects[objectIndexOf(issue) ?? -1]
  if (!object) return sentence(describeIssue(issue))
  if (!hasShape(object)) return `${nameOf(object)} is empty. Draw a sphere in it, or delete it.`
  return sentence(
    `${nameOf(object)}: ${describeIssue({ ...issue, place: issue.place.replace(/^objects\[\d+\]\.?/, '') })}`,
  )
}
