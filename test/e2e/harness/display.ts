import { spawn } from 'node:child_process'
import { once } from 'node:events'

let started: Promise<Record<string, string>> | undefined

async function startXvfb() {
  const options = ['-displayfd', '1', '-screen', '0', '2048x1280x24', '-nolisten', 'tcp', '-noreset']
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] })
  process.on('exit', () => server.kill())
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
  if (server.exitCode !== null) throw new Error('Xvfb did not start')
  server.unref()
  ;(server.stdout as any).unref()
  return { DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: '', XDG_SESSION_TYPE: 'x11' }
}

/** The environment of a screen of the tests' own. It lasts as long as this process. */
export const virtualDisplay = async () => (process.platform === 'linux' ? (started ??= startXvfb()) : {})
