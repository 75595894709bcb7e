import type { Vector } from '../../../geometry/math/vector'
import type { Kernel, KernelCalls } from '../kernel'
import type { Scene } from '../scene/scene'
import { TUNING } from '../tuning'
import type { Arrays } from './allocate'
import type { MovableCopy, Contents } from './contents'
import { install } from './install'
import { LengthScales } from './length-scales'
import type { SizeRule } from './size-rule'

/** Every pose, and the size. */
export interface Snapshot {
  variables: Float64Array
  turns: Float64Array
}

/** Copies in a container, living in the kernel's memory. Making another system on the kernel ends this one. */
export class System {
  readonly dimension: number
  readonly copies: MovableCopy[]
  readonly scales: LengthScales
  readonly calls: KernelCalls
  readonly arrays: Arrays
  readonly hasBodies: boolean
  /** The anchors of the bodies that may move. */
  readonly anchors: Float64Array
  private readonly free: Float64Array
  private readonly freeTurns: Float64Array
  readonly sizeStep: number

  constructor(
    readonly scene: Scene,
    readonly kernel: Kernel,
    readonly contents: Contents,
    readonly sizeRule: SizeRule,
  ) {
    const { arrays, anchorStart, freeCount, hasBodies } = install(scene, kernel, contents, sizeRule)
    this.dimension = scene.dimension
    this.copies = contents.copies
    this.scales = new LengthScales(scene, contents, sizeRule)
    this.calls = kernel.calls
    this.arrays = arrays
    this.hasBodies = hasBodies
    this.free = arrays.variables.subarray(0, freeCount)
    this.anchors = this.free.subarray(anchorStart)
    this.freeTurns = arrays.turns.subarray(0, hasBodies ? contents.freeBodies * this.dimension ** 2 : 0)
    this.sizeStep = this.scales.sizeStep()
    kernel.set({ sizeStep: this.sizeStep })
    this.size = this.scales.likelySize()
    scene.extension?.install(kernel, contents, sizeRule, this.scales.pressure(1, this.size))
  }

  get isLarge(): boolean {
    return this.contents.freeSpheres >= TUNING.manySpheres
  }

  /** Whether a step costs as much as in a large system. */
  get isCostly(): boolean {
    return this.contents.freeSpheres * this.scene.stepCost >= TUNING.manySpheres
  }

  get size(): number {
    return this.free[0] * this.sizeStep
  }

  set size(size: number) {
    this.free[0] = size / this.sizeStep
  }

  /** Changes the size. A free container takes the copies with it. */
  resize(size: number): void {
    const growth = size / this.size - 1
    this.size = size
    if (this.sizeRule.kind !== 'container' || !Number.isFinite(growth)) return
    for (const axis of this.scene.freeAxes) {
      for (const copy of this.copies) this.shift(copy, axis, growth * this.coordinate(copy, axis))
    }
  }

  save(into?: Snapshot): Snapshot {
    if (!into) return { variables: this.free.slice(), turns: this.freeTurns.slice() }
    into.variables.set(this.free)
    if (this.hasBodies) into.turns.set(this.freeTurns)
    return into
  }

  restore({ variables, turns }: Snapshot): void {
    this.free.set(variables)
    if (this.hasBodies) this.freeTurns.set(turns)
  }

  /** Moves every variable on by `factor` times its change since a snapshot. */
  extrapolate({ variables }: Snapshot, factor: number): void {
    const { free } = this
    for (let index = 0; index < free.length; index++) free[index] += factor * (free[index] - variables[index])
  }

  /** One coordinate of the mean of a copy's centres. */
  coordinate({ firstBody, bodies }: MovableCopy, axis: number): number {
    let sum = 0
    for (let body = firstBody; body < firstBody + bodies; body++)
      sum += this.anchors[body * this.dimension + axis]
    return sum / bodies
  }

  position(copy: MovableCopy): Vector {
    const position = new Array<number>(this.dimension)
    for (let axis = 0; axis < this.dimension; axis++) position[axis] = this.coordinate(copy, axis)
    return position
  }

  shift({ firstBody, bodies }: MovableCopy, axis: number, distance: number): void {
    for (let body = firstBody; body < firstBody + bodies; body++)
      this.anchors[body * this.dimension + axis] += distance
  }

  moveTo(copy: MovableCopy, position: ArrayLike<number>): void {
    for (let axis = 0; axis < this.dimension; axis++)
      this.shift(copy, axis, position[axis] - this.coordinate(copy, axis))
    this.updateCenters(copy)
  }

  /** Gives a copy this matrix, about its position. A linked copy takes its drawn shape again. */
  turnTo(copy: MovableCopy, turn: ArrayLike<number>): void {
    const { dimension, anchors } = this
    if (!copy.shape.linkage) this.arrays.turns.set(turn, copy.firstBody * dimension ** 2)
    else {
      const position = this.position(copy)
      const scale = this.scales.scaleAt(this.size)
      copy.shape.offsets.forEach((offset, k) => {
        for (let row = 0; row < dimension; row++) {
          const along = offset.reduce((sum, value, column) => sum + turn[row * dimension + column] * value, 0)
          anchors[(copy.firstBody + k) * dimension + row] = position[row] + scale * along
        }
      })
    }
    this.updateCenters(copy)
  }

  turnOf({ firstBody }: MovableCopy): Float64Array {
    return this.arrays.turns.subarray(firstBody * this.dimension ** 2, (firstBody + 1) * this.dimension ** 2)
  }

  updateCenters({ firstBody, bodies }: MovableCopy): void {
    if (this.hasBodies)
      for (let body = firstBody; body < firstBody + bodies; body++) this.calls.placeBody(body, this.size)
  }

  /** Half the distance at which a copy's largest sphere keeps its like. */
  spacingOf({ shape }: MovableCopy): number {
    return this.scales.spacing(this.size, shape.radii[shape.largest])
  }
}
