import { BOX, Form, spotAt, type Kind, type Spot } from '../shapes/kind'
import { TUNING } from '../tuning'
import type { Address, Kernel } from './kernel'

/** The kernel's count of further turns for a kind that may take any. */
const ANY_TURN = -1

/** Copies a job's kinds into the kernel, each when it is first needed, and reads spots back. */
export class Installer {
  /** By the number that the kernel knows them by. */
  readonly kinds: Kind[] = []
  private readonly addresses = new Map<Kind, Address>()
  private readonly stock = new Map<Form, Address>()

  constructor(
    private readonly kernel: Kernel,
    private readonly gapClassOf: (kind: Kind) => number,
  ) {}

  /** A form that is none of the stock lasts only until the next one in its `seat`, 0 or 1. */
  addressOf(form: Form, seat = 0): Address {
    return this.stock.get(form) ?? this.install(form, seat)
  }

  /** The spot that the kernel has described. It shares the form of `earlier` if that is the same. */
  spotFrom(description: Address, earlier: Form): Spot {
    const { numbers } = this.kernel
    const at = description >>> 3
    const stockIndex = numbers[at + 3]
    const form = stockIndex < 0 ? this.formFrom(at + 4, earlier) : earlier.kind.stock[stockIndex]
    return spotAt(form, numbers[at], numbers[at + 1], numbers[at + 2])
  }

  private formFrom(at: number, earlier: Form): Form {
    const { numbers } = this.kernel
    const [xx, xy, yx, yy] = numbers.subarray(at, at + 4)
    const [first, second] = earlier.matrix
    if (xx === first[0] && xy === first[1] && yx === second[0] && yy === second[1]) return earlier
    const { kind } = earlier
    const matrix = [
      [xx, xy],
      [yx, yy],
    ]
    const form = new Form(kind, matrix, kind.shape.rim)
    form.bounds.set(numbers.subarray(at + 4, at + 4 + BOX), BOX)
    return form
  }

  private install(form: Form, seat: number): Address {
    const kind = this.addresses.get(form.kind) ?? this.installKind(form.kind)
    const [[xx, xy], [yx, yy]] = form.matrix
    return this.stock.get(form) ?? this.limited(this.kernel.calls.seatGuest(seat, kind, xx, xy, yx, yy), form)
  }

  private limited(address: Address, { bounds }: Form): Address {
    this.kernel.calls.setLimits(address, bounds[BOX], bounds[BOX + 1], bounds[BOX + 2], bounds[BOX + 3])
    return address
  }

  private installKind(kind: Kind): Address {
    const { kernel } = this
    const { calls } = kernel
    const { radius, area, sizeFactor, wallGap, reach, radii, shape, stock, moreTurns } = kind
    const spacing = TUNING.nodeSpacing * Math.max(Math.sqrt(area), TUNING.leastNodeSize)
    const serial = this.kinds.push(kind) - 1
    const address = calls.newKind(
      serial,
      this.gapClassOf(kind),
      radius,
      area,
      sizeFactor,
      wallGap,
      reach,
      spacing,
    )
    this.addresses.set(kind, address)
    const starts = kernel.store(Float64Array.from(kind.starts))
    calls.setPieces(address, radii.length, starts, kernel.store(radii), kernel.store(kind.corners))
    calls.setRim(address, shape.rim.length / 3, kernel.store(shape.rim))
    const turns = kernel.store(Float64Array.from(moreTurns === 'free' ? [] : moreTurns.flat(2)))
    const turnCount = moreTurns === 'free' ? ANY_TURN : moreTurns.length
    calls.setTurns(address, stock.length, turnCount, turns, kind.mayMirror)
    for (const form of stock) {
      const [[xx, xy], [yx, yy]] = form.matrix
      this.stock.set(form, this.limited(calls.addStockForm(address, form.id, xx, xy, yx, yy), form))
    }
    return address
  }
}
