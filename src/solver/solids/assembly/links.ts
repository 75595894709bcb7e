// The pairs that overlap, or lately did, with the weights of guided local search (Umetani and others 2009).
// A body's link with itself stands for the walls.
import { bodies, Body, bodyCount } from './bodies'
import { allocateNumbers, allocateRecords, copyRecord, Numbers, Records } from '../../common/assembly/memory'
import { settings } from './settings'

@unmanaged
export class Link {
  first: i32
  second: i32
  weight: f64
  /** What its overlap costs at present, without the weight. */
  cost: f64
  /** Set for a pair that was found locked together. It must then keep its hulls apart. */
  byHulls: bool
}

/** Link 0 stands for every pair that has none. */
let links = changetype<Records<Link>>(0)
let linkCount = 0
let mostLinks = 0
let linkNumbers = changetype<Numbers<u16>>(0)

export function allocateLinks(): void {
  mostLinks = min(65535, 64 + 32 * bodyCount)
  links = allocateRecords<Link>(mostLinks)
  linkNumbers = allocateNumbers<u16>(bodyCount * bodyCount)
  links[0].weight = 1
  linkCount = 1
}

function setNumber(link: Link, number: i32): void {
  linkNumbers[link.first * bodyCount + link.second] = number as u16
  linkNumbers[link.second * bodyCount + link.first] = number as u16
}

export function linkOf(first: Body, second: Body): Link {
  return links[linkNumbers[first.index * bodyCount + second.index]]
}

export function ensureLink(first: Body, second: Body): Link {
  if (linkOf(first, second) !== links[0] || linkCount === mostLinks) return linkOf(first, second)
  const link = links[linkCount]
  link.first = first.index
  link.second = second.index
  link.weight = 1
  link.cost = 0
  link.byHulls = false
  setNumber(link, linkCount++)
  return link
}

export function keepHullsApart(first: Body, second: Body): void {
  const link = ensureLink(first, second)
  link.byHulls = link !== links[0]
}

/** Overlaps of large parts are the harder to undo. */
export function importanceOf(first: Body, second: Body): f64 {
  return first.shape.sizeFactor * (first === second ? settings.wallWeight : second.shape.sizeFactor)
}

/** Grows as the square of a shallow overlap, and in proportion to a deep one. */
export function softened(squares: f64): f64 {
  const soft = settings.softDepth * settings.grain
  return squares / (sqrt(squares + soft * soft) + soft)
}

/** The sum of squares that `softened` takes to this. */
export function squaresOf(cost: f64): f64 {
  return cost * (cost + 2 * settings.softDepth * settings.grain)
}

export function clearCosts(): void {
  for (let index = 0; index < linkCount; index++) links[index].cost = 0
}

/** Makes the pairs that overlap dearer, the worst most of all, and lets the others fade. */
export function reweigh(leastGrowth: f64, fading: f64): void {
  let worst: f64 = 0
  for (let index = 1; index < linkCount; index++) worst = max(worst, links[index].cost)
  const spread = settings.mostGrowth - leastGrowth
  for (let index = linkCount - 1; index > 0; index--) {
    const link = links[index]
    const factor = link.cost > 0 ? leastGrowth + (spread * link.cost) / worst : fading
    link.weight = max(1, min(1e12, link.weight * factor))
    if (link.weight > 1 || link.byHulls) continue
    setNumber(link, 0)
    if (index === --linkCount) continue
    copyRecord(link, links[linkCount])
    setNumber(link, index)
  }
}

/** Writes what each body's overlaps cost at the latest survey, leaving out those with absent bodies. */
export function writeStrains(strains: Numbers<f64>, isWeighted: bool): void {
  for (let index = 0; index < bodyCount; index++) strains[index] = 0
  for (let index = 1; index < linkCount; index++) {
    const link = links[index]
    if (bodies[link.first].isAbsent || bodies[link.second].isAbsent) continue
    const cost = isWeighted ? link.weight * link.cost : link.cost
    strains[link.first] += cost
    if (link.second !== link.first) strains[link.second] += cost
  }
}
