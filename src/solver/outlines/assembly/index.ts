// The inner loops of the engine for outlines, in AssemblyScript. `../contact/kernel.ts` is their host.
import { allocateNumbers, allocateRecords } from '../../common/assembly/memory'
import { clearArena } from './arena'
import { reached } from './descent'
import { forgetVariables } from './energy'
import { Draft, Form, roomIn, writeForm } from './forms'
import { beginItems, items } from './items'
import { Kind } from './kinds'
import { beginLinks } from './links'
import { forgetVectors } from './minimise'
import { chosen } from './move'
import { beginRounds } from './rounds'
import { beginWalls } from './walls'

export { allocate } from '../../common/assembly/memory'
export { seed } from '../../common/assembly/random'
export { collide, enterTable } from './collide'
export { contactsAddress } from './contacts'
export { collidePieces } from './convex'
export { descend } from './descent'
export { addStockForm, setLimits } from './forms'
export { put, takeNews } from './items'
export { newJob, setGap, useJob } from './job'
export { newKind, setPieces, setRim, setTurns } from './kinds'
export { forget, overlapOf, reweigh } from './links'
export { beginRelaxing, relaxedEnergy, relaxedSize, relaxFor } from './minimise'
export { move } from './move'
export { costAt, setMoved } from './probe'
export { beginRound, continueRound, survey, totalDepth, totalOverlap } from './rounds'
export { beginMelt, fly } from './flight'
export { jump } from './jumps'
export { meltSettingsAddress, settingsAddress } from './settings'
export { newTable, setGrid, setTurn } from './tables'
export { setEdges, setSize } from './walls'
export { takeWork } from './work'

const guests = allocateRecords<Draft>(2)
const answers = allocateNumbers<f64>(12)

/** A form of the host's that is none of the stock. It lasts until the next one in the same seat, 0 or 1. */
export function seatGuest(seat: i32, kind: Kind, xx: f64, xy: f64, yx: f64, yy: f64): Form {
  return writeForm(roomIn(guests[seat], kind), kind, xx, xy, yx, yy)
}

/** Drops the nest at hand. The edges follow, and then `beginNest`. Returns the address of the planes. */
export function beginSheets(sheets: i32, sides: i32, radius: f64): usize {
  clearArena()
  return beginWalls(sheets, sides, radius)
}

export function beginNest(capacity: i32, fixedCount: i32): void {
  beginItems(capacity, fixedCount)
  beginLinks()
  beginRounds(capacity)
  forgetVariables()
  forgetVectors()
}

/** The address of x, y, the sheet, the place in the stock, and for any other form its matrix and its limits. */
function describe(form: Form, x: f64, y: f64, sheet: i32): usize {
  answers[0] = x
  answers[1] = y
  answers[2] = sheet
  answers[3] = form.stockIndex
  if (form.stockIndex < 0)
    memory.copy(changetype<usize>(answers) + 32, changetype<usize>(form) + offsetof<Form>('xx'), 64)
  return changetype<usize>(answers)
}

export function describeItem(index: i32): usize {
  return describe(items[index].form, items[index].x, items[index].y, items[index].sheet)
}

export function describeMove(): usize {
  return describe(chosen.form, chosen.x, chosen.y, chosen.sheet)
}

export function describeDescent(): usize {
  return describe(reached.form, reached.x, reached.y, reached.sheet)
}
