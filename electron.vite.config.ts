import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'

// The targets are those of the oldest Electron that runs the app. scripts/build-node.js bundles the workers.
export default defineConfig({
  main: { build: { target: 'node20' } },
  preload: {
    // A sandboxed preload script must be CommonJS.
    build: { target: 'node20', rollupOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } } },
  },
  renderer: {
    plugins: [react()],
    worker: { format: 'es' },
    // The content policy takes no inlined fonts or scripts.
    build: { target: 'chrome130', minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 4000 },
  },
})
