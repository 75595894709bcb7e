// `npm test`: from a clean clone through every test.
import { checkNode, ensureBuild, ensurePackages } from './setup/checkout.js'
import { runScript, runVisibly } from './setup/steps.js'
import { ensureTools } from './setup/system.js'

await runScript(async () => {
  checkNode()
  await ensureTools({
    xvfb: 'command -v Xvfb',
    // Other people's readers judge the DXF and PDF files that we write.
    'python3-ezdxf': 'command -p python3 -c "import ezdxf"',
    'python3-shapely': 'command -p python3 -c "import shapely"',
    'poppler-utils': 'command -v pdftoppm',
  })
  await ensurePackages()
  await ensureBuild()
  const { prepareElectron } = await import('./setup/electron.js')
  const { sqliteSettings } = await import('./fallback/index.js')
  await prepareElectron()
  await sqliteSettings(process.versions.napi)
  const codes = [
    await runVisibly('vitest', ['run']),
    await runVisibly('playwright', ['test', '--project', 'app']),
  ]
  return Math.max(...codes)
})
