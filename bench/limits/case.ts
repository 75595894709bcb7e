/** One input that reaches a stated limit, and the command that has to cope with it. */
export interface LimitCase {
  name: string
  /** By file name. A `share` below 1 makes a smaller input of the same kind, for profiling. */
  files(share: number): Record<string, string | Uint8Array>
  /** The arguments that go before the files' names. */
  command: string[]
  /** For Node.js, in place of the command line, where only the window has the limit. */
  program?: string[]
}

export const IMPORT = ['import', '--units', 'mm', '--out', 'out.json']

export const listOf = <Item>(count: number, item: (index: number) => Item): Item[] =>
  Array.from({ length: Math.floor(count) }, (_, index) => item(index))

/** The centre of one of `count` cells of a square grid about the origin. */
export function cellOf(index: number, count: number, pitch: number): [number, number] {
  const side = Math.ceil(Math.sqrt(count))
  const middle = (side - 1) / 2
  return [((index % side) - middle) * pitch, (Math.floor(index / side) - middle) * pitch]
}

/** A ring with twelve lobes, about 200 across. */
export const lobedRing = (count: number): [number, number][] =>
  listOf(count, (index) => {
    const angle = (2 * Math.PI * index) / Math.floor(count)
    const reach = 100 + 8 * Math.sin(12 * angle)
    return [reach * Math.cos(angle), reach * Math.sin(angle)]
  })

/** Sizes from 10 to 90, no two pairs alike. */
export const sidesOf = (index: number): [number, number] => [
  10 + ((index * 49.443) % 80),
  10 + ((index * 33.137) % 80),
]
