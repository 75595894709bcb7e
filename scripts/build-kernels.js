// Compiles the solver's AssemblyScript for 2D, for 3D and for any dimension. Results are cached by source.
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
import { join } from 'node:path'

// Warning 112 is about SIMD values in exports, which never leave the module. `--debug` keeps names for profiles.
const FLAGS = '-O3 --debug --noAssert --runtime stub --enable simd --use abort= --disableWarning 112'.split(
  ' ',
)
const INLINE_SIZE = 260

async function compile(source, dimension) {
  const { default: asc } = await import('assemblyscript/asc')
  const { default: binaryen } = await import('assemblyscript/binaryen')
  let binary
  const { error } = await asc.main(
    [
      'index.ts',
      ...FLAGS,
      '--use',
      `DIMENSION=${dimension}`,
      '--baseDir',
      source,
      '--outFile',
      'kernel.wasm',
    ],
    { stderr: process.stderr, writeFile: (_, contents) => void (binary = contents) },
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

export async function buildKernels(root, outFolder) {
  const source = join(root, 'src/solver/assembly')
  const hash = createHash('sha256').update(readFileSync(new URL(import.meta.url)))
  for (const file of readdirSync(source).sort()) hash.update(readFileSync(join(source, file)))
  const cache = join(root, 'node_modules/.cache/kernels', hash.digest('hex').slice(0, 16))
  for (const folder of [cache, outFolder]) mkdirSync(folder, { recursive: true })
  for (const [name, dimension] of Object.entries({ '2d': 2, '3d': 3, any: 0 })) {
    const file = `kernel-${name}.wasm`
    if (!existsSync(join(cache, file))) {
      console.log(`Compiling ${file}`)
      const draft = join(cache, `${process.pid}-${file}`)
      writeFileSync(draft, await compile(source, dimension))
      renameSync(draft, join(cache, file))
    }
    copyFileSync(join(cache, file), join(outFolder, file))
  }
}
