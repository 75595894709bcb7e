// Compiles the solver's AssemblyScript, each kernel for each of its dimensions. Results are cached by source.
import { createHash } from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'

// Warning 112 is about SIMD values in exports, which never leave the module. `--debug` keeps names for profiles.
const FLAGS = '-O3 --debug --noAssert --runtime stub --enable simd --use abort= --disableWarning 112'.split(
  ' ',
)
const INLINE_SIZE = 260

/**
 * `folders` lie in `src/solver`: the first holds the kernel's `index.ts`, and the others what it imports. Dimension 0
 * stands for any. `replaced` gives a file other contents, which is how the one L-BFGS serves several energies.
 */
const KERNELS = [
  { name: 'kernel', folders: ['assembly'], dimensions: [2, 3, 0] },
  { name: 'solids', folders: ['solids/assembly', 'common/assembly'], dimensions: [3] },
  { name: 'outlines', folders: ['outlines/assembly', 'common/assembly'], dimensions: [2] },
  {
    name: 'turning',
    folders: ['turning/assembly', 'assembly'],
    dimensions: [2, 3],
    replaced: { 'assembly/energy.ts': "export { evaluate } from '../turning/assembly/energy'" },
  },
]

export async function compile(source, { folders, replaced = {} }, dimension) {
  const { default: asc } = await import('assemblyscript/asc')
  const { default: binaryen } = await import('assemblyscript/binaryen')
  const readFile = (name, folder) => {
    const path = resolve(folder, name)
    const replacement = Object.keys(replaced).find((file) => resolve(source, file) === path)
    return replaced[replacement] ?? (existsSync(path) ? readFileSync(path, 'utf8') : null)
  }
  let binary
  const { error } = await asc.main(
    [
      `${folders[0]}/index.ts`,
      ...FLAGS,
      '--use',
      `DIMENSION=${dimension}`,
      '--baseDir',
      source,
      '--outFile',
      'kernel.wasm',
    ],
    { stderr: process.stderr, readFile, writeFile: (_, contents) => void (binary = contents) },
  )
  if (error) throw error
  // Node.js 20 does not inline WebAssembly calls, and the compiler's own limit leaves many in the inner loops.
  const module = binaryen.readBinary(binary)
  const { SIMD128, BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } =
    binaryen.Features
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt)
  binaryen.setOptimizeLevel(3)
  binaryen.setShrinkLevel(0)
  binaryen.setDebugInfo(true)
  binaryen.setFlexibleInlineMaxSize(INLINE_SIZE)
  binaryen.setAllowInliningFunctionsWithLoops(true)
  for (let pass = 0; pass < 2; pass++) module.optimize()
  return module.emitBinary()
}

function hashOf(source, kernel) {
  const hash = createHash('sha256')
    .update(JSON.stringify(kernel))
    .update(`${FLAGS} ${INLINE_SIZE} ${compile}`)
  for (const folder of kernel.folders)
    for (const file of readdirSync(join(source, folder)).sort())
      hash.update(readFileSync(join(source, folder, file)))
  return hash.digest('hex').slice(0, 16)
}

export async function buildKernels(root, outFolder) {
  const source = join(root, 'src/solver')
  for (const kernel of KERNELS) {
    const cache = join(root, 'node_modules/.cache/kernels', hashOf(source, kernel))
    for (const folder of [cache, outFolder]) mkdirSync(folder, { recursive: true })
    for (const dimension of kernel.dimensions) {
      const file = `${kernel.name}-${dimension > 0 ? `${dimension}d` : 'any'}.wasm`
      if (!existsSync(join(cache, file))) {
        console.log(`Compiling ${file}`)
        const draft = join(cache, `${process.pid}-${file}`)
        writeFileSync(draft, await compile(source, kernel, dimension))
        renameSync(draft, join(cache, file))
      }
      copyFileSync(join(cache, file), join(outFolder, file))
    }
  }
}
