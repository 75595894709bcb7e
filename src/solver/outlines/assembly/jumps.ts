// What a melt's parts cannot do by sliding: change places, turn, or go to a far hole. Metropolis's rule decides.
// Swaps keep parts of like size fluid where others are stuck (Ninarello, Berthier and Coslovich, 2017).
import { Numbers } from '../../common/assembly/memory'
import { below, random, signedRandom } from '../../common/assembly/random'
import { borrow } from './arena'
import { bodies } from './bodies'
import { scanField } from './field'
import { anyStockForm, Form } from './forms'
import { firstMovable, itemCount, items, shift } from './items'
import { job } from './job'
import { beginLeads, leadCount, leads } from './leads'
import { setMoved } from './probe'
import { meltSettings, settings } from './settings'
import { slid, slide } from './slide'
import { spend, work } from './work'

/** Small parts are the ones that find holes, so a random share of the ranks is raised to this power. */
const SMALL_FIRST = 1.5

/** The movable items, from the smallest up. */
let bySize = changetype<Numbers<i32>>(0)
let count = 0
let temperature: f64 = 0

export function beginJumps(): void {
  count = itemCount - firstMovable
  bySize = changetype<Numbers<i32>>(borrow(4 * count))
  for (let index = firstMovable; index < itemCount; index++) {
    let rank = index - firstMovable
    for (; rank > 0 && items[bySize[rank - 1]].form.kind.area > items[index].form.kind.area; rank--)
      bySize[rank] = bySize[rank - 1]
    bySize[rank] = index
  }
}

function lengthwise(form: Form): f64 {
  return form.right - form.left - form.top + form.bottom
}

/** Of two random forms, the one whose box is more like the model's. */
function formLike(index: i32, model: Form): Form {
  const first = anyStockForm(items[index].form.kind)
  const second = anyStockForm(items[index].form.kind)
  const wanted = lengthwise(model)
  return abs(lengthwise(first) - wanted) <= abs(lengthwise(second) - wanted) ? first : second
}

/** The energy that a part's jump may end at. Large parts are hotter, or they would freeze first. */
function allowanceFor(index: i32): f64 {
  const heat = temperature * meltSettings.jumpHeat * items[index].form.kind.area
  spend(40)
  return meltSettings.blame * bodies[index].energy - heat * Math.log(1 - random())
}

function takeSlide(index: i32): void {
  shift(index, slid.form, slid.x, slid.y, 0)
  bodies[index].energy = slid.cost
}

function swap(large: i32, small: i32): void {
  const first = items[large]
  const second = items[small]
  const form = first.form
  const x = first.x
  const y = first.y
  const allowed = meltSettings.blame * bodies[large].energy + allowanceFor(small)
  if (!slide(large, small, formLike(large, second.form), second.x, second.y, allowed)) return
  const energy = slid.cost
  shift(large, slid.form, slid.x, slid.y, 0)
  if (slide(small, -1, formLike(small, form), x, y, allowed - energy)) {
    bodies[large].energy = energy
    takeSlide(small)
  } else shift(large, form, x, y, 0)
}

/** The ranks that it looks among widen until they hold another kind. */
function trySwap(): void {
  const rank = below(count)
  for (let tries = 1; tries <= 4; tries++) {
    const other = rank + (nearest(signedRandom() * meltSettings.swapWindow * count * tries) as i32)
    if (other < 0 || other >= count || items[bySize[other]].form.kind === items[bySize[rank]].form.kind)
      continue
    swap(bySize[max(rank, other)], bySize[min(rank, other)])
    return
  }
}

function tryTurn(): void {
  const index = bySize[below(count)]
  const item = items[index]
  const form = formLike(index, item.form)
  if (form === item.form) return
  if (slide(index, -1, form, item.x, item.y, allowanceFor(index))) takeSlide(index)
}

function tryHop(): void {
  const index = bySize[(count * Math.pow(random(), SMALL_FIRST)) as i32]
  const item = items[index]
  const form = anyStockForm(item.form.kind)
  const allowed = allowanceFor(index)
  setMoved(index)
  beginLeads(2)
  if (changetype<usize>(job.maps) === 0 || scanField(form, 0, meltSettings.hopNodes) === 0) return
  for (let k = 0; k < leadCount; k++) {
    const lead = leads[k]
    const isHome = form === item.form && abs(lead.x - item.x) + abs(lead.y - item.y) < 0.3 * form.kind.radius
    if (isHome || !slide(index, -1, form, lead.x, lead.y, allowed)) continue
    takeSlide(index)
    return
  }
}

/** One round of tries, between two flights. */
export function jump(heat: f64): void {
  const before = work
  temperature = heat
  for (let k = random(); k < meltSettings.swaps * count; k++) trySwap()
  for (let k = random(); k < meltSettings.turns * count; k++) tryTurn()
  for (let k = random(); k < meltSettings.hops * count; k++) tryHop()
  job.mapCredit += settings.mapShare * ((work - before) as f64)
}
