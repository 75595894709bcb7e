// A stack allocator, and arrays that lie in what it hands out.

let top: usize = (__heap_base + 63) & ~63

/** Zeroed, and aligned for SIMD. */
export function allocate(bytes: usize): usize {
  const start = top
  top = (start + bytes + 15) & ~15
  const missingPages = ((top >> 16) as i32) + 1 - memory.size()
  if (missingPages > 0 && memory.grow(missingPages) < 0) unreachable()
  memory.fill(start, 0, bytes)
  return start
}

export function allocated(): usize {
  return top
}

export function releaseTo(mark: usize): void {
  top = mark
}

/** Records side by side, with no check of the index. */
@unmanaged
export class Records<Item> {
  @inline @operator('[]') read(index: i32): Item {
    return changetype<Item>(changetype<usize>(this) + (index as usize) * strideOf<Item>())
  }
}

export function strideOf<Item>(): usize {
  return (offsetof<Item>() + 15) & ~15
}

export function allocateRecords<Item>(count: i32): Records<Item> {
  return changetype<Records<Item>>(allocate((count as usize) * strideOf<Item>()))
}

export function copyRecord<Item>(to: Item, from: Item): void {
  for (let at: usize = 0; at < strideOf<Item>(); at += 16)
    v128.store(changetype<usize>(to) + at, v128.load(changetype<usize>(from) + at))
}

@unmanaged
export class Numbers<Item> {
  @inline @operator('[]') read(index: i32): Item {
    return load<Item>(changetype<usize>(this) + (index as usize) * sizeof<Item>())
  }
  @inline @operator('[]=') write(index: i32, value: Item): void {
    store<Item>(changetype<usize>(this) + (index as usize) * sizeof<Item>(), value)
  }
}

export function allocateNumbers<Item>(count: i32): Numbers<Item> {
  return changetype<Numbers<Item>>(allocate((count as usize) * sizeof<Item>()))
}
