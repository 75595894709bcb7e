// A Vite plugin that paints the gallery during the build. At each start, that would take a second or two.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Plugin } from 'vite'
import { flatLayoutOf } from '../src/model/arrangement'
import type { Layout } from '../src/model/layout'
import { paint } from '../src/renderer/background/paint'
import { CARD_SIZE, thumbnailCamera } from '../src/renderer/background/thumbnails'
import { layoutPicture } from '../src/renderer/canvas/layout-picture'

const MODULE = 'virtual:example-pictures'

function pngOf(path: string): Buffer {
  const layout = JSON.parse(readFileSync(path, 'utf8')) as Layout
  const picture = layoutPicture({ problem: layout.problem, arrangement: flatLayoutOf(layout).arrangement })
  const url = paint(picture, thumbnailCamera(picture, CARD_SIZE), CARD_SIZE)
  return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64')
}

/** Its module gives the address of a picture for each layout in `folder`, by the file's name. */
export const examplePictures = (folder: string): Plugin => ({
  name: 'example-pictures',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
  load(id) {
    if (id !== `\0${MODULE}`) return undefined
    const entries = readdirSync(folder).map((file) => {
      const name = basename(file, '.json')
      const asset = this.emitFile({ type: 'asset', name: `${name}.png`, source: pngOf(join(folder, file)) })
      return `${JSON.stringify(name)}: import.meta.ROLLUP_FILE_URL_${asset}`
    })
    return `export default { ${entries.join(', ')} }`
  },
})
