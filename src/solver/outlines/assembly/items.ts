// The parts of the nest at hand. Obstacles and pinned copies come first, and the wall counts as the item after the last.
import { Numbers, Records, strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { beginIndex, putBox, queryBox } from './box-index'
import { Form, formBytes, setLimits, writeForm } from './forms'
import { Kind } from './kinds'
import { settings } from './settings'
import { sheetCount, walls } from './walls'

@unmanaged
export class Item {
  x: f64
  y: f64
  /** What an overlap with it counts for: as such, and to the item that is being moved. */
  sizeFactor: f64
  charge: f64
  form: Form
  sheet: i32
  /** Holds its form while that is none of the stock. */
  ownForm: Form
  ownBytes: usize
  firstLink: usize
  /** Whether the host has yet to hear where it is. */
  isNews: bool
  isQueued: bool
}

export let items = changetype<Records<Item>>(0)
export let itemCount = 0
export let firstMovable = 0
export let wallItem = 0
let news = changetype<Numbers<i32>>(0)
let newsCount = 0

/** The walls come first. */
export function beginItems(capacity: i32, fixedCount: i32): void {
  items = changetype<Records<Item>>(borrow(strideOf<Item>() * (capacity + 1)))
  news = changetype<Numbers<i32>>(borrow(4 * capacity))
  itemCount = newsCount = 0
  firstMovable = fixedCount
  wallItem = capacity
  items[wallItem].sizeFactor = items[wallItem].charge = settings.wallFactor
  beginIndex(capacity, sheetCount, walls[0].left, walls[0].bottom, walls[0].right, walls[0].top)
}

export function placeOf(item: Item): v128 {
  return f64x2(item.x, item.y)
}

/** Grown by the form's reach, and by more than single precision can be off. */
function boxOf(form: Form, x: f64, y: f64): v128 {
  const margin = (form.kind.reach + 1e-6 * (abs(x) + abs(y) + form.kind.radius)) as f32
  const place = f32x4.demote_f64x2_zero(f64x2(x, y))
  const box = f32x4.add(
    v128.shuffle<f32>(form.low, form.high, 0, 1, 4, 5),
    v128.shuffle<f32>(place, place, 0, 1, 0, 1),
  )
  return f32x4.add(box, f32x4.mul(f32x4.splat(margin), f32x4(-1, -1, 1, 1)))
}

/** Finds the items below `limit` that a form may be too near to. */
export function findNear(form: Form, x: f64, y: f64, sheet: i32, limit: i32): i32 {
  return queryBox(boxOf(form, x, y), sheet, limit)
}

/** Finds the earlier items that may be within `skin` of being too near to one. */
export function findWithin(index: i32, skin: f64): i32 {
  const item = items[index]
  const growth = f32x4.mul(f32x4.splat(skin as f32), f32x4(-1, -1, 1, 1))
  return queryBox(f32x4.add(boxOf(item.form, item.x, item.y), growth), item.sheet, index)
}

export function ownFormOf(item: Item, kind: Kind): Form {
  if (item.ownBytes < formBytes(kind)) {
    item.ownBytes = formBytes(kind)
    item.ownForm = changetype<Form>(borrow(item.ownBytes))
  }
  return item.ownForm
}

/** A form that is none of the stock is copied. */
export function put(index: i32, form: Form, x: f64, y: f64, sheet: i32): void {
  const item = items[index]
  if (form.stockIndex < 0 && form !== item.ownForm) {
    const copy = writeForm(ownFormOf(item, form.kind), form.kind, form.xx, form.xy, form.yx, form.yy)
    setLimits(copy, form.left, form.bottom, form.right, form.top)
    form = copy
  }
  item.form = form
  item.x = x
  item.y = y
  item.sheet = sheet
  item.sizeFactor = item.charge = form.kind.sizeFactor
  itemCount = max(itemCount, index + 1)
  putBox(index, boxOf(form, x, y), sheet)
}

/** A `put` that the host did not ask for. */
export function shift(index: i32, form: Form, x: f64, y: f64, sheet: i32): void {
  put(index, form, x, y, sheet)
  if (items[index].isNews) return
  items[index].isNews = true
  news[newsCount++] = index
}

/** An item that has moved since the host last heard of it, or -1. */
export function takeNews(): i32 {
  if (newsCount === 0) return -1
  items[news[--newsCount]].isNews = false
  return news[newsCount]
}
