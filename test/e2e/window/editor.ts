import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator, Page } from '@playwright/test'
import { toPlacements } from '../../../src/model/arrangement'
import { makeLayout, type Layout } from '../../../src/model/layout'
import type { Problem } from '../../../src/model/problem'
import { ask } from '../desktop/bridge'
import { expect as quickly, test as base, type App, type LaunchOptions } from '../harness'

/** The benchmark uses this file too, without the test runner's settings. */
export const expect = quickly.configure({ timeout: 30_000 })

/** For a wait during which the solver runs on. Playwright's own pauses grow to a second. */
const PROMPTLY = { intervals: [100] }

/** Pixels from the middle of the drawing, with y downwards. */
export type Spot = [x: number, y: number]

/** The window as a user meets it: by labels, with a real pointer and real keys. */
export class Editor {
  readonly page: Page
  readonly drawing: Locator

  constructor(readonly app: App) {
    this.page = app.page
    this.drawing = app.page.getByRole('application', { name: 'Drawing' })
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true })
  }

  click(name: string | RegExp) {
    return this.button(name).first().click()
  }

  field(name: string) {
    return this.page.getByRole('textbox', { name, exact: true })
  }

  async type(name: string, text: string) {
    await this.field(name).fill(text)
    await this.field(name).press('Enter')
  }

  choose(name: string, label: string) {
    return this.page.getByRole('combobox', { name, exact: true }).selectOption({ label })
  }

  /** A radio button, a tab, a checkbox or a menu item. */
  pick(role: Parameters<Page['getByRole']>[0], name: string) {
    return this.page.getByRole(role, { name, exact: true }).click()
  }

  async press(...keys: string[]) {
    await this.drawing.focus()
    for (const key of keys) await this.page.keyboard.press(key)
  }

  async command(words: string) {
    await this.page.keyboard.press('Control+k')
    await this.page.getByPlaceholder('Type a command').fill(words)
    await this.page.keyboard.press('Enter')
    await expect(this.page.getByPlaceholder('Type a command')).toBeHidden()
  }

  part(name: string) {
    return this.page
      .getByRole('region', { name: 'Parts' })
      .getByRole('listitem')
      .getByText(name, { exact: true })
  }

  async newProject(dimension: number) {
    await this.startJob(dimension === 2 ? 'Study a packing' : 'In 3D')
  }

  async startJob(title: string) {
    await this.click(title)
    await this.drawing.locator('canvas').waitFor()
  }

  /** With NORMNEST_SHOTS set to a folder, it leaves a picture to look at. */
  async shoot(name: string) {
    if (process.env.NORMNEST_SHOTS)
      await this.page.screenshot({ path: join(process.env.NORMNEST_SHOTS, `${name}.png`) })
  }

  /** How much of the first thumbnail in a region is not transparent. */
  paintedShare(region: string) {
    const thumbnail = this.page.getByRole('region', { name: region }).locator('img').first()
    return thumbnail.evaluate(async (image: HTMLImageElement) => {
      await image.decode()
      const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d')!
      context.drawImage(image, 0, 0)
      const { data } = context.getImageData(0, 0, image.naturalWidth, image.naturalHeight)
      return data.filter((value, index) => index % 4 === 3 && value > 0).length / (data.length / 4)
    })
  }

  async openExample(name: string) {
    await this.page.getByRole('region', { name: 'Examples' }).getByText(name).click()
    await expect(this.field('Project name')).toHaveValue(name)
  }

  async open(folder: string, problem: Partial<Problem> & { name: string }) {
    const path = join(folder, `${problem.name}.json`)
    const plain = {
      dimension: 2,
      norm: 2,
      units: 'mm',
      objective: 'min-container',
      container: { shape: 'ball' },
    }
    writeFileSync(path, JSON.stringify({ format: 'normnest-problem', version: 1, ...plain, ...problem }))
    await this.app.answerDialogs(path)
    await this.page.keyboard.press('Control+o')
    await expect(this.field('Project name')).toHaveValue(problem.name)
  }

  private async middle(locator: Locator): Promise<Spot> {
    const { x, y, width, height } = (await locator.boundingBox())!
    return [x + width / 2, y + height / 2]
  }

  async spotOf(locator: Locator): Promise<Spot> {
    const [x, y] = await this.middle(locator)
    const [left, top] = await this.middle(this.drawing)
    return [x - left, y - top]
  }

  /** Labels must be on. */
  copySpot(copy: number) {
    return this.spotOf(this.drawing.locator(`[data-copy="${copy}"]`))
  }

  handleSpot(label: string) {
    return this.spotOf(this.drawing.locator(`[data-handle="${label}"] :is(.grip, .tip)`))
  }

  async moveTo([x, y]: Spot, steps = 1) {
    const [left, top] = await this.middle(this.drawing)
    await this.page.mouse.move(left + x, top + y, { steps })
  }

  async clickAt(spot: Spot) {
    await this.moveTo(spot)
    await this.page.mouse.down()
    await this.page.mouse.up()
  }

  async drag(from: Spot, to: Spot, whileHeld?: () => Promise<unknown>) {
    await this.moveTo(from)
    await this.page.mouse.down()
    await this.moveTo(to, 3)
    await whileHeld?.()
    await this.page.mouse.up()
  }

  async dragBy(from: Spot, [x, y]: Spot) {
    await this.drag(from, [from[0] + x, from[1] + y])
  }

  figure(name: string) {
    return this.page.getByTestId(`figure-${name}`)
  }

  expectValidity(state: string) {
    return expect(this.page.getByTestId('validity')).toHaveAttribute('data-state', state)
  }

  private async runCount() {
    return Number(await this.page.locator('.runs .count').textContent())
  }

  /** Starts a run that ends by itself, and waits until its layout is in the history. */
  async run(start: () => Promise<unknown>, meanwhile?: () => Promise<unknown>) {
    const before = await this.runCount()
    await start()
    await meanwhile?.()
    await expect.poll(() => this.runCount(), { ...PROMPTLY, timeout: 90_000 }).toBe(before + 1)
    await expect(this.button('Solve')).toBeEnabled()
  }

  /** Stops at the first layout, or once `until` holds, so that the machine's speed does not matter. */
  async solve(until = () => expect.poll(() => this.figure('value').textContent(), PROMPTLY).toMatch(/\d/)) {
    await this.type('Time limit', '600')
    const before = await this.runCount()
    await this.run(
      () => this.click('Solve'),
      async () => {
        await expect
          .poll(async () => (await this.runCount()) > before || this.button('Stop').isVisible(), PROMPTLY)
          .toBe(true)
        await until()
        await this.page.keyboard.press('Control+.')
      },
    )
  }

  /** What the database holds of the project that was last changed, once the window calls it saved. */
  async stored(): Promise<{ problem: Problem; layout?: Layout }> {
    const isSaved = () => document.querySelector('[data-testid=save-state][data-state=saved]') !== null
    await this.page.waitForFunction(isSaved, undefined, { polling: 50 })
    const [{ id }] = await ask(this.app, 'projects:list')
    const { problem, layout } = await ask(this.app, 'projects:load', { id })
    const placements = layout && toPlacements(layout.problem, layout.arrangement)
    return { problem, layout: layout && makeLayout(problem, layout.arrangement.value, placements) }
  }

  /** The scene alone, without the handles and banners over it. */
  picture() {
    const style =
      '.overlay, .floating, .advice, .notices, .tip-box, .viewport::after { display: none !important }'
    return this.drawing.screenshot({ style })
  }

  async expectRedrawn(change: () => Promise<unknown>) {
    const before = await this.picture()
    await change()
    await expect.poll(async () => (await this.picture()).equals(before)).toBe(false)
  }
}

/** Every test also fails if the page threw, or logged an error. */
export const test = base.extend<{ start: (options?: LaunchOptions) => Promise<Editor> }>({
  async start({ launch }, use) {
    const apps: App[] = []
    await use(async (options) => {
      const app = await launch({
        size: { width: 1280, height: 720 },
        ...options,
      })
      apps.push(app)
      app.page.setDefaultTimeout(30_000)
      await app.page.getByRole('heading', { name: 'Examples' }).waitFor()
      return new Editor(app)
    })
    expect(apps.flatMap(({ errors }) => errors)).toEqual([])
  },
})
