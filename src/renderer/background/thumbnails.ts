import { apply, transpose } from '../../geometry/math/matrix'
import { add, dot, scale, type Vector } from '../../geometry/math/vector'
import { reachOfBall, type Ball } from '../canvas/ball'
import { homeCamera, Lens, type Bounds, type Camera, type Size } from '../canvas/camera'
import { meshReach } from '../canvas/mesh-extent'
import { fit } from '../canvas/navigation'
import { isEmpty, showsLayout, type Picture } from '../canvas/picture'
import { ballAt } from '../canvas/balls'
import { inBackground } from './client'

export const CARD_SIZE = { width: 420, height: 300 }

const SHARE = 0.92

const farthestMesh = (shapes: Picture['shapes'], direction: Vector): number =>
  shapes.reduce((most, { object: { mesh }, matrix, translation }) => {
    const reach = mesh ? meshReach(mesh, apply(transpose(matrix), direction)) : -Infinity
    return Math.max(most, dot(translation, direction) + reach)
  }, -Infinity)

/** A solid's box, seen from a corner, is far larger than the solid. This fits what is really seen. */
function fitSolids(camera: Camera, size: Size, { norm, balls, shapes }: Picture): Camera {
  const { right, up } = new Lens(camera, size)
  const all = Array.from(balls.items, (_, index) => ballAt(balls, index))
  const [across, along] = [right, up].map((direction) => {
    const unitReach = reachOfBall({ radius: 1 }, norm, direction)
    const reachOf = (ball: Ball): number =>
      ball.own ? reachOfBall(ball, norm, direction) : unitReach * ball.radius
    const farthest = (sign: number): number =>
      all.reduce(
        (most, ball) => Math.max(most, sign * dot(ball.center, direction) + reachOf(ball)),
        farthestMesh(shapes, scale(direction, sign)),
      )
    return { middle: scale(direction, (farthest(1) - farthest(-1)) / 2), length: farthest(1) + farthest(-1) }
  })
  const span = Math.max(along.length, (across.length * size.height) / size.width) / SHARE
  return { ...camera, target: add(across.middle, along.middle), span }
}

export function thumbnailCamera(picture: Picture, size: Size, bounds?: Bounds): Camera {
  const home = { ...homeCamera(picture.dimension), perspective: false }
  const isLoose = !bounds && !showsLayout(picture) && picture.dimension === 3
  return isLoose ? fitSolids(home, size, picture) : fit(home, size, bounds ?? picture.bounds, SHARE)
}

export function paintPicture(picture: Picture, camera: Camera, size: Size): Promise<string> {
  const painting: Partial<Picture> & Omit<Picture, 'problem'> = { ...picture }
  delete painting.problem
  return inBackground('paint', painting, camera, size)
}

/** A data URL. Pictures that are given the same `bounds` have the same scale. */
export async function thumbnailOf(
  picture: Picture,
  size: Size,
  bounds?: Bounds,
): Promise<string | undefined> {
  if (isEmpty(picture.bounds)) return undefined
  return paintPicture(picture, thumbnailCamera(picture, size, bounds), size)
}
