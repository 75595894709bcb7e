// `npm start`: from a clean clone to the open window.
import { checkNode, ensureBuild, ensurePackages } from './setup/checkout.js'
import { runScript } from './setup/steps.js'

await runScript(async () => {
  checkNode()
  await ensurePackages()
  await ensureBuild()
  const { launch } = await import('./setup/launch.js')
  // npm moves to the package's folder, but the user named files from where they stood.
  process.chdir(process.env.INIT_CWD ?? '.')
  return launch(process.argv.slice(2))
})
