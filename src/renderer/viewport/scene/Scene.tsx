import { useMemo, type ReactNode } from 'react'
import { requiredGaps } from '../../../model/clearance'
import { diagonalOf, middleOf } from '../../geometry/camera'
import { isEmpty, type Picture } from '../../geometry/picture'
import { shownFaults } from '../../state/checks'
import { useDerived } from '../../state/derive'
import { useEditor } from '../../state/editor'
import { usePreferences } from '../../state/preferences'
import { shownLayout, shownPicture } from '../../state/shown'
import { useView } from '../../state/view'
import { keptBy } from '../../tools/probe'
import { useSceneColors } from './colors'
import { Contacts } from './Contacts'
import { FlatContainer, SolidContainer } from './Container'
import { Eye } from './Eye'
import { Grid } from './Grid'
import { Surroundings } from './Instanced'
import { tintBy } from './instances'
import { Shapes } from './Shapes'
import { FlatSpheres, SolidSpheres } from './Spheres'

/** Half of the gap between parts: two halos touch where the gap is just kept. */
function haloOf({ problem, container }: Picture): number {
  if (!container) return 0
  const gaps = requiredGaps(problem, shownLayout.get().arrangement.value)
  return (
    (problem.objective === 'max-clearance'
      ? gaps.largestBetween
      : (problem.clearance?.between ?? gaps.largestBetween)) / 2
  )
}

/** One scene for 2D and 3D, for a part and for a layout. */
export function Scene(): ReactNode {
  const [picture, faults] = [useDerived(shownPicture), useDerived(shownFaults)]
  const { container, dimension, bounds, colors, objects } = picture
  const [{ grid, halos }, { ground }, section] = [
    usePreferences(),
    useSceneColors(),
    useView((state) => state.section),
  ]
  const items = useEditor(({ mode, spheres, copies }) => (mode === 'part' ? spheres : copies))
  const selected = useMemo(() => new Set(items), [items])
  const isLayout = container !== undefined
  const tint = useMemo(() => {
    const faulty = new Set(isLayout ? faults.flatMap(({ placements }) => placements) : [])
    return tintBy(
      (item) => colors[objects[item]],
      (item) => Number(selected.has(item)) + 2 * Number(faulty.has(item)),
    )
  }, [colors, objects, selected, faults, isLayout])
  const surroundings = useMemo(
    () =>
      isEmpty(bounds)
        ? { middle: [0, 0, 0], reach: 1 }
        : { middle: middleOf(bounds), reach: diagonalOf(bounds) / 3, kept: keptBy(section, picture) },
    [bounds, section, picture],
  )
  const halo = halos ? haloOf(picture) : 0
  const [Spheres, Container] = dimension === 2 ? [FlatSpheres, FlatContainer] : [SolidSpheres, SolidContainer]
  return (
    <Surroundings value={surroundings}>
      <color attach="background" args={[ground]} />
      <Eye middle={surroundings.middle} reach={surroundings.reach} />
      {grid && <Grid picture={picture} />}
      {container && <Container container={container} />}
      <Spheres picture={picture} tint={tint} selected={selected} halo={halo} />
      <Shapes shapes={picture.shapes} tint={tint} halo={halo} />
      {container && <Contacts picture={picture} />}
    </Surroundings>
  )
}
