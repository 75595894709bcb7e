// Finds a better spot for one part: it gathers leads, then descends from the best.
import { allocateRecords, copyRecord } from '../../common/assembly/memory'
import { below, random } from '../../common/assembly/random'
import { descend, reached } from './descent'
import { scanField } from './field'
import { angleOf, anyStockForm, Draft, Form, isMirrorImage, roomIn, writeForm, writeTurned } from './forms'
import { job } from './job'
import { ANY_TURN, Kind } from './kinds'
import { beginLeads, leadCount, leadLimit, leads, offerLead } from './leads'
import { costAt, setMoved } from './probe'
import { settings } from './settings'
import { newSpot } from './spot'
import { clampX, clampY, isCurved, sheetCount, walls } from './walls'
import { work } from './work'

const MOST_ODD_FORMS = 8
/** A field is given up after this many windows, however small they were. */
const MOST_WINDOWS = 8
/** What one look counts for in a kind's usual cost elsewhere. */
const MEMORY = 0.1

/** The random turns of this move, then two for small turns. */
const drafts = allocateRecords<Draft>(MOST_ODD_FORMS + 2)
let oddCount = 0

/** The result of the latest move. */
export const chosen = newSpot()

function drawOddForms(kind: Kind): void {
  oddCount = kind.turnCount === 0 ? 0 : min(MOST_ODD_FORMS, settings.oddForms as i32)
  for (let k = 0; k < oddCount; k++) {
    const form = roomIn(drafts[k], kind)
    if (kind.turnCount === ANY_TURN) {
      writeTurned(form, kind, 2 * Math.PI * random(), kind.mayMirror && random() < 0.5)
      continue
    }
    const at = 4 * below(kind.turnCount)
    writeForm(form, kind, kind.turns[at], kind.turns[at + 1], kind.turns[at + 2], kind.turns[at + 3])
  }
}

function anyForm(kind: Kind): Form {
  if (oddCount > 0 && random() < 0.5) return drafts[below(oddCount)].form
  return anyStockForm(kind)
}

function sample(form: Form, x: f64, y: f64, sheet: i32): void {
  x = clampX(form, sheet, x)
  y = clampY(form, sheet, y)
  offerLead(form, x, y, sheet, costAt(form, x, y, sheet, leadLimit))
}

/** A few fall outside and are put against the wall, where many good spots are. */
function between(low: f64, high: f64, kind: Kind): f64 {
  const margin = 0.15 * kind.radius
  return low - margin + random() * (high - low + 2 * margin)
}

function sampleSpots(from: Form, x: f64, y: f64, sheet: i32, effort: f64): void {
  const kind = from.kind
  drawOddForms(kind)
  for (let k = 0; k < settings.nearSamples; k++) {
    const nearX = x + (random() - 0.5) * (from.right - from.left)
    sample(k & 1 ? from : anyForm(kind), nearX, y + (random() - 0.5) * (from.top - from.bottom), sheet)
  }
  for (let k = 0; k < effort * settings.farSamples; k++) {
    const form = anyForm(kind)
    const farSheet = below(sheetCount)
    const wall = walls[farSheet]
    const farX = between(wall.left - form.left, wall.right - form.right, kind)
    sample(form, farX, between(wall.bottom - form.bottom, wall.top - form.top, kind), farSheet)
  }
}

/** Returns whether fields could be had. They know only stock forms and straight walls. */
function scanFields(kind: Kind, effort: f64): bool {
  if (changetype<usize>(job.maps) === 0 || kind.turnCount !== 0 || isCurved()) return false
  const choices = kind.stockCount * sheetCount
  const first = below(choices)
  let nodesLeft = effort * settings.fieldNodes
  for (let k = 0; k < min(choices, MOST_WINDOWS) && nodesLeft > settings.fieldNodes / 4; k++) {
    const choice = (first + k) % choices
    const form = changetype<Form>(kind.stock[choice % kind.stockCount])
    const nodes = scanField(form, choice / kind.stockCount, nodesLeft)
    if (nodes === 0) return k > 0
    nodesLeft -= nodes
  }
  return true
}

function keepIfBetter(cost: f64): bool {
  if (cost >= chosen.cost) return false
  copyRecord(chosen, reached)
  return true
}

/** Tries small turns, going on the way that helps. */
function twist(): void {
  const kind = chosen.form.kind
  const isMirrored = isMirrorImage(chosen.form)
  let angle = angleOf(chosen.form)
  let step = (random() < 0.5 ? -0.25 : 0.25) * Math.pow(0.1, random())
  let spare = 0
  for (let k = 0; k < settings.smallTurnTries && chosen.cost > 0; k++) {
    const form = writeTurned(roomIn(drafts[MOST_ODD_FORMS + spare], kind), kind, angle + step, isMirrored)
    if (keepIfBetter(descend(form, chosen.x, chosen.y, chosen.sheet))) {
      angle += step
      spare ^= 1
    } else step *= -0.5
  }
}

/** A part that overlaps less than it usually would elsewhere seldom looks there. */
function isWorthLooking(kind: Kind): bool {
  const ratio = (settings.eagerness * chosen.cost) / kind.costElsewhere
  return random() < settings.leastLookChance + ratio * ratio
}

function lookAround(effort: f64): void {
  const kind = chosen.form.kind
  beginLeads(settings.descents as i32)
  const hasField = scanFields(kind, effort)
  if (!hasField) sampleSpots(chosen.form, chosen.x, chosen.y, chosen.sheet, effort)
  let least = Infinity
  for (let k = 0; k < leadCount && chosen.cost > 0; k++) {
    const lead = leads[k]
    if (k > 0 && hasField && lead.cost > settings.hope * chosen.cost) break
    least = min(least, descend(lead.form, lead.x, lead.y, lead.sheet))
    keepIfBetter(reached.cost)
  }
  if (least < Infinity)
    kind.costElsewhere += MEMORY * (min(least, 2 * kind.costElsewhere + 0.1) - kind.costElsewhere)
}

/** Leaves in `chosen` the spot with the least weighted overlap that it finds. `item` is -1 for a newcomer. */
export function move(item: i32, form: Form, x: f64, y: f64, sheet: i32, effort: f64): void {
  const before = work
  setMoved(item)
  descend(form, x, y, sheet)
  copyRecord(chosen, reached)
  if (chosen.cost === 0) return
  if (item < 0 || isWorthLooking(form.kind)) lookAround(effort)
  if (form.kind.turnCount === ANY_TURN) twist()
  job.mapCredit += settings.mapShare * ((work - before) as f64)
}
