// A Vite plugin that hands Vitest each test file as one module, with all of our code that it imports.
// Vitest turns every use of an imported name into a getter's call, which slows the solver's inner loops severalfold.
// Node.js loads the bundle from disk, since Vite would take a second to transform each.
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, extname, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
/** Vitest must leave these files to Node.js. */
export const BUNDLES = /\/out\/tests\/.*\.mjs$/

/** These need Vitest's or Vite's own view of the modules. A bundle may number a name, as in `vi2`. */
const NEEDS_MODULES = /\bvi\d*\.(mock|doMock|hoisted|resetModules)\(|\bimport\.meta\.glob\b/

/** In a bundle, tests and scripts must still know their own place. `src` is written to run from any bundle. */
const ownPlace = {
  name: 'own-place',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/](test|scripts|bench)[\\/].*\.(tsx?|js)$/ }, async ({ path }) => {
      const contents = (await readFile(path, 'utf8'))
        .replaceAll('import.meta.url', () => JSON.stringify(pathToFileURL(path).href))
        .replaceAll('import.meta.dirname', () => JSON.stringify(dirname(path)))
      return { contents, loader: extname(path).slice(1) }
    })
  },
}

/** Packages stay out of the bundle, but Node.js cannot import a font. */
const inlineFonts = {
  name: 'inline-fonts',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ttf\?inline$/ }, ({ path }) => ({
      path: createRequire(import.meta.url).resolve(path.replace('?inline', '')),
    }))
  },
}

export const bundleTests = {
  name: 'bundle-tests',
  enforce: 'pre',
  async load(file) {
    if (!/\.test\.tsx?$/.test(file)) return undefined
    const outfile = join(ROOT, 'out', 'tests', `${relative(join(ROOT, 'test'), file)}.mjs`)
    const { outputFiles, metafile } = await build({
      entryPoints: [file],
      outfile,
      write: false,
      bundle: true,
      packages: 'external',
      loader: { '.ttf': 'dataurl' },
      format: 'esm',
      platform: 'node',
      sourcemap: 'linked',
      sourcesContent: false,
      metafile: true,
      logLevel: 'silent',
      plugins: [ownPlace, inlineFonts],
    })
    for (const input of Object.keys(metafile.inputs)) this.addWatchFile(input)
    if (NEEDS_MODULES.test(outputFiles.at(-1).text)) return undefined
    await mkdir(dirname(outfile), { recursive: true })
    for (const { path, contents } of outputFiles) await writeFile(path, contents)
    return `import ${JSON.stringify(outfile)}`
  },
}
