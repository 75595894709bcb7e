import { Doubles, larger } from './memory'
import { largestTerm, slope, termAt, termLength } from './norms'
import {
  balanceStiffness,
  balanceTarget,
  balanceTerm,
  centerGradient,
  centers,
  linkCount,
  linkLengths,
  links,
  scaleBase,
  scaleRate,
  sphereCount,
  weightShares,
} from './state'
import { SHAPE_LENIENCE, tally } from './tally'

const offset = changetype<Doubles>(memory.data(64, 16))

/** `error` is the length less the one wanted, which is `drawnLength` at full scale. */
function addLinkError(link: i32, error: f64, drawnLength: f64): void {
  tally.energy += error * error
  tally.sizeGradient -= 2 * error * drawnLength * scaleRate
  tally.worst = larger(tally.worst, abs(error) * SHAPE_LENIENCE)
  centerGradient.point(links[4 * link]).add(2 * error, slope)
  centerGradient.point(links[4 * link + 1]).add(-2 * error, slope)
}

/** Condition (1) of the paper. A link that is too long pays for each term, which keeps corners free of kinks. */
export function linkEnergy(size: f64): void {
  const scale = scaleBase + scaleRate * size
  for (let link = 0; link < linkCount; link++) {
    const firstTerm = links[4 * link + 2]
    const termCount = links[4 * link + 3]
    const shortest = linkLengths[2 * link]
    const longest = linkLengths[2 * link + 1]
    offset.setDifference(centers.point(links[4 * link]), centers.point(links[4 * link + 1]))
    const length = largestTerm(firstTerm, termCount, offset, Infinity)
    if (length < shortest * scale) addLinkError(link, length - shortest * scale, shortest)
    if (length <= longest * scale) continue
    for (let term = firstTerm; term < firstTerm + termCount; term++) {
      const error = termLength(termAt(term), offset) - longest * scale
      if (error > 0) addLinkError(link, error, longest)
    }
  }
}

/** Condition (14) of the paper, with a tolerance. */
export function balanceEnergy(): void {
  if (balanceTerm === 0) return
  offset.setScaled(-1, balanceTarget)
  for (let sphere = 0; sphere < sphereCount; sphere++) offset.add(weightShares[sphere], centers.point(sphere))
  const term = termAt(balanceTerm)
  const excess = termLength(term, offset) - term.limit
  if (excess <= 0) return
  tally.energy += balanceStiffness * excess * excess
  tally.worst = larger(tally.worst, excess * SHAPE_LENIENCE)
  const pull = 2 * balanceStiffness * excess
  for (let sphere = 0; sphere < sphereCount; sphere++)
    centerGradient.point(sphere).add(pull * weightShares[sphere], slope)
}
