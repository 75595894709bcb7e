import type { Mesh } from '../../geometry/mesh/mesh'
import type { Sphere } from '../../model/problem'
import { inBackground } from '../background/client'
import { currentProblem } from '../state/document'
import { complain, messageOf } from '../state/notices'
import { useSketch, type Covering } from './state'

let queue: Promise<void> = Promise.resolve()

async function make(covering: Covering, mesh: Mesh, apply: (cover: Sphere[]) => void): Promise<void> {
  while (useSketch.getState().coverings.includes(covering)) {
    const { norm } = currentProblem()
    const [cover] = await inBackground('meshCovers', [mesh], norm)
    // In another norm it might not contain the part.
    if (useSketch.getState().coverings.includes(covering) && currentProblem().norm === norm)
      return apply(cover)
  }
}

/** A solid's cover takes about a second, so it is made in the background. It is given up if `covering` leaves the store. */
export function whenCovered(covering: Covering, mesh: Mesh, apply: (cover: Sphere[]) => void): void {
  useSketch.setState(({ coverings }) => ({ coverings: [...coverings, covering] }))
  queue = queue
    .then(() => make(covering, mesh, apply))
    .catch((error: unknown) => complain(`The cover of spheres could not be made: ${messageOf(error)}`))
    .finally(() =>
      useSketch.setState(({ coverings }) => ({ coverings: coverings.filter((other) => other !== covering) })),
    )
}

/** Resolves once the job holds every size that has been typed. */
export async function coversMade(): Promise<void> {
  while (useSketch.getState().coverings.length > 0) await queue
}
