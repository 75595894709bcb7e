import type { Form, Kind } from '../shapes/kind'
import { TUNING } from '../tuning'
import { CONTACT, type Contacts } from './contacts'
import { Installer } from './installer'
import { Kernel, type Address, type Client, type KernelCalls } from './kernel'
import { noFitRegions } from './no-fit-polygon'
import { noFitTable } from './no-fit-table'
import { pairsAlike } from './pairs-alike'

const MOST_CONTACTS = 256

export interface Gaps {
  between(a: Kind, b: Kind): number
  /** Whether the problem gives this kind gaps of its own. */
  isSpecial(kind: Kind): boolean
}

/** A job's shapes in the kernel. It finds the contacts of two forms, and makes the tables that the kernel asks for. */
export class Collider implements Client {
  /** Where the moving form is, seen from the other. */
  x = 0.5
  y = 0.5
  /** What has been done, as a measure of time that is the same in every run. */
  work = 0
  readonly kernel = Kernel.withRoom()
  readonly installer: Installer
  private readonly address: Address
  private readonly latest: { data: Float64Array; count: number } = { data: new Float64Array(), count: 0 }
  private readonly idCount: number
  private nextId: number
  private tableBytes = 0

  constructor(
    kinds: Kind[],
    private readonly gaps: Gaps,
    /** A depth up to this is touching. */
    readonly noise: number,
    private readonly arcStep: number,
  ) {
    // Discs get no tables, so they come last.
    const forms = kinds
      .toSorted((a, b) => Number(a.hasDisc) - Number(b.hasDisc))
      .flatMap(({ stock }) => stock)
    const numbered = forms.slice(0, TUNING.mostTabledForms)
    numbered.forEach((form, id) => (form.id = id))
    this.nextId = numbered.length
    this.idCount = numbered.length + TUNING.spareFormIds
    const parts = kinds.filter(({ object }) => object >= 0)
    const plain = parts.find((kind) => !gaps.isSpecial(kind))
    const classes = [...(plain ? [plain] : []), ...parts.filter(gaps.isSpecial)]
    const classOf = new Map(classes.map((kind, index) => [kind.object, index]))
    this.installer = new Installer(this.kernel, (kind) =>
      kind.object < 0 ? -1 : (classOf.get(kind.object) ?? 0),
    )
    const { calls } = this.kernel
    const pieces = numbered.reduce((sum, { kind }) => sum + kind.radii.length, 0)
    // A field needs a map for every neighbour, and a form without a number has none.
    const mapBytes =
      pieces <= TUNING.mostMappedPieces && numbered.length === forms.length ? TUNING.mostMapBytes : 0
    this.address = calls.newJob(noise, classes.length, this.idCount, mapBytes)
    this.kernel.client = this
    classes.forEach((a, first) =>
      classes.forEach((b, second) => calls.setGap(first, second, gaps.between(a, b))),
    )
  }

  /** The kernel's functions, set to this job. */
  get calls(): KernelCalls {
    const { kernel } = this
    if (kernel.client !== this) {
      kernel.client = this
      kernel.calls.useJob(this.address)
    }
    return kernel.calls
  }

  /** Those of the latest `collide` or `collidePieces`. */
  get contacts(): Contacts {
    const { kernel, latest } = this
    if (latest.data.length === 0) {
      const first = kernel.calls.contactsAddress() >>> 3
      latest.data = kernel.numbers.subarray(first, first + CONTACT * MOST_CONTACTS)
    }
    return latest
  }

  /** Numbers the forms of a kind that was made after the job. Returns whether there were numbers left. */
  admit({ stock }: Kind): boolean {
    if (this.nextId + stock.length > this.idCount) return false
    for (const form of stock) form.id = this.nextId++
    return true
  }

  gapBetween(a: Kind, b: Kind): number {
    return this.gaps.between(a, b)
  }

  /** Adds what the kernel has done to `work`, and hands on the result of that. */
  counted<Result>(result: Result): Result {
    this.work += this.kernel.calls.takeWork() / TUNING.kernelWorkPerUnit
    return result
  }

  /** Fills `contacts`, and returns their number. */
  collide(moving: Form, other: Form): number {
    const { installer, x, y } = this
    return this.noted(this.calls.collide(installer.addressOf(moving), installer.addressOf(other, 1), x, y))
  }

  /** The same without tables. Only these contacts have points, which a turning part needs. */
  collidePieces(moving: Form, other: Form, wantsBothEnds: boolean): number {
    const { installer, x, y } = this
    const address = installer.addressOf(moving)
    return this.noted(this.calls.collidePieces(address, installer.addressOf(other, 1), x, y, wantsBothEnds))
  }

  makeTable(firstKind: number, firstForm: number, secondKind: number, secondForm: number): void {
    const { kernel, installer } = this
    const { calls } = kernel
    const first = installer.kinds[firstKind].stock[firstForm]
    const second = installer.kinds[secondKind].stock[secondForm]
    const pairs = first.kind.radii.length * second.kind.radii.length
    // A table would make a polygon of a disc, which is quick to test as it is.
    const hasDisc = first.kind.hasDisc || second.kind.hasDisc
    if (hasDisc || pairs > TUNING.mostPiecePairs || this.tableBytes > TUNING.mostTableBytes) return
    this.work += TUNING.workPerPiecePair * pairs
    const regions = noFitRegions(first, second, this.gapBetween(first.kind, second.kind), this.arcStep)
    const table = noFitTable(regions, this.noise)
    if (!table) return
    const { cells, numbers, lists, grid } = table
    this.tableBytes += numbers.byteLength + lists.byteLength
    const stored = [kernel.store(numbers), kernel.store(lists)] as const
    for (const { moving, other, turn } of pairsAlike(first, second)) {
      const address = calls.newTable(cells, numbers.length, ...stored)
      calls.setGrid(address, ...grid)
      calls.setTurn(address, turn[0][0], turn[0][1], turn[1][0], turn[1][1])
      calls.enterTable(moving.id, other.id, address)
    }
  }

  private noted(count: number): number {
    this.work += 0.5
    this.latest.count = count
    return this.counted(count)
  }
}
