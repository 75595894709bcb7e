import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { cached } from '../../scripts/fallback/cache.js'
import { checkHash, VERSION } from '../../scripts/fallback/electron.js'
import { withFallback } from '../../scripts/fallback/index.js'
import { loadLayout, verify } from '../../src/api'

let folder: string

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'normnest-test-'))
  vi.stubEnv('NORMNEST_CACHE', folder)
})

afterEach(() => {
  rmSync(folder, { recursive: true })
  vi.unstubAllEnvs()
})

describe('the cache', () => {
  const writing = (text: string) => async (_: string, result: string) =>
    writeFileSync(join(result, 'file'), text)

  it('gives two runs that race the same whole folder', async () => {
    const paths = await Promise.all([cached('thing', writing('first')), cached('thing', writing('second'))])
    expect(paths.map((path) => readFileSync(join(path, 'file'), 'utf8'))).toEqual(['first', 'first'])
    expect(readdirSync(folder)).toEqual(['thing'])
  })

  it('keeps nothing of a step that failed', async () => {
    await expect(cached('thing', () => Promise.reject(new Error('cut off')))).rejects.toThrow('cut off')
    expect(readdirSync(folder)).toEqual([])
  })
})

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('the choice of Electron', () => {
  const blocked = () => vi.fn(() => Promise.reject(new Error('no route')))
  const choose = async (setting: string, installed: string | undefined, download: () => Promise<string>) => {
    await cached(`electron-${VERSION}`, async () => undefined)
    vi.stubEnv('NORMNEST_FALLBACK', setting)
    return (await withFallback(installed, download)).startsWith(folder) ? 'fallback' : 'official'
  }

  it('prefers the official one', async () => {
    expect(await choose('', undefined, async () => '/electron')).toBe('official')
    expect(await choose('', '/electron', blocked())).toBe('official')
  })

  it('falls back when the download fails, and does not wait for it again at the next start', async () => {
    const download = blocked()
    expect(await choose('', undefined, download)).toBe('fallback')
    expect(await choose('', undefined, download)).toBe('fallback')
    expect(download).toHaveBeenCalledOnce()
  })

  it('obeys NORMNEST_FALLBACK', async () => {
    expect(await choose('always', '/electron', blocked())).toBe('fallback')
    await expect(choose('never', undefined, blocked())).rejects.toThrow('no route')
    await expect(choose('yes', undefined, blocked())).rejects.toThrow('must be auto, always or never')
  })

  it('refuses a fallback with another hash', () => {
    expect(() => checkHash(Buffer.from('something else'))).toThrow('expected hash')
  })
})

describe.runIf(process.platform === 'linux')('the launcher without a display', () => {
  const normnest = (...args: string[]) =>
    spawnSync(process.execPath, [resolve('bin/normnest.js'), ...args], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' },
    })

  it('says so, solves an example, and writes its layout and picture', async () => {
    const { status, stderr } = normnest()
    expect({ status, stderr }).toMatchObject({ status: 0, stderr: expect.stringContaining('no display') })
    expect(verify(await loadLayout(join(folder, 'normnest-example.json'))).valid).toBe(true)
    expect(readFileSync(join(folder, 'normnest-example.svg'), 'utf8')).toContain('<svg')
  })

  it('names a file that is not there', () => {
    expect(normnest('plate.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('plate.json') })
    expect(existsSync(join(folder, 'normnest-example.json'))).toBe(false)
  })
})
