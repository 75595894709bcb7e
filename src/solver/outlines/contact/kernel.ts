import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { MELT, TUNING } from '../tuning'

/** WebAssembly returns a truth value as 0 or 1. */
type Flag = number
export type Address = number
type Turn = [xx: number, xy: number, yx: number, yy: number]
type Box = [left: number, bottom: number, right: number, top: number]

/** The functions of `../assembly/index.ts`. */
export interface KernelCalls {
  allocate(bytes: number): Address
  settingsAddress(): Address
  meltSettingsAddress(): Address
  contactsAddress(): Address
  seed(value: number): void
  takeWork(): number

  newJob(noise: number, classCount: number, formCount: number, mapBytes: number): Address
  useJob(job: Address): void
  setGap(first: number, second: number, gap: number): void
  newKind(
    serial: number,
    gapClass: number,
    radius: number,
    area: number,
    sizeFactor: number,
    wallGap: number,
    reach: number,
    nodeSpacing: number,
  ): Address
  setPieces(kind: Address, count: number, starts: Address, radii: Address, corners: Address): void
  setRim(kind: Address, count: number, rim: Address): void
  setTurns(kind: Address, stockCount: number, count: number, turns: Address, mayMirror: boolean): void
  addStockForm(kind: Address, id: number, ...turn: Turn): Address
  seatGuest(seat: number, kind: Address, ...turn: Turn): Address
  setLimits(form: Address, ...limits: Box): void
  newTable(cells: number, numberCount: number, numbers: Address, lists: Address): Address
  setGrid(table: Address, left: number, bottom: number, scaleX: number, scaleY: number): void
  setTurn(table: Address, ...turn: Turn): void
  enterTable(movingId: number, otherId: number, table: Address): void
  collide(moving: Address, other: Address, x: number, y: number): number
  collidePieces(moving: Address, other: Address, x: number, y: number, wantsBothEnds: boolean): number

  beginSheets(sheets: number, sides: number, radius: number): Address
  setEdges(sheet: number, ...edges: Box): void
  setSize(size: number): void
  beginNest(capacity: number, fixedCount: number): void
  put(item: number, form: Address, x: number, y: number, sheet: number): void
  takeNews(): number
  describeItem(item: number): Address

  setMoved(item: number): void
  costAt(form: Address, x: number, y: number, sheet: number, limit: number): number
  descend(form: Address, x: number, y: number, sheet: number): number
  describeDescent(): Address
  move(item: number, form: Address, x: number, y: number, sheet: number, effort: number): void
  describeMove(): Address

  survey(): void
  totalOverlap(): number
  totalDepth(): number
  overlapOf(item: number): number
  forget(item: number): void
  beginRound(): void
  continueRound(mostWork: number): Flag
  reweigh(): void

  beginRelaxing(mayTurn: boolean, pressure: number, leastSize: number): void
  relaxFor(steps: number): number
  relaxedEnergy(): number
  relaxedSize(): number

  beginMelt(): void
  fly(temperature: number, load: number): number
  jump(temperature: number): void
}

/** What the kernel asks of the job that it works on. */
export interface Client {
  makeTable(firstKind: number, firstForm: number, secondKind: number, secondForm: number): void
}

/** What must be told before the kernel drops its nest. */
export interface Tenant {
  leave(): void
}

/** The fields of `../assembly/settings.ts`, in their order. */
const SETTINGS = [
  ...(['contactCost', 'wallFactor', 'distrust', 'descentSteps', 'descents'] as const),
  ...(['nearSamples', 'farSamples', 'oddForms', 'smallTurnTries'] as const),
  ...(['leastGrowth', 'mostGrowth', 'fading'] as const),
  ...(['fieldNodes', 'fieldOptimism', 'mapShare'] as const),
  ...(['eagerness', 'leastLookChance', 'hope'] as const),
  ...(['longestStep', 'tablePrice', 'deepPenalty', 'depthCost'] as const),
]

const MELT_SETTINGS = [
  ...(['pistonShare', 'flightSteps', 'skin', 'friction'] as const),
  ...(['jumpHeat', 'blame', 'swaps', 'turns', 'hops'] as const),
  ...(['swapWindow', 'hopNodes', 'slideSteps', 'slideLeeway'] as const),
]

/** Memory is never given back, so a kernel of this size takes no further job, and goes when its jobs do. */
const FULL_BYTES = 24 * 2 ** 20

/** One instance of the inner loops. Jobs share it, since a rack may have more sizes than a process may have instances. */
export class Kernel {
  private static module?: WebAssembly.Module
  private static latest?: Kernel
  readonly calls: KernelCalls
  client?: Client
  tenant?: Tenant
  private readonly memory: WebAssembly.Memory
  private view: Float64Array = new Float64Array()

  static withRoom(): Kernel {
    if (!Kernel.latest || Kernel.latest.memory.buffer.byteLength > FULL_BYTES) Kernel.latest = new Kernel()
    return Kernel.latest
  }

  private constructor() {
    const folder = dirname(createRequire(import.meta.url).resolve('#workers/solver'))
    Kernel.module ??= new WebAssembly.Module(readFileSync(join(folder, 'outlines-2d.wasm')))
    const makeTable: Client['makeTable'] = (...pair) => this.client?.makeTable(...pair)
    const { exports } = new WebAssembly.Instance(Kernel.module, { collide: { makeTable } })
    this.calls = exports as unknown as KernelCalls
    this.memory = exports.memory as WebAssembly.Memory
    this.numbers.set(
      SETTINGS.map((name) => TUNING[name]),
      this.calls.settingsAddress() >>> 3,
    )
    this.numbers.set(
      MELT_SETTINGS.map((name) => MELT[name]),
      this.calls.meltSettingsAddress() >>> 3,
    )
  }

  /** All of its memory. Valid until the kernel next allocates. */
  get numbers(): Float64Array {
    if (this.view.length === 0) this.view = new Float64Array(this.memory.buffer)
    return this.view
  }

  store({ buffer, byteOffset, byteLength }: Float64Array | Uint16Array): Address {
    const address = this.calls.allocate(byteLength)
    new Uint8Array(this.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address >>> 0)
    return address
  }
}
