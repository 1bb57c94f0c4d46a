/** The page is served from one private origin, and can reach nothing else. */
import { app, protocol, session } from 'electron'
import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'

const OWN_ORIGIN = 'app://tropisite'
const DEVELOPMENT_URL = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
export const PAGE_URL = `${DEVELOPMENT_URL ?? OWN_ORIGIN}/index.html`

const ASSETS = join(__dirname, '..', 'renderer')
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  // The spell checker would download its dictionaries.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false)
    created.setSpellCheckerLanguages([])
  })
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event, url) => {
      if (!DEVELOPMENT_URL || url !== PAGE_URL) event.preventDefault()
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

export function confineSession(): void {
  protocol.handle('app', serveAsset)
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_contents, _permission, decide) => decide(false))
  defaultSession.setPermissionCheckHandler(() => false)
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'] },
    ({ url }, decide) =>
      decide({ cancel: !DEVELOPMENT_URL || new URL(url).host !== new URL(DEVELOPMENT_URL).host }),
  )
}

async function serveAsset({ method, url }: Request): Promise<Response> {
  const path = join(ASSETS, new URL(url).pathname)
  const type = MEDIA_TYPES[extname(path)]
  const permitted =
    method === 'GET' && url.startsWith(`${OWN_ORIGIN}/`) && path.startsWith(ASSETS + sep) && type
  const body = permitted && (await readFile(path).catch(() => undefined))
  return body
    ? new Response(body, { headers: { 'content-type': type } })
    : new Response(null, { status: 404 })
}
