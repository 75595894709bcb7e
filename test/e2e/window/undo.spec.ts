import { expect, test, type Editor } from './editor'

type Edits = Record<string, (editor: Editor) => Promise<unknown>>

const inTurn = async (...steps: (() => Promise<unknown>)[]) => {
  for (const step of steps) await step()
}

async function dragSlider({ page }: Editor) {
  const { x, y, width, height } = (await page.getByRole('slider', { name: 'Roundness p' }).boundingBox())!
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 4 })
  await page.mouse.up()
}

const ON_PARTS: Edits = {
  draw: (e) => e.drag([0, 0], [49, 0]),
  'draw by a click': (e) => e.clickAt([120, 0]),
  move: (e) =>
    inTurn(
      () => e.press('v'),
      () => e.drag([120, 0], [120, -75]),
    ),
  resize: async (e) => e.dragBy(await e.handleSpot('Resize'), [-25, 0]),
  nudge: (e) => e.press('ArrowRight'),
  'type in the table': (e) => e.type('Sphere 2 X', '20,5'),
  duplicate: (e) => e.press('Control+d'),
  mirror: (e) => e.click('Mirror across Y = 0'),
  'linear array': (e) =>
    inTurn(
      () => e.click('Array'),
      () => e.type('Count', '2'),
      () => e.click('Make array'),
    ),
  'polar array': (e) =>
    inTurn(
      () => e.click('Array'),
      () => e.pick('radio', 'Polar'),
      () => e.type('Count', '2'),
      () => e.click('Make array'),
    ),
  'turn a box selection': (e) =>
    inTurn(
      () => e.drag([70, -140], [280, 130]),
      () => e.press('r'),
    ),
  group: (e) => e.press('Control+g'),
  'delete a sphere': (e) => e.press(']', 'Delete'),
  'copy and paste': (e) => e.press(']', 'Control+c', 'Control+v'),
  cut: (e) => e.press('Control+x'),
  split: (e) => e.press('Control+Shift+g'),
  'group parts': (e) => e.click('Group into a part'),
  name: (e) => e.type('Name', 'Lug'),
  colour: (e) => e.click('Yellow'),
  quantity: (e) => e.type('Quantity', '3'),
  weight: (e) => e.type('Weight', '7'),
  'own wall gap': (e) => e.type('Own margin', '1'),
  angles: (e) => e.type('Only at angles', '0, 180'),
  motion: (e) => e.pick('radio', 'Slides'),
  'drag of the slider': dragSlider,
  shape: (e) => e.click('Circle'),
  'new part': (e) => e.click('New part'),
  'delete a part': (e) => e.click('Delete part'),
  'pasted rows': (e) =>
    inTurn(
      () => e.app.inMain(({ clipboard }) => clipboard.writeText('Name\tRadius\tQty\nPlug\t12\t2\n')),
      () => e.press('Control+v'),
      () => e.click('Import 1 part'),
    ),
}

const ON_THE_JOB: Edits = {
  solve: (e) => e.solve(),
  'drag a copy': (e) =>
    inTurn(
      () => e.press('l'),
      async () => e.dragBy(await e.spotOf(e.drawing.locator('[data-copy]').first()), [25, 15]),
    ),
  pin: (e) => e.press('p'),
  'move a pinned copy': (e) => e.type('Position X', '3'),
  'delete a copy': (e) => e.press('Delete'),
  'draw a zone': (e) =>
    inTurn(
      () => e.press('k'),
      () => e.drag([-250, 150], [-220, 150]),
    ),
  'move a zone': async (e) =>
    e.dragBy(await e.handleSpot('Resize').then(([x, y]): [number, number] => [x - 15, y]), [0, -50]),
  'delete a zone': (e) => e.press('Delete'),
  gap: (e) => e.type('Gap', '0,5'),
  'gap of a pair': (e) => e.click('Gap for one pair of parts'),
  balance: (e) =>
    inTurn(
      () => e.click(/^Balance/),
      () => e.pick('checkbox', 'Keep the centre of gravity on a target'),
    ),
  container: (e) => e.pick('radio', 'Sheet'),
  'draw the container': (e) =>
    inTurn(
      () => e.press('c'),
      () => e.drag([10, 10], [150, 110]),
    ),
  'resize the container': async (e) => e.dragBy(await e.handleSpot('Container length'), [-40, 0]),
  goal: (e) => e.choose('Goal', 'Largest scale'),
  unit: (e) =>
    inTurn(
      () => e.click(/^Project/),
      () => e.choose('Unit', 'cm'),
    ),
  dimension: (e) => e.choose('Dimension', '3D'),
  'project name': (e) => e.type('Project name', 'Lugs'),
}

test('every kind of edit is saved, is undone in one step, and is redone', async ({ start }) => {
  test.slow()
  const editor = await start()
  await editor.newProject(2)
  const edits = Object.entries({ ...ON_PARTS, ...ON_THE_JOB })
  const states = [await editor.stored()]
  for (const [name, edit] of edits) {
    await test.step(name, () => edit(editor))
    // A paste or an import makes its edit a moment after the key.
    let state = states.at(-1)!
    await expect
      .poll(async () => (state = await editor.stored()), `${name} changes the project`)
      .not.toEqual(states.at(-1))
    states.push(state)
  }
  for (const [index, [name]] of [...edits.entries()].reverse()) {
    await editor.press('Control+z')
    expect(await editor.stored(), `one undo takes back: ${name}`).toEqual(states[index])
  }
  await expect(editor.button('Undo')).toBeDisabled()
  await editor.press(...edits.map(() => 'Control+Shift+z'))
  expect(await editor.stored()).toEqual(states.at(-1))
  await expect(editor.button('Redo')).toBeDisabled()
})
