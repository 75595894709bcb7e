import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const LAUNCHER = fileURLToPath(new URL('../../bin/normnest.js', import.meta.url))

/** A folder of these files, removed after the test, in which the built command line runs. */
export function workshop(files: Record<string, object | string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'normnest-cli-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const write = (name, content) =>
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  for (const [name, content] of Object.entries(files)) write(name, content)
  const start = (program: string, args: string[]) => {
    const child = spawn(program, args, {
      cwd: folder,
      env: { ...process.env, TERM: 'xterm', TMPDIR: folder },
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    const output = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (output[stream] += text))
    const done = new Promise<typeof output & { code: number | null }>((resolve) =>
      child.on('close', (code) => resolve({ ...output, code })),
    )
    return { child, output, done }
  }
  const begin = (line: string) => start(process.execPath, [LAUNCHER, ...line.split(' ')])
  return {
    folder,
    write,
    start,
    begin,
    run: (line: string) => begin(line).done,
    read: (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')),
  }
}
