// `npm run setup`: all that the command line needs, without Electron.
import { checkNode, ensureBuild, ensurePackages } from './setup/checkout.js'
import { runScript } from './setup/steps.js'

await runScript(async () => {
  checkNode()
  await ensurePackages()
  await ensureBuild()
})
