import type { Vector } from '../../geometry/math/vector'

/** Things sorted by their centres along the axis on which those spread most, so that near ones are soon found. */
export class Slabs {
  private readonly axis: number
  private readonly order: Int32Array
  private readonly places: Float64Array

  constructor(items: { center: Vector }[]) {
    const spreads = (items.at(0)?.center ?? []).map(
      (_, axis) =>
        items.reduce((most, { center }) => Math.max(most, center[axis]), -Infinity) -
        items.reduce((least, { center }) => Math.min(least, center[axis]), Infinity),
    )
    this.axis = Math.max(0, spreads.indexOf(Math.max(...spreads)))
    const places = Float64Array.from(items, ({ center }) => center[this.axis])
    this.order = Int32Array.from(places.keys()).sort((a, b) => places[a] - places[b])
    this.places = places.sort()
  }

  /** The indices of all within this straight distance of a point, among others, in no useful order. */
  around(point: Vector, reach: number): Int32Array {
    const middle = point[this.axis]
    const wider = reach + 1e-9 * (reach + Math.abs(middle))
    return this.order.subarray(this.countBelow(middle - wider), this.countBelow(middle + wider))
  }

  private countBelow(place: number): number {
    let low = 0
    for (let high = this.places.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.places[middle] < place) low = middle + 1
      else high = middle
    }
    return low
  }
}
