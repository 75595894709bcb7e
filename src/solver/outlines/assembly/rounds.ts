// A round of the separation: each part that overlaps moves once, in random order.
import { Numbers } from '../../common/assembly/memory'
import { below } from '../../common/assembly/random'
import { borrow } from './arena'
import { firstMovable, itemCount, items, shift, wallItem } from './items'
import { allLinks, charge, END, overlapOf, relink } from './links'
import { chosen, move } from './move'
import { settings } from './settings'
import { spend, untakenWork } from './work'

let queue = changetype<Numbers<i32>>(0)
let queued = 0
let summedDepth: f64 = 0

export function beginRounds(capacity: i32): void {
  queue = changetype<Numbers<i32>>(borrow(4 * capacity))
  queued = 0
}

export function survey(): void {
  for (let item = firstMovable; item < itemCount; item++) relink(item)
}

/** The overlap of the nest as it stands, without weights. Deep overlaps are the hardest to end, and count for more. */
export function totalOverlap(): f64 {
  let total: f64 = 0
  summedDepth = 0
  for (let link = allLinks; link !== END; link = link.next) {
    total += link.cost * (1 + settings.deepPenalty * link.depth)
    summedDepth += link.depth
    spend(2)
  }
  return total
}

/** As of the latest `totalOverlap`. */
export function totalDepth(): f64 {
  return summedDepth
}

function enqueue(item: i32): void {
  if (item < firstMovable || item === wallItem || items[item].isQueued) return
  items[item].isQueued = true
  const place = below(queued + 1)
  queue[queued++] = queue[place]
  queue[place] = item
}

export function beginRound(): void {
  for (let link = allLinks; link !== END; link = link.next) {
    if (link.cost === 0) continue
    enqueue(link.first)
    enqueue(link.second)
  }
}

/** Goes on for about this much work. Returns whether the round is over. */
export function continueRound(mostWork: f64): bool {
  while (queued > 0 && untakenWork() < mostWork) {
    const index = queue[--queued]
    const item = items[index]
    item.isQueued = false
    if (overlapOf(index) === 0) continue
    charge(index, true)
    move(index, item.form, item.x, item.y, item.sheet, 1)
    charge(index, false)
    if (
      chosen.x === item.x &&
      chosen.y === item.y &&
      chosen.form === item.form &&
      chosen.sheet === item.sheet
    )
      continue
    shift(index, chosen.form, chosen.x, chosen.y, chosen.sheet)
    relink(index)
  }
  return queued === 0
}
