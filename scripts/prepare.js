// npm runs this before it packs the package, and when it installs the package from git.
import { ensureBuild, ensurePackages } from './setup/checkout.js'
import { npm, root, runScript, step } from './setup/steps.js'

await runScript(async () => {
  // npm has usually just installed them, but not for `npm pack` in a clean clone, nor with --global.
  await ensurePackages()
  await ensureBuild()
  await step('Writing the type declarations', () => npm(['run', 'build:types'], root))
})
