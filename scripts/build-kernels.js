// Compiles the solver's AssemblyScript for 2D, for 3D and for any dimension. Results are cached by source.
import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'

const FLAGS = [
  '-O3',
  '--noAssert',
  '--runtime',
  'stub',
  '--enable',
  'simd',
  '--use',
  'abort=',
  '--disableWarning',
  '112',
]

export async function buildKernels(root, outFolder) {
  const source = join(root, 'src/solver/assembly')
  const hash = createHash('sha256').update(FLAGS.join())
  for (const file of readdirSync(source).sort()) hash.update(readFileSync(join(source, file)))
  const cache = join(root, 'node_modules/.cache/kernels', hash.digest('hex').slice(0, 16))
  for (const folder of [cache, outFolder]) mkdirSync(folder, { recursive: true })
  for (const [name, dimension] of Object.entries({ '2d': 2, '3d': 3, any: 0 })) {
    const file = `kernel-${name}.wasm`
    if (!existsSync(join(cache, file))) {
      console.log(`Compiling ${file}`)
      const { default: asc } = await import('assemblyscript/asc')
      const draft = join(cache, `${process.pid}-${file}`)
      const options = [...FLAGS, '--use', `DIMENSION=${dimension}`, '--baseDir', source, '--outFile', draft]
      const { error } = await asc.main(['index.ts', ...options], { stderr: process.stderr })
      if (error) throw error
      renameSync(draft, join(cache, file))
    }
    copyFileSync(join(cache, file), join(outFolder, file))
  }
}
