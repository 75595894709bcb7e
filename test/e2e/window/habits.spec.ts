import { join } from 'node:path'
import { connect } from '../../../src/main/store/sqlite'
import { inDatabase } from '../harness/database'
import { expect, test } from './editor'

const DUMBBELL = [
  { center: [0, 0], radius: 1 },
  { center: [2, 0], radius: 0.5 },
]

test('fields take commas and units, errors stand beside them, and a safe clearance is offered', async ({
  start,
  folder,
}) => {
  const editor = await start()
  await editor.open(folder, {
    name: 'Diamonds',
    norm: 1,
    objects: [{ id: 'pair', name: 'Pair', spheres: DUMBBELL }],
  })
  await editor.type('Gap', '-1')
  await expect(editor.field('Gap')).toHaveAccessibleDescription('Must be at least 0.')
  await editor.type('Gap', '0,2 cm')
  await expect(editor.page.getByText('At least 1.414 mm in a straight line.')).toBeVisible()
  await editor.click('Use 2.828 mm to keep 2 mm')
  expect((await editor.stored()).problem.clearance!.between).toBeCloseTo(2 * Math.SQRT2, 12)

  await editor.part('Pair').click()
  await expect(editor.page.getByText('It may take 4 orientations.')).toBeVisible()
  await editor.type('Only at angles', '0 30')
  await expect(editor.field('Only at angles')).toHaveAccessibleDescription(
    'The spheres of Pair must look the same at each of its angles.',
  )
  await editor.type('Only at angles', '0 90')
  await editor.pick('tab', 'Job')
  await expect(editor.button('Hexagon')).toBeDisabled()
  await editor.press('Control+z')

  await editor.click('Stretch, facets and mixtures')
  await editor.click('Facets')
  await editor.click('Remove term 1')
  await editor.field('Shape term 1 facets, one normal a line').fill('1 0\n2 0')
  await editor.page.keyboard.press('Tab')
  await expect(
    editor.page.getByRole('region', { name: 'Shape of all spheres' }).getByRole('alert'),
  ).toContainText('do not span')
  await editor.pick('tab', 'Figures')
  await expect(editor.button('Solve')).toBeDisabled()
  await editor.press('Control+Enter')
  await expect(editor.page.locator('.notices')).toContainText('do not span')
  await editor.click('Show')
  await expect(editor.page.getByRole('region', { name: 'Shape of all spheres' })).toBeVisible()

  const unnamed = await editor.page
    .locator('button, input, select, textarea')
    .evaluateAll((controls) =>
      controls
        .filter((control) => !control.ariaLabel && !control.textContent?.trim())
        .map((control) => control.outerHTML),
    )
  expect(unnamed).toEqual([])
})

