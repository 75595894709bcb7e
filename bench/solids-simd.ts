// What SIMD gains in the kernel for solids: the very same search, with its three inner loops as they are and scalar.
import { fileURLToPath } from 'node:url'
import { compile } from '../scripts/build-kernels.js'
import { parseProblem } from '../src/model/parse'
import type { Problem } from '../src/model/problem'
import { Random } from '../src/geometry/math/random'
import { Job } from '../src/solver/solids/job'
import { Kernel } from '../src/solver/solids/kernel'
import { Nest } from '../src/solver/solids/nest'
import { roomOf } from '../src/solver/solids/room'
import { printHead, printRow } from './report'
import { JOBS } from './solids-parts'

const PASSES = 12
/** Jobs, each with a height at which it is crowded. */
const CROWDED = { 'mixed-50': 85, 'brackets-100': 130 }

const SCALAR_LOOPS = `
import { GROUP_BYTES, ROW } from './sizes'
import { PAIR_BYTES } from './shapes'

export function farthest(vertices: usize, bytes: usize, x: f64, y: f64, z: f64): i32 {
  let best = -Infinity
  let number: i64 = 0
  for (let pair = vertices, end = pair + bytes; pair < end; pair += PAIR_BYTES)
    for (let at = pair; at < pair + 16; at += 8) {
      const height = load<f64>(at) * x + load<f64>(at, 16) * y + load<f64>(at, 32) * z
      const tagged = reinterpret<f64>((reinterpret<i64>(height) & ~255) | number++)
      if (tagged > best) best = tagged
    }
  return (reinterpret<i64>(best) as i32) & 255
}

export function slabDepth(a: usize, b: usize): i32 {
  let least = 32767
  for (let at: usize = 0; at < ROW; at += 2) {
    const along = (load<i16>(a + at, 2 * ROW) as i32) + load<i16>(b + at, 3 * ROW)
    const against = (load<i16>(a + at, 3 * ROW) as i32) + load<i16>(b + at, 2 * ROW)
    least = min(least, min(along, against))
  }
  return least
}

export function boxesMeeting(start: usize, count: i32, low: v128, high: v128): u32 {
  let bits: u32 = 0
  for (let box = 0; box < count; box++) {
    const at = start + GROUP_BYTES * (box >> 2) + 4 * (box & 3)
    if (
      load<f32>(at) < f32x4.extract_lane(high, 0) && f32x4.extract_lane(low, 0) < load<f32>(at, 48) &&
      load<f32>(at, 16) < f32x4.extract_lane(high, 1) && f32x4.extract_lane(low, 1) < load<f32>(at, 64) &&
      load<f32>(at, 32) < f32x4.extract_lane(high, 2) && f32x4.extract_lane(low, 2) < load<f32>(at, 80)
    ) bits |= 1 << box
  }
  return bits
}`

/** Relocates every copy and relaxes the nest, again and again. The cost tells that both kernels did the same. */
function timePasses(problem: Problem, height: number): { seconds: number; cost: number } {
  const job = new Job(problem, [])
  const nest = new Nest(job, new Random(1))
  const { calls } = nest
  const copies = [...job.wanted].flatMap(([kind, count]) => Array.from({ length: count }, () => kind))
  nest.load(roomOf(problem, height), [], [], copies)
  let seconds = Infinity
  for (let pass = 0; pass < PASSES; pass++) {
    const start = performance.now()
    for (const body of nest.movableBodies) calls.relocate(body, 4, 24, 1)
    for (let step = 0; step < 5 && calls.survey() > 0; step++) calls.relax(0)
    // The first passes run while the kernel is still being optimised.
    seconds = pass < 2 ? 0 : seconds + (performance.now() - start) / 1000
  }
  return { seconds, cost: calls.survey() }
}

export async function benchSolidsSimd(): Promise<void> {
  const source = fileURLToPath(new URL('../src/solver', import.meta.url))
  const replaced = { 'solids/assembly/inner-loops.ts': SCALAR_LOOPS }
  const scalar = new WebAssembly.Module(await compile(source, { folders: ['solids/assembly'], replaced }, 3))
  printHead('SIMD in the kernel for solids', 'job', 'scalar loops take', 'same result')
  for (const [name, height] of Object.entries(CROWDED)) {
    const problem = parseProblem(JOBS[name]())
    Kernel.module = scalar
    const plain = timePasses(problem, height)
    Kernel.module = undefined
    const simd = timePasses(problem, height)
    printRow(
      name,
      `${(plain.seconds / simd.seconds).toFixed(1)} times as long`,
      plain.cost === simd.cost ? 'yes' : 'no',
    )
  }
}
