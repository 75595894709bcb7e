import { homeCamera, type Bounds, type Camera, type Size } from '../geometry/camera'
import { fit } from '../geometry/navigation'
import { isEmpty, type Picture } from '../geometry/picture'
import { inBackground } from './client'

export const CARD_SIZE = { width: 420, height: 300 }

export function paintPicture(picture: Picture, camera: Camera, size: Size): Promise<string> {
  const painting: Partial<Picture> & Omit<Picture, 'problem'> = { ...picture }
  delete painting.problem
  return inBackground('paint', painting, camera, size)
}

/** A data URL. Pictures that are given the same `bounds` have the same scale. */
export async function thumbnailOf(
  picture: Picture,
  size: Size,
  bounds: Bounds = picture.bounds,
): Promise<string | undefined> {
  if (isEmpty(bounds)) return undefined
  return paintPicture(
    picture,
    fit({ ...homeCamera(picture.dimension), perspective: false }, size, bounds, 0.92),
    size,
  )
}
