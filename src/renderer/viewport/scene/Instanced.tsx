import { useThree } from '@react-three/fiber'
import { createContext, use, useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react'
import * as three from 'three'
import type { Vector } from '../../../geometry/math/vector'
import type { HalfSpace } from '../../canvas/pick'
import { useSceneColors } from './colors'
import type { Instances } from './instances'
import { fragmentFor, VERTEX, type Look } from './shaders'

/** What the lighting and the section plane need to know of the whole scene. */
export const Surroundings = createContext<{ middle: Vector; reach: number; kept?: HalfSpace }>({
  middle: [0, 0, 0],
  reach: 1,
})

/** Frees a geometry on the graphics card once it is replaced. */
export function useDisposed<Resource extends { dispose(): void } | undefined>(resource: Resource): Resource {
  useEffect(() => () => resource?.dispose(), [resource])
  return resource
}

function materialFor(look: Look): three.ShaderMaterial {
  const isOpaque = look === 'solid' || look === 'crease'
  return new three.ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: fragmentFor(look),
    uniforms: Object.fromEntries(
      ['accent', 'middle', 'section', 'reach', 'pixelRatio'].map((name) => [name, { value: null }]),
    ),
    side: three.DoubleSide,
    forceSinglePass: true,
    transparent: !isOpaque,
    depthWrite: isOpaque,
    depthTest: isOpaque || look === 'glass' || look === 'mist',
    // Creases lie in the faces that they part, and must win over them.
    polygonOffset: look === 'solid',
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  })
}

function repeated(base: three.BufferGeometry, { poses, tints }: Instances): three.InstancedBufferGeometry {
  const geometry = new three.InstancedBufferGeometry().setIndex(base.index)
  for (const [name, attribute] of Object.entries(base.attributes)) geometry.setAttribute(name, attribute)
  const rows = new three.InstancedInterleavedBuffer(poses, 12)
  ;['rowX', 'rowY', 'rowZ'].forEach((name, row) =>
    geometry.setAttribute(name, new three.InterleavedBufferAttribute(rows, 4, 4 * row)),
  )
  if (!base.hasAttribute('tint')) geometry.setAttribute('tint', new three.InstancedBufferAttribute(tints, 4))
  geometry.instanceCount = tints.length / 4
  geometry.boundingSphere = new three.Sphere()
  return geometry
}

interface Props {
  base: three.BufferGeometry
  instances: Instances
  look: Look
  /** Flat things are drawn in this order, one over the other. */
  layer?: number
  asLines?: boolean
  /** Whether its back faces can be skipped while nothing is cut open. */
  isClosed?: boolean
}

/** Any number of copies of one geometry, in one draw call. */
export function Instanced({ base, instances, look, layer = 0, asLines, isClosed }: Props): ReactNode {
  const geometry = useDisposed(useMemo(() => repeated(base, instances), [base, instances]))
  // A material holds only its shader, which is shared. Freeing it would have that compiled again for the next view.
  const material = useMemo(() => materialFor(look), [look])
  const { middle, reach, kept } = use(Surroundings)
  const { accent } = useSceneColors()
  const invalidate = useThree((state) => state.invalidate)
  const pixelRatio = useThree((state) => state.viewport.dpr)
  useLayoutEffect(() => {
    const origin = new three.Vector3(...instances.origin)
    const normal = new three.Vector3(...(kept?.normal ?? [0, 0, 0]))
    const values = {
      accent: new three.Color(accent),
      middle: new three.Vector3(...middle).sub(origin),
      section: new three.Vector4(...normal.toArray(), kept ? kept.offset - normal.dot(origin) : 1),
      reach,
      pixelRatio,
    }
    for (const [name, value] of Object.entries(values)) material.uniforms[name].value = value
    material.side = isClosed && !kept ? three.FrontSide : three.DoubleSide
    invalidate()
  })
  const props = {
    geometry,
    material,
    position: instances.origin as [number, number, number],
    renderOrder: layer,
    frustumCulled: false,
    visible: instances.tints.length > 0,
  }
  return asLines ? <lineSegments {...props} /> : <mesh {...props} />
}
