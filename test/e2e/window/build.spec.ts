import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { read3mf } from '../../../src/formats/3mf/read'
import { Remarks } from '../../../src/formats/remarks'
import { meshBounds } from '../../../src/geometry/mesh/measures'
import type { Problem } from '../../../src/model/problem'
import { verifyLayout } from '../../../src/model/verify'
import { binaryStl, boxTriangles } from '../../formats/support/stl'
import { exportTo, inFewActions } from './actions'
import { drop } from './drop'
import { expect, test, type Editor } from './editor'

const heightOf = ({ objects }: Problem, index: number): number => 2 * meshBounds(objects[index].mesh!).high[2]

/** From the front, the copy's label lies on the face that looks at the eye. */
async function layFrontFaceFlat(editor: Editor, copy: number) {
  await editor.press('8', 'b')
  await editor.clickAt(await editor.copySpot(copy))
}

test('fill a build volume: STL files are dropped, nested and exported as 3MF, then adjusted and taken apart', async ({
  start,
  folder,
}) => {
  writeFileSync(join(folder, 'post.stl'), binaryStl(boxTriangles([0, 0, 0], [50, 30, 90])))
  writeFileSync(
    join(folder, 'angle.stl'),
    binaryStl([...boxTriangles([0, 0, 0], [60, 40, 8]), ...boxTriangles([0, 0, 0], [8, 40, 50])]),
  )
  const editor = await start()
  const path = join(folder, 'build.3mf')
  await inFewActions(editor, async () => {
    await editor.startJob('Fill a build volume')
    await editor.choose('Printer', 'Prusa MINI (filament)')
    await editor.shoot('build-blank')
    await drop(editor, folder, 'post.stl', 'angle.stl')
    await expect(editor.page.getByRole('dialog')).toContainText('Packed by their true meshes: 2 parts')
    await editor.click('mm')
    await editor.click('Import 2 parts')
    await editor.type('Quantity of angle', '3')
    await editor.shoot('build-parts')
    await editor.solve()
    await editor.shoot('build-solved')
    await exportTo(editor, path)
  })
  const { objects } = read3mf(readFileSync(path), new Remarks())
  expect(Object.fromEntries(objects.map(({ name, matrices }) => [name, matrices.length]))).toEqual({
    post: 1,
    angle: 3,
  })
  await editor.expectValidity('valid')
  const { problem, layout } = await editor.stored()
  expect(problem).toMatchObject({ units: 'mm', onFloor: true, container: { size: [180, 180, 180] } })
  expect([layout!.value, layout!.placements.length]).toEqual([1, 4])
  await expect(editor.figure('height')).toHaveText('90 mm')

  // The post is the tallest, so its middle shows above the others.
  await editor.press('l')
  const post = layout!.placements.findIndex(({ object }) => object === 'post')
  await layFrontFaceFlat(editor, post)
  await expect.poll(async () => heightOf((await editor.stored()).problem, 0)).toBeLessThan(51)
  await expect(editor.page.getByTestId('advice')).toContainText('Stale')
  await editor.run(() => editor.press('t'))
  await editor.expectValidity('valid')

  await editor.press('7')
  await editor.clickAt(await editor.copySpot(0))
  await editor.drag(await editor.copySpot(0), await editor.copySpot(1))
  await expect(editor.page.getByTestId('advice')).toContainText(/overlaps|too close|passes the wall/)
  await editor.run(() => editor.click('Settle'))
  await editor.expectValidity('valid')
  expect(verifyLayout((await editor.stored()).layout!).faults).toEqual([])

  await editor.press('u')
  await expect(editor.page.getByLabel('Next part', { exact: true })).toHaveText(/Every part is out|1 of 4/)
  await editor.page.getByRole('slider', { name: 'Parts taken out' }).fill('0.5')
  await expect(editor.page.getByLabel('Next part', { exact: true })).toContainText('3 of 4')
  await editor.expectRedrawn(() => editor.click('Put all parts back'))
})
