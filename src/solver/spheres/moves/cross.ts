// Joins one end of a layout to the other end of a second. Each size then takes the site of like rank.
import type { Vector } from '../../../geometry/math/vector'
import type { Snapshot } from '../system/system'
import type { Movables } from './movables'

interface Site {
  position: Vector
  /** Of the copy that was there. */
  bulk: number
}

/** Of this many cuts, it takes the one whose sites suit the sizes best. */
const CUTS_TRIED = 4

function sitesOf({ system, bySize }: Movables, state: Snapshot): Site[] {
  system.restore(state)
  return bySize.map((copy) => ({ position: system.position(copy), bulk: copy.shape.bulk }))
}

export function cross(movables: Movables, first: Snapshot, second: Snapshot): void {
  const { system, bySize, random } = movables
  const parents = [sitesOf(movables, second), sitesOf(movables, first)]
  const reaches = parents[0][0].position.map((_, axis) => system.scene.reachAlong(axis, system.size))
  const longest = reaches.indexOf(Math.max(...reaches))
  const mirroredAlong = (sites: Site[]): Site[] => {
    const signs = reaches.map(() => random.pick([1, -1]))
    return sites
      .map(({ position, bulk }) => ({ position: position.map((value, axis) => signs[axis] * value), bulk }))
      .sort((a, b) => a.position[longest] - b.position[longest])
  }
  const children = Array.from({ length: CUTS_TRIED }, () => {
    const cut = Math.round(bySize.length * random.between(0.25, 0.75))
    const sites = [...mirroredAlong(parents[0]).slice(0, cut), ...mirroredAlong(parents[1]).slice(cut)]
    sites.sort((a, b) => a.bulk - b.bulk)
    return {
      sites,
      misfit: sites.reduce((sum, { bulk }, rank) => sum + Math.abs(bulk - bySize[rank].shape.bulk), 0),
    }
  })
  const { sites } = children.reduce((a, b) => (b.misfit < a.misfit ? b : a))
  bySize.forEach((copy, rank) => system.moveTo(copy, sites[rank].position))
}
