// The kicks of the search. Each changes a relaxed system a little; relaxing again shows what it was worth.
import { randomTurn } from '../starts/scatter'
import type { MovableCopy } from '../system/contents'
import type { Relaxer } from '../system/relaxer'
import { TUNING } from '../tuning'
import { flip, twist } from './blocks'
import { insertCopies, placeInHole } from './holes'
import type { Movables } from './movables'

export interface Perturbation {
  name: string
  suits?(movables: Movables): boolean
  /** It needs the whole container, not a patch of it. */
  isGlobal?: boolean
  kick(movables: Movables, relaxer: Relaxer): void
}

/** `strength` is the largest step along an axis, in typical radii. */
export function shake({ system, random }: Movables, copies: MovableCopy[], strength: number): void {
  const { anchors, dimension } = system
  const width = 2 * strength * system.scales.spacing(system.size)
  for (const { firstBody, bodies } of copies) {
    for (let index = firstBody * dimension; index < (firstBody + bodies) * dimension; index++)
      anchors[index] += width * (random.next() - 0.5)
  }
}

/** A short descent under fading noise. */
function simmer(movables: Movables, relaxer: Relaxer): void {
  for (let strength = movables.random.between(0.5, 0.9); strength > 0.2; strength *= 0.85) {
    shake(movables, movables.copies, strength)
    relaxer.relax(2, 0)
  }
}

function exchange({ system }: Movables, first: MovableCopy, second: MovableCopy): void {
  const position = system.position(first)
  system.moveTo(first, system.position(second))
  system.moveTo(second, position)
}

/** Swaps one of the largest copies with one of middling size. */
function swapLarge(movables: Movables): void {
  const { bySize, random } = movables
  const fromTop = (share: number): MovableCopy =>
    bySize[bySize.length - 1 - Math.floor(share * bySize.length)]
  exchange(movables, fromTop(0.3 * random.next() ** 2), fromTop(random.between(0.1, 0.6)))
}

/** Swaps two copies that are this many kinds apart in size. */
function swap(movables: Movables, apart: number): void {
  const { kinds, random } = movables
  const distance = Math.min(apart, kinds.length - 1)
  const kind = random.below(kinds.length - distance)
  exchange(movables, random.pick(kinds[kind]), random.pick(kinds[kind + distance]))
}

function turn({ system, turnable, random }: Movables): void {
  if (turnable.length === 0) return
  const copy = random.pick(turnable)
  system.turnTo(copy, randomTurn(copy.shape, system.dimension, random))
}

export const holeSamples = ({ sphereCount, random }: Movables): number =>
  Math.ceil(Math.min(4000, 4 + TUNING.holeSamples * sphereCount) * random.between(0.3, 1.7))

const relocate = (movables: Movables, copy: MovableCopy): void =>
  placeInHole(movables.system, copy, holeSamples(movables), movables.random)
const hasKinds =
  (count: number) =>
  (movables: Movables): boolean =>
    movables.kinds.length >= count

export const PERTURBATIONS: Perturbation[] = [
  { name: 'shake', kick: (movables) => shake(movables, movables.copies, movables.random.between(0.4, 1)) },
  { name: 'nudge', kick: (movables) => shake(movables, movables.copies, movables.random.between(0.05, 0.4)) },
  {
    name: 'stir',
    kick: (movables) =>
      shake(
        movables,
        movables.strainedCluster(3 + movables.random.below(8 * movables.system.dimension)),
        movables.random.between(0.8, 1.6),
      ),
  },
  { name: 'simmer', kick: simmer },
  {
    name: 'relocate',
    kick: (movables) => relocate(movables, movables.strained(1 + movables.random.below(6))),
  },
  {
    name: 'rebuild',
    kick: (movables) =>
      insertCopies(
        movables.system,
        movables.strainedCluster(2 + movables.random.below(3)),
        holeSamples(movables),
        movables.random,
      ),
  },
  {
    name: 'twist',
    isGlobal: true,
    suits: ({ system }) => system.scene.walls.some(({ p }) => p > 0),
    kick: twist,
  },
  { name: 'flip', isGlobal: true, kick: flip },
  { name: 'swap-next', suits: hasKinds(2), kick: (movables) => swap(movables, 1) },
  {
    name: 'swap-near',
    suits: hasKinds(3),
    kick: (movables) => swap(movables, 2 + movables.random.below(2 + movables.kinds.length / 10)),
  },
  {
    name: 'swap-any',
    suits: hasKinds(4),
    kick: (movables) => swap(movables, 1 + movables.random.below(movables.kinds.length / 2)),
  },
  {
    name: 'relocate-small',
    suits: hasKinds(2),
    kick: (movables) =>
      relocate(
        movables,
        movables.bySize[Math.floor(0.6 * movables.random.next() ** 2 * movables.bySize.length)],
      ),
  },
  { name: 'turn', suits: ({ turnable }) => turnable.length > 0, kick: turn },
]

/** Kicks that change the pattern of the large copies, and need more than a descent to heal. */
export const UPHEAVALS: ((movables: Movables) => void)[] = [flip, swapLarge]
