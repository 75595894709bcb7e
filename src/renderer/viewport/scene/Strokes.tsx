import { useMemo, type ReactNode } from 'react'
import { LineMaterial } from 'three/addons/lines/LineMaterial.js'
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import type { Vector } from '../../../geometry/math/vector'
import { toWorld } from '../../canvas/camera'
import { useDisposed } from './Instanced'
import { segmentsOf } from './geometries'
import { LAYER } from './layers'

interface Props {
  lines: Vector[][]
  color: string
  /** In pixels. */
  width: number
  /** Solids in front of it hide it. */
  isHidden?: boolean
  scale?: Vector
}

/** Polylines that are wider than the one pixel which WebGL gives. */
export function Strokes({ lines, color, width, isHidden = false, scale = [1, 1, 1] }: Props): ReactNode {
  const geometry = useDisposed(
    useMemo(() => new LineSegmentsGeometry().setPositions(segmentsOf(lines).flatMap(toWorld)), [lines]),
  )
  // Never freed, for the reason that `Instanced` gives.
  const material = useMemo(
    () => new LineMaterial({ color, linewidth: width, transparent: true, depthTest: isHidden }),
    [color, width, isHidden],
  )
  const strokes = useMemo(() => new LineSegments2(geometry, material), [geometry, material])
  return <primitive object={strokes} scale={scale} renderOrder={LAYER.wall} frustumCulled={false} />
}
