import type { KernelCalls, Tenant } from '../contact/kernel'
import type { Wall } from '../contact/wall'
import type { Job } from '../job'
import { spotAt, type Spot } from '../shapes/kind'

/**
 * Parts on one or a few sheets, where they may overlap. Obstacles and pinned copies come first, and never move. The
 * kernel holds one nest at a time, and takes this one in whenever it is worked on.
 */
export class Nest implements Tenant {
  readonly firstMovable: number
  readonly capacity: number
  /** How often the kernel has taken it in. */
  stays = 0
  private readonly known: Spot[]

  /** `sheets` are the job's sheets that this nest holds. Its spots count them from 0. If they differ in size, each
   * has its wall in `walls`. */
  constructor(
    readonly job: Job,
    private commonWall: Wall,
    movable: Spot[],
    spare = 0,
    readonly sheets = [0],
    private readonly walls?: Wall[],
  ) {
    const pins = job.pins
      .filter(({ sheet }) => sheets.includes(sheet))
      .map(({ form, x, y, sheet }) => spotAt(form, x, y, sheets.indexOf(sheet)))
    this.known = [...job.obstacles, ...pins, ...movable]
    this.firstMovable = this.known.length - movable.length
    this.capacity = this.known.length + spare
  }

  get count(): number {
    return this.known.length
  }

  get spots(): readonly Spot[] {
    if (this.isHeld) this.catchUp()
    return this.known
  }

  get wall(): Wall {
    return this.commonWall
  }

  set wall(wall: Wall) {
    this.commonWall = wall
    if (this.isHeld) this.sendWalls()
  }

  /** The kernel's functions, set to this nest. */
  get calls(): KernelCalls {
    if (!this.isHeld) this.enter()
    return this.job.collider.calls
  }

  wallOf(sheet: number): Wall {
    return this.walls ? this.walls[sheet] : this.wall
  }

  movable(): Spot[] {
    return this.spots.slice(this.firstMovable)
  }

  /** Puts back what `movable` gave. */
  restore(movable: Spot[]): void {
    const { spots, firstMovable } = this
    movable.forEach((spot, k) => spot !== spots[firstMovable + k] && this.put(firstMovable + k, spot))
  }

  add(spot: Spot): void {
    this.put(this.count, spot)
  }

  put(item: number, spot: Spot): void {
    this.known[item] = spot
    if (this.isHeld) this.send(item)
  }

  leave(): void {
    this.catchUp()
  }

  private get isHeld(): boolean {
    return this.job.collider.kernel.tenant === this
  }

  private enter(): void {
    const { kernel, calls } = this.job.collider
    const { planes, roundRadius, rates } = this.wall
    kernel.tenant?.leave()
    kernel.tenant = this
    this.stays++
    const address = calls.beginSheets(this.sheets.length, planes.length / 3, roundRadius)
    kernel.numbers.set(planes, address >>> 3)
    calls.setEdges(this.sheets.length, rates[0], rates[1], rates[2], rates[3])
    this.sendWalls()
    calls.beginNest(this.capacity, this.firstMovable)
    for (let item = 0; item < this.count; item++) this.send(item)
  }

  private sendWalls(): void {
    const { calls } = this.job.collider
    calls.setSize(this.wall.size)
    for (let sheet = 0; sheet < this.sheets.length; sheet++) {
      const { edges } = this.wallOf(sheet)
      calls.setEdges(sheet, edges[0], edges[1], edges[2], edges[3])
    }
  }

  private send(item: number): void {
    const { collider } = this.job
    const { form, x, y, sheet } = this.known[item]
    collider.counted(collider.calls.put(item, collider.installer.addressOf(form), x, y, sheet))
  }

  /** Learns where the kernel has moved parts to. */
  private catchUp(): void {
    const { collider } = this.job
    const { calls } = collider.kernel
    for (let item = calls.takeNews(); item >= 0; item = calls.takeNews()) {
      this.known[item] = collider.installer.spotFrom(calls.describeItem(item), this.known[item].form)
      collider.work += this.known[item].form.id < 0 ? 10 : 0.5
    }
  }
}
