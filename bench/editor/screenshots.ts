// Each main view, at three sizes and in both themes. After `npm run build`: npx tsx bench/editor/screenshots.ts FOLDER
import { execFileSync } from 'node:child_process'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { App } from '../../test/e2e/harness/app'
import { exportTo } from '../../test/e2e/window/actions'
import { Editor, expect } from '../../test/e2e/window/editor'
import { SHOWCASE } from './showcase'

const SIZES = [
  { width: 1920, height: 1080 },
  { width: 1280, height: 720 },
  { width: 1024, height: 700 },
]
// Patterns that choose among the scenes, and among looks such as 1280-light.
const [folder, only = '', looks = ''] = process.argv.slice(2)
if (!folder) throw new Error('Name the folder to write the pictures to')

const app = await App.launch({ size: SIZES[1] })
const editor = new Editor(app)
const { page } = editor

async function shoot(name: string) {
  await page.mouse.move(600, 1)
  await page.evaluate(() => (document.activeElement as HTMLElement).blur())
  for (const size of SIZES) {
    for (const theme of ['Dark', 'Light']) {
      const look = `${size.width}-${theme.toLowerCase()}`
      if (!new RegExp(looks).test(look)) continue
      await app.resize(size)
      await app.clickMenu(`theme${theme}`)
      await page.waitForTimeout(900)
      await page.screenshot({ path: join(folder, `${name}-${look}.png`) })
    }
  }
}

async function solveExample(name: string, seconds: number) {
  await editor.openExample(name)
  await editor.type('Time limit', String(seconds))
  await editor.run(() => editor.click('Solve'))
}

async function openLayout(path: string) {
  await app.answerDialogs(path)
  await editor.click('Open a file')
  await editor.expectValidity('valid')
}

/** Its layout takes minutes to get tight, so it stays in the folder for the next time. */
async function openShowcase() {
  const path = join(folder, 'showcase.json')
  if (!existsSync(path)) {
    const problem = join(app.dataFolder, 'showcase.json')
    writeFileSync(problem, JSON.stringify(SHOWCASE))
    const command = join(import.meta.dirname, '../../bin/normnest.js')
    execFileSync(process.execPath, [command, 'solve', problem, '--time', '180', '--out', path])
  }
  await openLayout(path)
}

const SCENES: Record<string, () => Promise<unknown>> = {
  async start() {
    await expect(page.locator('.tile-blank').first()).not.toBeInViewport({ timeout: 60_000 })
    await shoot('start')
  },
  async part() {
    await editor.startJob('Cut from sheets')
    await editor.command('Add rectangle')
    await editor.type('Quantity', '12')
    await editor.command('Add flange')
    await editor.type('Quantity', '8')
    await shoot('part')
  },
  async readme() {
    await openShowcase()
    await shoot('readme')
  },
  async sheets() {
    await openShowcase()
    await editor.choose('Goal', 'Fewest sheets')
    await editor.choose('Sheet size', '600 × 400 mm')
    await editor.type('Time limit', '15')
    await editor.run(() => editor.click('Solve'))
    await shoot('sheets')
  },
  async build() {
    await openLayout(join(import.meta.dirname, '../../resources/examples/solved/powder-build.json'))
    await editor.click(/^Example/)
    await shoot('build')
    await editor.click('Take apart')
    await editor.page.getByRole('slider', { name: 'Parts taken out' }).fill('0.29')
    await shoot('apart')
  },
  async cables() {
    await editor.openExample('Cable cross-section')
    await editor.click(/^Example/)
    await editor.type('Jacket', '1.5')
    await editor.type('Time limit', '6')
    await editor.run(() => editor.click('Solve'))
    await exportTo(editor, join(folder, 'datasheet.png'))
    await editor.click('Dismiss')
    await shoot('cables')
  },
  async adjust() {
    await solveExample('Cable cross-section', 3)
    await editor.press('l')
    await editor.clickAt(await editor.spotOf(editor.drawing.getByText('Power core').first()))
    await editor.press('p')
    await editor.dragBy(await editor.spotOf(editor.drawing.getByText('Earth')), [22, 14])
    await editor.press('l')
    await shoot('adjust')
  },
  async solid() {
    await solveExample('Balanced rounded cubes', 4)
    await editor.run(() => editor.click('Solve'))
    await editor.press('=')
    await shoot('solid')
    await editor.press('x')
    await shoot('section')
    await editor.click('Compare runs')
    await shoot('compare')
    await editor.click('Close')
  },
  async sweep() {
    await editor.openExample('Twelve at the largest scale')
    await editor.click('Sweep')
    await editor.click('Run sweep')
    await editor.button('Stop').waitFor()
    await editor.button('Stop').waitFor({ state: 'hidden' })
    await editor.button('Export table').waitFor()
    await shoot('sweep')
    await editor.click('Close')
  },
  async import() {
    const script = join(import.meta.dirname, '../../test/e2e/window/drawings.py')
    execFileSync('sh', ['-c', 'command -p python3 "$@"', 'sh', script, app.dataFolder])
    await app.answerDialogs(
      ['flange', 'bracket', 'gusset'].map((name) => join(app.dataFolder, `${name}.dxf`)),
    )
    await editor.click('Import parts')
    await editor.button('mm').waitFor()
    await shoot('import')
    await editor.click('Cancel')
  },
}

try {
  page.setDefaultTimeout(90_000)
  for (const [name, scene] of Object.entries(SCENES)) {
    if (!new RegExp(only).test(name)) continue
    await editor.button('Study a packing').waitFor()
    await scene()
    if (await editor.button('All projects').isVisible()) await editor.click('All projects')
  }
} finally {
  await app.kill()
  rmSync(app.dataFolder, { recursive: true, force: true, maxRetries: 5 })
}
