// Memory that lasts as long as one nest. The next nest uses the same blocks again.
import { allocate } from '../../common/assembly/memory'

@unmanaged
class Block {
  next: Block
  end: usize
}

const HEAD_BYTES: usize = 16
const FIRST_BYTES: usize = 1 << 16

function newBlock(bytes: usize): Block {
  const block = changetype<Block>(allocate(HEAD_BYTES + bytes))
  block.end = changetype<usize>(block) + HEAD_BYTES + bytes
  return block
}

const first = newBlock(FIRST_BYTES)
let current = first
let free: usize = 0

export function clearArena(): void {
  current = first
  free = changetype<usize>(first) + HEAD_BYTES
}

/** Zeroed, and aligned for SIMD. */
export function borrow(bytes: usize): usize {
  bytes = (bytes + 15) & ~15
  while (free + bytes > current.end) {
    if (changetype<usize>(current.next) === 0)
      current.next = newBlock(max(bytes, min<usize>(2 * (current.end - changetype<usize>(current)), 1 << 22)))
    current = current.next
    free = changetype<usize>(current) + HEAD_BYTES
  }
  memory.fill(free, 0, bytes)
  free += bytes
  return free - bytes
}
