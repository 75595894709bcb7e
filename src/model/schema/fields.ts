import * as z from 'zod'
import { LIMITS } from '../limits'

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, k) => k)
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1]
    for (let k = 0; k < b.length; k++)
      row.push(Math.min(row[k] + 1, above[k + 1] + 1, above[k] + Number(a[i] !== b[k])))
    above = row
  }
  return above[b.length]
}

/** The known word that was most likely meant, if any is close. */
export function likelyWord(written: string, known: readonly string[]): string | undefined {
  const typed = written.slice(0, 64).trim().toLowerCase()
  const distances = known.map((word) => editDistance(typed, word.toLowerCase()))
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity)
  return least <= Math.max(1, Math.min(3, typed.length / 2)) ? known[distances.indexOf(least)] : undefined
}

/** An object that refuses unknown keys, and names the one that was likely meant. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape)
  const describe = (key: string): string => {
    const likely = likelyWord(key, known)
    return `has the unknown key ${JSON.stringify(key.slice(0, 40))}; ${likely ? `did you mean "${likely}"?` : `it takes ${known.join(', ')}`}`
  }
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 3).map(describe).join(' It also ') : undefined,
  })
}

/** It lets a large input stop at its first fault. */
const FINAL = { abort: true }

export const coordinate = z.number().min(-LIMITS.largestLength, FINAL).max(LIMITS.largestLength, FINAL)
export const length = z
  .number()
  .positive(FINAL)
  .min(LIMITS.smallestLength, FINAL)
  .max(LIMITS.largestLength, FINAL)
export const gap = z.number().min(0).max(LIMITS.largestLength)
export const vector = z.array(coordinate).max(LIMITS.dimension)
export const matrix = z.array(vector).max(LIMITS.dimension)
export const point2 = z.tuple([coordinate, coordinate])
export const sheetNumber = z.number().int().min(0).max(LIMITS.quantity)
