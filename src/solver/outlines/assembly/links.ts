// Pairs of items that overlap, or lately did, and the weights that they have gathered.
import { strideOf } from '../../common/assembly/memory'
import { borrow } from './arena'
import { items } from './items'
import { costAt, hitCount, hits, setMoved } from './probe'
import { settings } from './settings'
import { spend } from './work'

@unmanaged
export class Link {
  weight: f64
  depth: f64
  cost: f64
  first: i32
  second: i32
  /** The next link of each of its two items, and of all. */
  nextOfFirst: Link
  nextOfSecond: Link
  next: Link
}

export const END = changetype<Link>(0)

export let allLinks: Link = END
let spareLinks: Link = END

export function beginLinks(): void {
  allLinks = spareLinks = END
}

function firstLinkOf(item: i32): Link {
  return changetype<Link>(items[item].firstLink)
}

function nextLinkOf(link: Link, item: i32): Link {
  spend(3)
  return select<Link>(link.nextOfFirst, link.nextOfSecond, link.first === item)
}

function attach(link: Link): void {
  link.nextOfFirst = firstLinkOf(link.first)
  link.nextOfSecond = firstLinkOf(link.second)
  items[link.first].firstLink = items[link.second].firstLink = changetype<usize>(link)
  link.next = allLinks
  allLinks = link
}

function linkBetween(item: i32, other: i32): Link {
  for (let link = firstLinkOf(item); link !== END; link = nextLinkOf(link, item))
    if (link.first + link.second - item === other) return link
  const spare = spareLinks
  const link = spare !== END ? spare : changetype<Link>(borrow(strideOf<Link>()))
  spareLinks = link.next
  link.first = item
  link.second = other
  link.weight = 1
  attach(link)
  return link
}

/** What an item's overlaps cost, without weights. */
export function overlapOf(item: i32): f64 {
  let sum: f64 = 0
  for (let link = firstLinkOf(item); link !== END; link = nextLinkOf(link, item)) sum += link.cost
  return sum
}

/** Stops counting an item's overlaps, as if it had been taken out. */
export function forget(item: i32): void {
  for (let link = firstLinkOf(item); link !== END; link = nextLinkOf(link, item)) link.cost = link.depth = 0
}

/** Has the others charge an item by the weights of its links, or plainly again. */
export function charge(item: i32, isWeighted: bool): void {
  for (let link = firstLinkOf(item); link !== END; link = nextLinkOf(link, item)) {
    const other = items[link.first + link.second - item]
    other.charge = isWeighted ? link.weight * other.sizeFactor : other.sizeFactor
  }
}

/** Finds an item's overlaps anew. */
export function relink(index: i32): void {
  const item = items[index]
  forget(index)
  setMoved(index)
  costAt(item.form, item.x, item.y, item.sheet, Infinity)
  for (let k = 0; k < hitCount; k++) {
    const link = linkBetween(index, hits[k].item)
    link.depth = hits[k].depth
    link.cost = item.sizeFactor * items[hits[k].item].sizeFactor * hits[k].cost
  }
}

const MOST_WEIGHT = 1e30

/** Overlapping pairs grow dearer, the worst of them fastest. The others fade, and go when they weigh no more than 1. */
export function reweigh(): void {
  let worst: f64 = 0
  for (let link = allLinks; link !== END; link = link.next) {
    if (link.cost > worst) worst = link.cost
    items[link.first].firstLink = items[link.second].firstLink = 0
  }
  const growthPerCost = (settings.mostGrowth - settings.leastGrowth) / worst
  let link = allLinks
  allLinks = END
  while (link !== END) {
    const next = link.next
    const factor = link.cost > 0 ? settings.leastGrowth + growthPerCost * link.cost : settings.fading
    if (link.weight < MOST_WEIGHT || factor < 1) link.weight *= factor
    if (link.weight > 1) attach(link)
    else {
      link.next = spareLinks
      spareLinks = link
    }
    link = next
    spend(10)
  }
}
