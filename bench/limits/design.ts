import { fileURLToPath } from 'node:url'
import { DESIGN_LIMITS, type Feature } from '../../src/model/design'
import { cellOf, listOf, lobedRing, type LimitCase } from './case'

/** A lobed plate, with a grid of holes on its left and single holes on its right. */
function perforatedPlate(): Feature[] {
  const points = lobedRing(DESIGN_LIMITS.points)
  const hole: Feature = { shape: { kind: 'disc', diameter: 1 }, cut: true }
  const singles = DESIGN_LIMITS.features - 2
  return [
    { shape: { kind: 'polyline', points, bulges: points.map(() => 0) } },
    { ...hole, at: [-35, 0], grid: { counts: [25, DESIGN_LIMITS.gridCopies / 25], pitch: [2, 2] } },
    ...listOf(singles, (k): Feature => {
      const [x, y] = cellOf(k, singles, 3)
      return { ...hole, at: [35 + x, y] }
    }),
  ]
}

export const DESIGN_CASE: LimitCase = {
  name: 'shapes, corners and grid of a drawn part',
  program: [
    '--import',
    import.meta.resolve('tsx'),
    fileURLToPath(new URL('build-design.ts', import.meta.url)),
  ],
  command: [],
  files: () => ({ 'in.json': JSON.stringify({ features: perforatedPlate() }) }),
}
