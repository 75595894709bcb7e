import type { Problem } from '../../model/problem'
import { stockNeedOf } from '../../model/stock-need'
import { problemFromImport } from '../../parts/import/problem'
import type { ImportPreview } from '../../parts/import/types'
import { setObjective } from '../edits/objective'
import { currentProblem } from '../state/document'
import { inform } from '../state/notices'
import { mixedMaterials } from './goal'
import { offerFor } from './offer'
import { currentList } from './state'

/** A new job of the imported parts. If they name materials, priorities or fillers, its goal is the least cost. */
export function jobFromImport(preview: ImportPreview): Problem {
  const objects = preview.parts.map(({ object }) => object)
  if (!stockNeedOf(objects, 'unchosen')) return problemFromImport(preview)
  // One container takes neither priorities nor fillers.
  const parts = preview.parts.map((part) => ({
    ...part,
    object: { ...part.object, priority: undefined, filler: undefined },
  }))
  const job = { ...problemFromImport({ ...preview, parts }), objects }
  return { ...job, ...offerFor(job, currentList()), objective: 'min-cost', container: undefined }
}

/** After an import. A job that was set up before it keeps its container, unless that would mix materials or ignore priorities. */
export function adoptLeastCostIfNeeded(wasBlank: boolean): void {
  const problem = currentProblem()
  // Parts that name no material are of the sheet that the user has set up, so they mix with nothing.
  const fallback = mixedMaterials(problem).length > 0 ? 'sheets' : wasBlank ? 'unchosen' : 'free'
  const need = stockNeedOf(problem.objects, fallback)
  if (problem.stock || !need) return
  setObjective('min-cost')
  inform(
    `The goal is now "Least cost", since the parts name ${need === 'materials' ? 'their materials' : 'priorities or fillers'}.`,
  )
}
