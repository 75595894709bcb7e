import { isOneCircle } from '../../model/bundle'
import { jobOf } from '../../model/job'
import { spheresOf, type Problem } from '../../model/problem'
import { DATASHEET_FORMATS, holdsWholeLayout } from '../../reports/options'
import type { ExportOptions } from '../../reports/types'

export interface ExportChoices extends ExportOptions {
  eachSheet?: boolean
}

/** A machine counts from a corner of its sheet. */
export const FIRST_CHOICES: ExportChoices = { origin: 'corner' }

const DRAWINGS = ['dxf', 'svg', 'pdf', 'png']

/** Which of the choices mean something for this format and this layout. */
export function applicableChoices(
  problem: Problem,
  sheets: number,
  format: string,
  { partsList, datasheet = jobOf(problem) === 'cables' }: ExportChoices,
): Record<keyof ExportChoices, boolean> {
  const couldBeDatasheet = isOneCircle(problem) && DATASHEET_FORMATS.includes(format)
  const isDrawing = DRAWINGS.includes(format) && !(couldBeDatasheet && datasheet)
  const isFlat = problem.dimension === 2 && isDrawing
  const hasSheets = sheets > 1 && !holdsWholeLayout(format)
  const { between, pairs = [] } = problem.clearance ?? {}
  const mayTouch = !between || pairs.some(({ gap }) => gap === 0)
  return {
    datasheet: couldBeDatasheet,
    labels: isFlat ? format !== 'pdf' : isDrawing && format === 'png',
    partsOnly: isDrawing || format === 'glb' || format === 'gltf',
    separateSpheres:
      isFlat && problem.objects.some((object) => !object.outline && spheresOf(object).length > 1),
    tolerance: isFlat && (format === 'dxf' || format === 'svg'),
    sheet: hasSheets,
    eachSheet: hasSheets,
    onBed: format === 'stl',
    pixels: format === 'png',
    origin: format === 'dxf' || (format === 'svg' && isFlat) || (format === 'csv' && !partsList),
    dxfVersion: isFlat && format === 'dxf',
    commonLines: isFlat && format !== 'png' && mayTouch,
    partsList: format === 'csv',
  }
}
