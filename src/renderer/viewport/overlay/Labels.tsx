import type { ReactNode } from 'react'
import { mapEntity } from '../../../geometry/curves/transform'
import { outlineArea } from '../../../geometry/rings/outline'
import { nameOf } from '../../../model/problem'
import { diagonalOf, type Lens } from '../../canvas/camera'
import { marksOf } from '../../canvas/figure'
import { meshBox } from '../../canvas/mesh-extent'
import { pick, shapeMiddle } from '../../canvas/pick'
import { isWaiting, type Picture } from '../../canvas/picture'
import { ballAt } from '../../canvas/balls'
import type { Ball } from '../../canvas/ball'
import { copyName, copyNumbers } from '../../text/copies'

const MOST_LABELS = 300
const LEAST_PIXELS = 9
const LETTER_WIDTH = 6
const LEAST_TEXT_PIXELS = 4

/** For each copy that is large enough on the screen, its largest sphere, or a disc in its outline. */
function seatsOf({ balls, covers, shapes }: Picture, lens: Lens): Map<number, Ball> {
  const seats = new Map<number, Ball>()
  for (const some of [balls, covers]) {
    some.items.forEach((item, index) => {
      const least = Math.max(LEAST_PIXELS * lens.pixel, seats.get(item)?.radius ?? 0)
      if (some.numbers[4 * index + 3] > least) seats.set(item, ballAt(some, index))
    })
  }
  for (const shape of shapes) {
    const center = shapeMiddle(shape)
    const { outline, mesh } = shape.object
    const radius = outline ? Math.sqrt(outlineArea(outline)) / 2 : mesh ? diagonalOf(meshBox(mesh)) / 4 : 0
    if (center && radius > LEAST_PIXELS * lens.pixel) seats.set(shape.item, { center, radius })
  }
  return seats
}

/** Each copy's name and its number within its part, or only its number where the name does not fit. */
export function Labels({ lens, picture }: { lens: Lens; picture: Picture }): ReactNode {
  const seen = [...seatsOf(picture, lens)]
    .map(([item, { center, radius }]) => ({ item, radius, ...lens.project(center) }))
    .filter((seat) => lens.shows(seat))
    .sort((a, b) => b.nearness - a.nearness)
    .slice(0, MOST_LABELS)
    .filter((seat) => picture.dimension === 2 || pick(picture, lens.rayAt(seat))?.item === seat.item)
  return seen.map(({ item, radius, pixel, x, y }) => {
    const fits = (text: string): boolean => text.length * LETTER_WIDTH < (2 * radius) / pixel
    const part = nameOf(picture.problem.objects[picture.objects[item]])
    if (isWaiting(picture, item))
      return (
        fits(part) && (
          <text key={item} className="label" data-waiting={part} x={x} y={y}>
            {part}
          </text>
        )
      )
    const name = copyName(picture.problem, picture.objects, item)
    return (
      <text key={item} className="label" data-copy={item} x={x} y={y}>
        {fits(name) ? name : `#${copyNumbers(picture.objects)[item]}`}
      </text>
    )
  })
}

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const
const BASELINES = { baseline: 'auto', bottom: 'text-after-edge', middle: 'central', top: 'hanging' } as const

/** The texts that are engraved on imported parts. */
export function Engravings({ lens, picture }: { lens: Lens; picture: Picture }): ReactNode {
  const texts = picture.shapes.flatMap(({ object, matrix: [[a, c], [b, d]], translation: [e, f] }) =>
    (object.drawing ? marksOf(object.drawing).texts : [])
      .filter(({ height }) => height > LEAST_TEXT_PIXELS * lens.pixel)
      .flatMap((text) => mapEntity({ ...text, color: undefined }, [a, b, c, d, e, f]))
      .filter((text) => text.type === 'text'),
  )
  return texts
    .filter(({ at }) => lens.shows(lens.project(at)))
    .slice(0, MOST_LABELS)
    .map(
      (
        {
          text,
          at,
          height,
          angle = 0,
          align = 'left',
          anchor = 'baseline',
          widthFactor = 1,
          mirrored,
          paragraph,
        },
        index,
      ) => {
        const { x, y } = lens.project(at)
        const transform = `translate(${x} ${y}) rotate(${-angle}) scale(${mirrored ? -widthFactor : widthFactor} 1)`
        return (
          <text
            key={index}
            className="engraving"
            transform={transform}
            fontSize={(1.35 * height) / lens.pixel}
            textAnchor={ANCHORS[align]}
            dominantBaseline={BASELINES[anchor]}
          >
            {text.split('\n').map((line, row) => (
              <tspan key={row} x={0} dy={row ? `${1.2 * (paragraph?.lineSpacing ?? 1)}em` : 0}>
                {line}
              </tspan>
            ))}
          </text>
        )
      },
    )
}