test('projects are renamed, duplicated, deleted and brought back, and parts are pasted between them', async ({
  start,
  folder,
}) => {
  const editor = await start()
  await editor.open(folder, {
    name: 'Inches',
    units: 'in',
    objects: [{ id: 'pair', name: 'Pair', spheres: DUMBBELL }],
  })
  await editor.part('Pair').click()
  await editor.press('Control+c', 'Control+Shift+n')
  await expect(editor.field('Project name')).toHaveValue('Untitled')
  await editor.press('Control+v')
  await expect(editor.part('Pair')).toBeVisible()
  expect((await editor.stored()).problem.objects[0].spheres![1]).toEqual({
    center: [50.8, 0, 0],
    radius: 12.7,
  })
  await editor.app.inMain(({ clipboard }) => clipboard.writeText('Washer\t2,5\t40\r\nShim\t4\t10\r\n'))
  await editor.field('Quantity of Pair').press('Control+v')
  await editor.click('Import 2 parts')
  await expect(editor.field('Quantity of Washer')).toHaveValue('40')
  await expect(editor.page.getByText('Radius 2.5 mm')).toBeVisible()

  await editor.command('dark')
  await expect(editor.page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await editor.app.clickMenu('home')
  const names = editor.page.getByRole('region', { name: 'Recent projects' }).locator('strong')
  await editor.click('More for Untitled')
  await editor.pick('menuitem', 'Rename')
  await editor.type('New name', 'Solids')
  await editor.click('More for Solids')
  await editor.pick('menuitem', 'Duplicate')
  await expect(names).toHaveText([/Solids./, 'Solids', 'Inches'])
  await editor.click('More for Inches')
  await editor.pick('menuitem', 'Delete')
  await expect(names).toHaveCount(2)
  await editor.click('Undo')
  await names.getByText('Inches').click()
  await expect(editor.part('Pair')).toBeVisible()
})

test('a part is made and packed by keyboard alone, and the view comes back after a lost context', async ({
  start,
}) => {
  const editor = await start()
  await editor.page.keyboard.press('Control+n')
  await editor.drawing.locator('canvas').waitFor()
  await editor.press('Escape', 'a', 'a', 'ArrowUp', 'Control+Enter')
  await editor.expectValidity('valid')
  await editor.press('Control+.')
  await expect(editor.button('Solve')).toBeVisible()
  expect((await editor.stored()).problem.objects[0].spheres!.map(({ center }) => center)).toEqual([
    [0, 0],
    [20, expect.any(Number)],
  ])

  await editor.press('f')
  const before = await editor.picture()
  // The note shows for only a moment, so the page itself watches for it.
  await editor.drawing.evaluate((drawing) => {
    const notes: unknown[] = ((window as any).notes = [])
    const observer = new MutationObserver(() => notes.push(drawing.querySelector('.stage-note')?.textContent))
    observer.observe(drawing, { childList: true, subtree: true })
    drawing.querySelector('canvas')!.getContext('webgl2')!.getExtension('WEBGL_lose_context')!.loseContext()
  })
  await expect.poll(() => editor.page.evaluate('notes.join()')).toContain('Restoring the view')
  await expect.poll(async () => (await editor.picture()).equals(before)).toBe(true)
})

test('without WebGL the window says so, and still draws and edits', async ({ start }) => {
  const editor = await start({
    args: ['--disable-gpu', '--use-gl=disabled', '--disable-software-rasterizer'],
  })
  await expect.poll(() => editor.paintedShare('Examples')).toBeGreaterThan(0.1)
  await editor.click('Study a packing')
  await expect(editor.page.getByText('WebGL is not available')).toBeVisible()
  await expect(editor.page.getByRole('img', { name: 'The drawing, simplified' })).toBeVisible()
  await editor.expectRedrawn(() => editor.drag([0, 0], [49, 0]))
  await expect(editor.field('Sphere 1 radius')).toHaveValue('10')
  await editor.click('All projects')
  await expect.poll(() => editor.paintedShare('Recent projects')).toBeGreaterThan(0.1)
  await editor.shoot('start-without-webgl')
})

test('while the database is locked, work shows as not saved and can be saved elsewhere', async ({
  start,
  folder,
}) => {
  const editor = await start()
  await editor.open(folder, { name: 'Plate', objects: [{ id: 'pair', name: 'Pair', spheres: DUMBBELL }] })
  await editor.stored()
  await inDatabase(editor.app.dataFolder, () => undefined)
  const other = connect(join(editor.app.dataFolder, 'normnest.db'))
  other.exec('BEGIN EXCLUSIVE')
  await editor.type('Quantity of Pair', '4')
  await expect(editor.page.getByTestId('save-state')).toHaveText('Not saved')
  await editor.app.answerDialogs(folder)
  await editor.click('Save elsewhere…')
  await expect(editor.page.getByText('Saved Plate.normnest.')).toBeVisible()
  other.close()
  expect((await editor.stored()).problem.objects[0].quantity).toBe(4)
  await expect(editor.button('Try again')).toBeHidden()
})
