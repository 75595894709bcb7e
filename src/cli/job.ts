import { loadDocument, loadLayout } from '../api/files'
import { isLayout, type Layout, type Problem } from '../api/model'
import { prepareDestination, type Save } from './destination'

/** What a searching command works on. */
export interface Job {
  problem: Problem
  warmStart?: Layout
  save: Save
}

/** A layout file is its own warm start, and may be replaced by the better layout. */
export async function openJob(file: string, flags: { out?: string; from?: string }): Promise<Job> {
  const document = await loadDocument(file)
  const from = flags.from === undefined ? undefined : await loadLayout(flags.from)
  const save = await prepareDestination(flags.out, file, isLayout(document) ? [] : [file])
  return isLayout(document)
    ? { problem: document.problem, warmStart: from ?? document, save }
    : { problem: document, warmStart: from, save }
}
