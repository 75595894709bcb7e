import { gzipSync } from 'node:zlib'
import { FILE_LIMITS } from '../../src/formats/limits'
import { LIMITS } from '../../src/model/limits'
import { cellOf, IMPORT, listOf, lobedRing, sidesOf, type LimitCase } from './case'

const PART = '<rect width="40" height="30"/>'
/** For the root, the part and whatever holds the rest. */
const SPARE = 10

const svg = (inside: string, prolog = ''): string =>
  `${prolog}<svg xmlns="http://www.w3.org/2000/svg" fill="none" stroke="black">${inside}</svg>`

const drawn = (name: string, limit: number, document: (count: number) => string): LimitCase => ({
  name: `SVG: ${name}`,
  command: IMPORT,
  files: (share) => ({ 'in.svg': document(Math.floor(share * limit)) }),
})

/** Rectangles, each in as many groups as make up this many elements. */
function grouped(elements: number): string {
  const depth = FILE_LIMITS.entities / FILE_LIMITS.contours - 1
  const count = elements / (depth + 1)
  const rectangles = listOf(count, (k) => {
    const [x, y] = cellOf(k, count, 100)
    const [width, height] = sidesOf(k)
    return `${'<g>'.repeat(depth)}<rect x="${x}" y="${y}" width="${width}" height="${height}"/>${'</g>'.repeat(depth)}`
  })
  return svg(rectangles.join(''))
}

/** Every rule is held against every group, and none matches. */
function styled(tries: number): string {
  const count = Math.floor(Math.sqrt(tries)) - 1
  const rules = listOf(count, (k) => `g[data-pen="${k}"] { stroke: red }`)
  return svg(`<style>${rules.join('\n')}</style>${'<g/>'.repeat(count)}${PART}`)
}

export const SVG_CASES: LimitCase[] = [
  drawn('elements and contours', FILE_LIMITS.entities - SPARE, grouped),
  drawn('points of one path', FILE_LIMITS.entities - SPARE, (count) =>
    svg(`<path d="M${lobedRing(count).join(' ')}Z"/>`),
  ),
  drawn('depth of elements', FILE_LIMITS.elementDepth - 2, (depth) =>
    svg('<g transform="translate(1)">'.repeat(depth) + PART + '</g>'.repeat(depth)),
  ),
  drawn('trials of selectors', FILE_LIMITS.selectorTries, styled),
  drawn('text from entities', FILE_LIMITS.entityCharacters / 1000, (count) =>
    svg(`<desc>${'&x;'.repeat(count)}</desc>${PART}`, `<!DOCTYPE svg [<!ENTITY x "${'x'.repeat(1000)}">]>`),
  ),
  {
    name: 'SVG: bytes, unpacked',
    command: IMPORT,
    files: (share) => ({
      'in.svgz': gzipSync(
        svg(`<!--${'x'.repeat(249)}-->`.repeat((share * LIMITS.fileBytes) / 256 - 1) + PART),
        { level: 1 },
      ),
    }),
  },
]
