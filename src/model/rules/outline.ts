import { outlineArea } from '../outline'
import type { Outline, Problem } from '../problem'
import type { Report } from './report'

export function checkOutline(report: Report, place: string, outline: Outline, dimension: number): void {
  if (dimension !== 2) report(place, 'needs dimension 2')
  if (!(outlineArea(outline) > 0)) report(place, 'encloses no area')
}

/** What has no meaning when parts are nested by their outlines. */
export function checkOutlineJob(report: Report, problem: Problem): void {
  const remedy =
    'when parts are nested by their outlines; set "packBy": "spheres" on each to pack their covers'
  if (problem.objective === 'max-scale' || problem.objective === 'max-clearance') {
    report('objective', `cannot be ${problem.objective} ${remedy}`)
  }
  if (problem.balance) report('balance', `cannot be kept ${remedy}`)
  problem.objects.forEach(({ motion }, index) => {
    if (motion?.kind === 'linked') report(`objects[${index}].motion.kind`, `cannot be "linked" ${remedy}`)
  })
}
