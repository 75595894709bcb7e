import { nameOf, quantityOf, type Container, type PackObject, type Problem } from '../../model/problem'
import { jobOf } from '../../model/job'
import { counted } from '../../model/units'
import { capitalised, sphereTelling, tellingOf } from '../../model/wording'
import { describeNorm } from '../edits/norms'
import { formatLength, formatNumber, unitLabel } from '../text/numbers'
import { goalName, MOTION_WORDS } from '../text/words'

export interface Difference {
  what: string
  left: string
  right: string
}

/** One thing that a job asks. `of` gives it with its default filled in, and `tell` says it in a few words. */
interface Aspect<Owner> {
  what: string
  of(owner: Owner): unknown
  tell(owner: Owner, problem: Problem): string
}

/** Has an entry for every field, so that the compiler asks of a new one whether it changes the job. */
type Aspects<Owner> = Record<keyof Owner, Aspect<Owner>[]>

/** What a change of unit and back can leave. */
const ROUND_OFF = 1e-12

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= ROUND_OFF * Math.min(Math.abs(a), Math.abs(b))
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return (a ?? null) === (b ?? null)
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((entry, index) => isAlike(entry, b[index]))
  return Object.keys({ ...a, ...b }).every((key) => isAlike(Reflect.get(a, key), Reflect.get(b, key)))
}

function plain<Owner>(
  what: string,
  of: (owner: Owner) => string | number | boolean | undefined,
): Aspect<Owner>[] {
  const tell = (owner: Owner): string =>
    String(of(owner) ?? 'None')
      .replace(/^true$/, 'Yes')
      .replace(/^false$/, 'No')
  return [{ what, of, tell }]
}

function length<Owner>(what: string, of: (owner: Owner) => number | undefined): Aspect<Owner> {
  const tell = (owner: Owner, { units }: Problem): string => {
    const value = of(owner)
    return value === undefined ? 'The job’s' : formatLength(value, units)
  }
  return { what, of, tell }
}

const listed = <Owner>(
  what: string,
  noun: string,
  of: (owner: Owner) => unknown[] | undefined,
): Aspect<Owner> => ({
  what,
  of: (owner) => of(owner) ?? [],
  tell: (owner) => counted(of(owner)?.length ?? 0, noun),
})

function tellContainer(container: Container | undefined, problem: Problem): string {
  const size = (value?: number | null): string => (value ? formatLength(value, problem.units) : 'free')
  const { measure, factor } = tellingOf(problem, 'radius')
  if (!container) return 'From stock'
  if (container.shape === 'outline') return 'A remnant'
  if (container.shape === 'box')
    return `${problem.dimension === 2 ? 'Rectangle' : 'Box'}, ${container.size.map(size).join(' × ')}`
  if (container.shape === 'ball')
    return `${problem.dimension === 2 ? 'Round' : 'Ball'}, ${measure} ${size(factor * (container.radius ?? 0))}`
  return `Cylinder, radius ${size(container.radius)}, height ${size(container.height)}`
}

function tellShape({ spheres = [], outline, mesh }: PackObject, problem: Problem): string {
  const { measure, factor } = sphereTelling(jobOf(problem))
  if (outline ?? mesh) return outline ? 'An outline' : 'A mesh'
  return spheres.length === 1
    ? `${capitalised(measure)} ${formatLength(factor * spheres[0].radius, problem.units)}`
    : counted(spheres.length, 'sphere')
}

const tellQuantity = (object: PackObject): string =>
  object.quantity === 'unlimited' ? 'As many as fit' : formatNumber(quantityOf(object), 9)

