import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'
import { examplePictures } from './scripts/example-pictures'

// The targets are those of the oldest Electron that runs the app. scripts/build-node.js bundles the workers.
export default defineConfig({
  main: { build: { target: 'node20' } },
  preload: {
    // A sandboxed preload script must be CommonJS.
    build: { target: 'node20', rollupOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } } },
  },
  renderer: {
    plugins: [react(), examplePictures('resources/examples/solved')],
    worker: { format: 'es' },
    build: {
      target: 'chrome130',
      minify: true,
      // The content policy takes no inlined fonts or scripts.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4000,
      // The licences of the bundled libraries and the font must travel with them.
      license: { fileName: 'licenses.md' },
    },
  },
})
