// Bounding boxes in groups of four, one in each SIMD lane: three low sides, and then three high ones.
import { boxesMeeting } from './inner-loops'
import { allocate } from '../../common/assembly/memory'
import { GROUP_BYTES } from './sizes'
import { Vector } from './vector'

@unmanaged
export class Boxes {
  @inline private address(index: i32): usize {
    return changetype<usize>(this) + GROUP_BYTES * ((index >> 2) as usize) + (((index & 3) as usize) << 2)
  }

  @inline set(index: i32, low: Vector, high: Vector): void {
    const at = this.address(index)
    store<f32>(at, low.x as f32)
    store<f32>(at, low.y as f32, 16)
    store<f32>(at, low.z as f32, 32)
    store<f32>(at, high.x as f32, 48)
    store<f32>(at, high.y as f32, 64)
    store<f32>(at, high.z as f32, 80)
  }

  /** An empty box meets no other. */
  empty(index: i32): void {
    for (let side: usize = 0; side < 6; side++)
      store<f32>(this.address(index) + 16 * side, side < 3 ? f32.MAX_VALUE : -f32.MAX_VALUE)
  }

  /** One bit for each of up to 32 boxes from `first`, a multiple of 4, that meets the box between two corners. */
  @inline meeting(first: i32, count: i32, low: v128, high: v128): u32 {
    return boxesMeeting(this.address(first), count, low, high)
  }
}

export function newBoxes(count: i32): Boxes {
  const groups = (count + 3) >> 2
  const boxes = changetype<Boxes>(allocate(GROUP_BYTES * groups))
  for (let index = 0; index < 4 * groups; index++) boxes.empty(index)
  return boxes
}
