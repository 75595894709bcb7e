import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { app, protocol, session } from 'electron'

const ORIGIN = 'app://normnest'
export const PAGE = `${ORIGIN}/index.html`

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  // Radix positions its menus with style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

export const isOurs = (url: string): boolean => url.startsWith(`${ORIGIN}/`)

/** Must come before the app is ready. */
export function hardenProcess(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }])
  // Chromium's own services pass by the session's request filter, so no name resolves at all.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', (created) => {
    // On Linux the spell checker downloads its dictionaries.
    created.setSpellCheckerEnabled(false)
    created.setSpellCheckerLanguages([])
  })
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-frame-navigate', (event) => event.url === PAGE || event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
  })
}

async function serveFile(folder: string, url: string): Promise<Response> {
  // The URL's parser has resolved every "..", and nothing is decoded here, so the path stays in the folder.
  const { pathname } = new URL(url)
  const type = isOurs(url) && /^[\w/.-]+$/.test(pathname) && MEDIA_TYPES[extname(pathname)]
  const content = type && (await readFile(join(folder, pathname)).catch(() => undefined))
  if (!content) return new Response(null, { status: 404 })
  return new Response(new Uint8Array(content), {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': CONTENT_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  })
}

/** Serves the built page from `folder`, and closes every other way in or out. */
export function hardenSession(folder: string): void {
  const { defaultSession } = session
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write'
  protocol.handle('app', ({ url }) => serveFile(folder, url))
  protocol.handle('file', () => new Response(null, { status: 404 }))
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !isOurs(url) && !/^(data|blob):/.test(url) }),
  )
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)))
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission))
  defaultSession.on('will-download', (event) => event.preventDefault())
}