const OF_PART: Aspects<PackObject> = {
  id: [],
  name: [],
  color: [],
  design: [],
  drawing: [],
  source: [],
  quantity: [{ what: 'quantity', of: quantityOf, tell: tellQuantity }],
  spheres: [
    { what: 'shape', of: ({ spheres = [], outline, mesh }) => [spheres, outline, mesh], tell: tellShape },
  ],
  outline: [],
  mesh: [],
  packBy: plain('packed by', ({ packBy }) => packBy),
  motion: [
    {
      what: 'motion',
      of: ({ motion }) => ({ kind: 'rigid', mirror: false, ...motion }),
      tell: ({ motion }) => MOTION_WORDS[motion?.kind ?? 'rigid'].label,
    },
  ],
  value: plain('value', ({ value = 1 }) => value),
  weight: plain('weight', ({ weight }) => weight),
  material: plain('material', ({ material }) => material),
  priority: plain('priority', ({ priority = 0 }) => priority),
  filler: plain('filler', ({ filler = false }) => filler),
  wallClearance: [length('margin', ({ wallClearance }) => wallClearance)],
  pinned: [listed('pins', 'pin', ({ pinned }) => pinned)],
}

const OF_JOB: Aspects<Problem> = {
  format: [],
  version: [],
  name: [],
  description: [],
  job: [],
  jacket: [],
  sources: [],
  material: [],
  materials: [],
  objects: [],
  objective: [{ what: 'Goal', of: ({ objective }) => objective, tell: (problem) => goalName(problem) }],
  units: plain('Unit', ({ units }) => units && unitLabel(units)),
  dimension: plain('Dimension', ({ dimension }) => dimension),
  norm: [
    {
      what: 'Shape of spheres',
      of: ({ norm }) => norm,
      tell: ({ norm, dimension }) => describeNorm(norm, dimension),
    },
  ],
  container: [
    {
      what: 'Container',
      of: ({ container }) => container,
      tell: (problem) => tellContainer(problem.container, problem),
    },
  ],
  stock: [listed('Stock', 'size', ({ stock }) => stock?.map((item) => ({ ...item, name: undefined })))],
  clearance: [
    length('Gap', ({ clearance }) => clearance?.between ?? 0),
    length('Margin', ({ clearance }) => clearance?.wall ?? 0),
    listed('Gaps of pairs', 'pair', ({ clearance }) => clearance?.pairs),
  ],
  balance: [
    { what: 'Balance', of: ({ balance }) => balance, tell: ({ balance }) => (balance ? 'On' : 'Off') },
  ],
  zones: [listed('Keep-out zones', 'zone', ({ zones }) => zones)],
  partsInHoles: plain('Parts in holes', ({ partsInHoles = true }) => partsInHoles),
  interlocks: plain('Interlocks allowed', ({ interlocks }) => interlocks === 'allow'),
  onFloor: plain('All on the floor', ({ onFloor = false }) => onFloor),
}

function compare<Owner>(
  aspects: Aspects<Owner>,
  [a, b]: Owner[],
  jobs: Problem[],
  prefix = '',
): Difference[] {
  return Object.values<Aspect<Owner>[]>(aspects)
    .flat()
    .filter((aspect) => !isAlike(aspect.of(a), aspect.of(b)))
    .map((aspect) => {
      const left = aspect.tell(a, jobs[0])
      const right = aspect.tell(b, jobs[1])
      return { what: prefix + aspect.what, left, right: right === left ? `${right}, changed` : right }
    })
}

/** All that two jobs ask differently of a layout. Names, colours and the order of the list do not count. */
export function differencesOf(left: Problem, right: Problem): Difference[] {
  const jobs = [left, right]
  const [lefts, rights] = jobs.map(({ objects }) => new Map(objects.map((object) => [object.id, object])))
  const ofParts = [...new Map([...lefts, ...rights])].flatMap(([id, object]): Difference[] => {
    const a = lefts.get(id)
    const b = rights.get(id)
    if (a && b && quantityOf(a) + quantityOf(b) > 0)
      return compare(OF_PART, [a, b], jobs, `${nameOf(object)}: `)
    if (quantityOf(object) === 0) return []
    const [inLeft, inRight] = [a, b].map((part) => (part ? tellQuantity(part) : 'None'))
    return [{ what: `${nameOf(object)}: quantity`, left: inLeft, right: inRight }]
  })
  return [...compare(OF_JOB, jobs, jobs), ...ofParts]
}
