// The linear program of Gilmore and Gomory (1961): the fewest sheets, of given patterns and in any fractions, that
// hold every box as often as it is wanted. It is solved by the revised simplex method, with a dense inverse.
import type { Random } from '../../../geometry/math/random'
import type { WorkMeter } from '../../work-budget'

export interface Column {
  /** A box is listed once for each copy. */
  boxes: number[]
}

const ROUNDING = 1e-7
/** Each demand is raised by up to this, so that no two pivots tie and the method cannot cycle. */
const PERTURBATION = 1e-4
/** A scan of all columns keeps this many of the most gainful for the next pivots. */
const SHORTLIST = 60
const MOST_PIVOTS_PER_ROW = 50

export class CoverProgram<C extends Column> {
  /** What one more copy of each box would cost, in sheets. */
  readonly prices: Float64Array
  private readonly boxOfRow: number[]
  private readonly rowOfBox: Int32Array
  /** A row has no column while it stands for a box on a sheet of its own, or for a surplus. */
  private readonly basis: { column?: C; cost: number }[]
  private readonly amounts: Float64Array
  /** Row by row. */
  private readonly inverse: Float64Array
  private readonly direction: Float64Array

  /** `demand` has a count for each box. The columns, to which more may be added, hold only boxes that are wanted. */
  constructor(
    demand: Int32Array,
    readonly columns: C[],
    random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.boxOfRow = [...demand.keys()].filter((box) => demand[box] > 0)
    const rows = this.boxOfRow.length
    this.rowOfBox = new Int32Array(demand.length)
    this.prices = new Float64Array(demand.length)
    this.inverse = new Float64Array(rows * rows)
    this.direction = new Float64Array(rows)
    this.amounts = Float64Array.from(this.boxOfRow, (box) => demand[box] + PERTURBATION * random.next())
    this.basis = this.boxOfRow.map(() => ({ cost: 1 }))
    this.boxOfRow.forEach((box, row) => {
      this.rowOfBox[box] = row
      this.prices[box] = this.inverse[row * rows + row] = 1
    })
  }

  get sheets(): number {
    return this.basis.reduce((sum, { cost }, row) => sum + cost * this.amounts[row], 0)
  }

  /** The columns of the solution, with how often each is cut. */
  chosen(): { column: C; amount: number }[] {
    return this.basis.flatMap(({ column }, row) => (column ? { column, amount: this.amounts[row] } : []))
  }

  solve(): void {
    let shortlist: C[] = []
    for (let pivots = MOST_PIVOTS_PER_ROW * this.basis.length; pivots > 0; pivots--) {
      const surplus = this.boxOfRow.find((box) => this.prices[box] < -ROUNDING)
      if (surplus !== undefined) {
        this.enter([surplus], -1, -this.prices[surplus])
        continue
      }
      const column = this.mostGainful(shortlist) ?? (shortlist = this.scan()).at(0)
      if (!column) return
      this.enter(column.boxes, 1, this.gainOf(column), column)
    }
  }

  private gainOf({ boxes }: Column): number {
    let price = 0
    for (let k = 0; k < boxes.length; k++) price += this.prices[boxes[k]]
    return price - 1
  }

  private mostGainful(columns: C[]): C | undefined {
    let best: C | undefined
    let most = ROUNDING
    for (const column of columns) {
      const gain = this.gainOf(column)
      if (gain <= most) continue
      most = gain
      best = column
    }
    return best
  }

  /** The best of each stretch of the columns is nearly as good as the best of all, and needs no sorting. */
  private scan(): C[] {
    const { columns } = this
    const stretch = Math.ceil(columns.length / SHORTLIST)
    const shortlist: C[] = []
    for (let from = 0; from < columns.length; from += stretch) {
      const best = this.mostGainful(columns.slice(from, from + stretch))
      if (best) shortlist.push(best)
    }
    this.meter.work += columns.length >> 2
    return shortlist
  }

  /** One pivot. A surplus has the sign -1 and no column. */
  private enter(boxes: number[], sign: number, gain: number, column?: C): void {
    const { inverse, direction, amounts, prices, boxOfRow } = this
    const rows = boxOfRow.length
    let leaving = -1
    let amount = Infinity
    for (let row = 0; row < rows; row++) {
      let rate = 0
      for (let k = 0; k < boxes.length; k++) rate += sign * inverse[row * rows + this.rowOfBox[boxes[k]]]
      direction[row] = rate
      if (rate <= ROUNDING || amounts[row] / rate >= amount) continue
      amount = amounts[row] / rate
      leaving = row
    }
    if (leaving < 0) return
    const pivotRow = leaving * rows
    for (let k = 0; k < rows; k++) {
      inverse[pivotRow + k] /= direction[leaving]
      prices[boxOfRow[k]] -= gain * inverse[pivotRow + k]
    }
    for (let row = 0; row < rows; row++) {
      const rate = direction[row]
      if (row === leaving || Math.abs(rate) < 1e-13) continue
      amounts[row] = Math.max(0, amounts[row] - rate * amount)
      for (let k = 0, at = row * rows; k < rows; k++) inverse[at + k] -= rate * inverse[pivotRow + k]
    }
    amounts[leaving] = amount
    this.basis[leaving] = { column, cost: column ? 1 : 0 }
    this.meter.work += 10 + ((rows * rows) >> 6)
  }
}
