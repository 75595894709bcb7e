import type { Form } from '../shapes/kind'
import type { Nest } from './nest'

/** Tries a further part at spots of a nest. */
export class Probe {
  constructor(readonly nest: Nest) {}

  isFree(form: Form, x: number, y: number, sheet: number): boolean {
    const { calls, job } = this.nest
    const address = job.collider.installer.addressOf(form)
    calls.setMoved(-1)
    return job.collider.counted(calls.costAt(address, x, y, sheet, Number.MIN_VALUE)) === 0
  }
}
