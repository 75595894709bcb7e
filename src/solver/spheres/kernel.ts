import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The functions of `../assembly/index.ts`. */
export interface KernelCalls {
  setDimension(dimension: number): void
  tabulateRoots(p: number): void
  evaluate(): void
  beginDescent(keepsHistory: boolean): void
  descend(
    steps: number,
    calm: number,
    depth: number,
    longestMove: number,
    cutoff: number,
    patience: number,
  ): number
  agitate(steps: number, timeStep: number, temperature: number, skin: number, seed: number): number
  foldTurns(): void
  placeBody(body: number, size: number): void
  forgetNeighbours(): void
  settleProbe(sphere: number, steps: number): number
  strainOf(firstSphere: number, count: number, cutoff: number): number
  obstruction(sphere: number): number
}

const PAGE = 65536
const modules = new Map<string, WebAssembly.Module>()

function moduleFor(name: string, dimension: number): WebAssembly.Module {
  const file = `${name}-${dimension <= 3 ? `${dimension}d` : 'any'}.wasm`
  const folder = dirname(createRequire(import.meta.url).resolve('#workers/solver'))
  const module = modules.get(file) ?? new WebAssembly.Module(readFileSync(join(folder, file)))
  modules.set(file, module)
  return module
}

/** An instance of the WebAssembly kernel. It holds one system at a time. */
export class Kernel {
  readonly calls: KernelCalls
  private readonly exports: WebAssembly.Exports
  private readonly memory: WebAssembly.Memory
  private readonly lengths = new Map<string, number>()

  /** `name` is one of those in `scripts/build-kernels.js`. */
  constructor(dimension: number, name = 'kernel') {
    this.exports = new WebAssembly.Instance(moduleFor(name, dimension)).exports
    this.calls = this.exports as unknown as KernelCalls
    this.memory = this.exports.memory as WebAssembly.Memory
    this.calls.setDimension(dimension)
  }

  /** One of the variables of `../assembly/state.ts`. */
  global(name: string): { value: number } {
    return this.exports[name] as WebAssembly.Global
  }

  set(values: Record<string, number>): void {
    for (const name in values) this.global(name).value = values[name]
  }

  /** One of the arrays of the latest `allocate`. */
  doubles(name: string): Float64Array {
    return new Float64Array(this.memory.buffer, this.global(name).value, this.lengths.get(name))
  }

  integers(name: string): Int32Array {
    return new Int32Array(this.memory.buffer, this.global(name).value, this.lengths.get(name))
  }

  /** Energy, size gradient and worst violation of the latest evaluation. Valid until the next `allocate`. */
  tally(): Float64Array {
    return new Float64Array(this.memory.buffer, this.global('tally').value, 3)
  }

  /**
   * Lays out all arrays afresh, and points the kernel's variables of the same names at them. `workspace`
   * gives bytes that only the kernel uses: they are not cleared, so what it never touches costs no memory.
   */
  allocate<Doubles extends string, Integers extends string>(
    doubles: Record<Doubles, number>,
    integers: Record<Integers, number>,
    workspace: Record<string, number>,
  ): Record<Doubles, Float64Array> & Record<Integers, Int32Array> {
    // The first page holds the kernel's own data. The spare bytes let SIMD loops run past an end.
    let end = PAGE
    const place = (lengths: Record<string, number>, width: number): [string, number, number][] =>
      Object.entries(lengths).map(([name, length]) => {
        const start = end
        end += 64 * Math.ceil((length * width) / 64) + 64
        this.global(name).value = start
        this.lengths.set(name, length)
        return [name, start, length]
      })
    const doublePlaces = place(doubles, 8)
    const integerPlaces = place(integers, 4)
    const shared = end
    place(workspace, 1)
    this.memory.grow(Math.max(0, Math.ceil((end - this.memory.buffer.byteLength) / PAGE)))
    const { buffer } = this.memory
    new Uint8Array(buffer).fill(0, PAGE, shared)
    this.calls.forgetNeighbours()
    return Object.fromEntries([
      ...doublePlaces.map(([name, start, length]) => [name, new Float64Array(buffer, start, length)]),
      ...integerPlaces.map(([name, start, length]) => [name, new Int32Array(buffer, start, length)]),
    ]) as Record<Doubles, Float64Array> & Record<Integers, Int32Array>
  }
}
