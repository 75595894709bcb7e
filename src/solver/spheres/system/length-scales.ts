import type { Scene } from '../scene/scene'
import type { Contents } from './contents'
import type { SizeRule } from './size-rule'

/** The typical lengths of a system at any size, from which pressure, skin and steps follow. */
export class LengthScales {
  private readonly sphereCount: number
  private readonly copyCount: number
  private readonly meanRadius: number
  private readonly meanSquareRadius: number
  /** The mean, over the copies, of the largest radius times the reach. */
  private readonly meanLever: number
  private readonly bulk: number
  private readonly fixedBulk: number
  private readonly gap: number
  readonly largestReach: number

  constructor(
    private readonly scene: Scene,
    { copies, fixed, freeSpheres }: Contents,
    private readonly sizeRule: SizeRule,
  ) {
    const meanOf = (value: (shape: Contents['copies'][number]['shape']) => number): number =>
      copies.length > 0 ? copies.reduce((sum, { shape }) => sum + value(shape), 0) / copies.length : 1
    this.sphereCount = Math.max(1, freeSpheres)
    this.copyCount = Math.max(1, copies.length)
    this.meanRadius = meanOf(({ radii }) => radii.reduce((sum, radius) => sum + radius) / radii.length)
    this.meanSquareRadius = meanOf(({ radii, largest }) => radii[largest] ** 2)
    this.meanLever = meanOf(({ radii, largest, reach }) => radii[largest] * reach)
    this.bulk = meanOf(({ bulk }) => bulk) * this.copyCount
    this.fixedBulk = fixed.reduce((sum, { radius }) => sum + radius ** scene.dimension, 0)
    this.largestReach = copies.reduce((far, { shape }) => Math.max(far, shape.reach), 0)
    this.gap = sizeRule.kind === 'clearance' ? 0 : (scene.problem.clearance?.between ?? 0) / scene.frame.unit
  }

  scaleAt(size: number): number {
    return this.sizeRule.scaleBase + this.sizeRule.scaleRate * size
  }

  /** Half the distance at which a sphere of this radius keeps its like. */
  spacing(size: number, radius = this.meanRadius): number {
    return Math.max(
      1e-3 * radius,
      radius * this.scaleAt(size) + (this.gap + this.sizeRule.gapRate * size) / 2,
    )
  }

  /** The change of size that loosens the whole system by its own length. */
  sizeUnit(size: number): number {
    if (this.sizeRule.kind === 'container') return size
    return this.sizeRule.kind === 'scale' ? this.spacing(size) / this.meanRadius : 2 * this.spacing(size)
  }

  /** The number of axes along which the size makes room. */
  get growingAxes(): number {
    return this.sizeRule.kind === 'container' ? this.scene.freeAxes.length : this.scene.dimension
  }

  /** The pressure under which spheres overlap by about `softness` of their spacing. */
  pressure(softness: number, size: number): number {
    const growth = this.spacing(size, Math.sqrt(this.meanSquareRadius)) ** 2 / this.meanSquareRadius
    return (4 * softness * this.growingAxes * this.copyCount * this.meanLever * growth) / this.sizeUnit(size)
  }

  /** A power of two, so that the size is stored exactly. */
  sizeStep(): number {
    const { dimension, walls } = this.scene
    const contacts =
      this.sizeRule.kind === 'container'
        ? this.copyCount ** (1 - 1 / dimension)
        : (this.copyCount * dimension) / 2
    const rates = {
      container: Math.max(...walls.map((wall) => wall.limitRate)),
      scale: 2 * Math.sqrt(this.meanSquareRadius),
      clearance: 1,
    }
    return 2 ** Math.round(Math.log2(1 / (rates[this.sizeRule.kind] * Math.sqrt(contacts))))
  }

  /** The size at which the copies would fill the share of the container that a random packing does. */
  likelySize(): number {
    const { scene, sizeRule, sphereCount } = this
    const { dimension } = scene
    const fill = 0.8 * 0.7 ** (dimension - 2)
    const radius = (this.bulk / sphereCount) ** (1 / dimension)
    if (sizeRule.kind === 'container') {
      const needed = (sphereCount * this.spacing(0, radius) ** dimension + this.fixedBulk) / fill
      const widest =
        Math.max(radius, this.largestReach) / Math.max(...scene.walls.map((wall) => wall.limitRate))
      return Math.max(widest, (needed / scene.capacity(1)) ** (1 / scene.freeAxes.length))
    }
    const capacity = scene.capacity(0)
    const spacing =
      ((fill * Math.max(0.05 * capacity, capacity - this.fixedBulk)) / sphereCount) ** (1 / dimension)
    if (sizeRule.kind === 'clearance') return Math.min(0, radius - spacing)
    const narrowest = Math.min(...scene.walls.map((wall) => wall.limit))
    return -Math.min(
      1,
      Math.max(0.1 * spacing, spacing - this.gap / 2) / radius,
      narrowest / Math.sqrt(this.meanSquareRadius),
    )
  }
}
