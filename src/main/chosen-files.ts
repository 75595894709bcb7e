import { randomUUID } from 'node:crypto'
import { basename, extname } from 'node:path'
import type { ChosenFile } from '../ipc/types'
import { DesktopError } from '../ipc/wire'
import type { Source } from './jobs/documents'

const MOST_DROPPED_BYTES = 2 ** 29

export const EXTENSIONS: Record<ChosenFile['kind'], string[]> = {
  document: ['normnest', 'json'],
  dxf: ['dxf'],
  csv: ['csv', 'tsv', 'txt'],
  stl: ['stl'],
}

function kindOf(name: string): ChosenFile['kind'] {
  const extension = extname(name).slice(1).toLowerCase()
  return (['dxf', 'csv', 'stl'] as const).find((kind) => EXTENSIONS[kind].includes(extension)) ?? 'document'
}

const heldBytes = ({ content }: Source): number => (typeof content === 'string' ? 0 : content.length)

/** The only files that the window can have read: those that the user chose, each behind a random token. */
export class ChosenFiles {
  private readonly sources = new Map<string, Source>()
  private bytes = 0

  addPath(path: string): ChosenFile {
    return this.add({ name: basename(path), content: path })
  }

  /** The oldest dropped files make room for new ones. */
  add(source: Source): ChosenFile {
    this.bytes += heldBytes(source)
    for (const [token, old] of this.sources) {
      if (this.bytes <= MOST_DROPPED_BYTES) break
      if (heldBytes(old) > 0 && this.sources.delete(token)) this.bytes -= heldBytes(old)
    }
    const token = randomUUID()
    this.sources.set(token, source)
    return { token, name: source.name, kind: kindOf(source.name) }
  }

  get(token: string): Source {
    const source = this.sources.get(token)
    if (!source) throw new DesktopError('input', 'That file is no longer at hand. Choose or drop it again.')
    return source
  }
}
