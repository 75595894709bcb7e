// Reads, checks and writes files, away from the main thread. One worker serves one request.
import { writeFileAtomically } from '../../api/files'
import { writeJson } from '../../formats/json'
import type { WireLayout } from '../../ipc/types'
import { fromJson, type Json } from '../../ipc/wire'
import { densityOf } from '../../model/measures'
import { parseProblem } from '../../model/parse'
import type { Problem } from '../../model/problem'
import { expand, verified } from '../flat-layout'
import type { Bundle } from '../store/bundle'
import { serve } from '../threads/serve'
import { encodeProject, openDocument } from './documents'

/** Made before the user is asked for a place, so that nobody chooses one for a file that cannot be made. */
let prepared: string | Uint8Array = ''

function keep(content: string | Uint8Array, notes: string[] = []): string[] {
  prepared = content
  return notes
}

const methods = {
  openDocument,
  /** Refuses an invalid layout. */
  densityOf(flat: WireLayout): number {
    const { problem, value } = verified(expand(flat))
    return densityOf(problem, value, flat.arrangement.objects)
  },
  prepareProblem: (problem: Json<Problem>) => keep(writeJson(parseProblem(fromJson(problem)))),
  prepareProject: async (bundle: Bundle) => keep(await encodeProject(bundle)),
  prepareLayout: (flat: WireLayout) => keep(writeJson(verified(expand(flat)))),
  writePrepared: (path: string) => writeFileAtomically(path, prepared),
}

export type FileJob = typeof methods
serve(methods)
