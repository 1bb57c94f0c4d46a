/** The app without its pixels: the real page state, IPC handlers, workspace, threads and files. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, vi } from 'vitest'
import { desktop } from './desktop'
import '../../src/preload/bridge'
import { FileActions } from '../../src/main/files/actions'
import { Importer } from '../../src/main/files/importer'
import { NetworkReader } from '../../src/main/files/networks'
import { registerHandlers } from '../../src/main/handlers'
import { AppMenu } from '../../src/main/menu'
import { AppWindow } from '../../src/main/window'
import { Workspace } from '../../src/main/workspace'
import { ask } from '../../src/renderer/bridge'
import { connect } from '../../src/renderer/connect'
import { useAnswer } from '../../src/renderer/state/answer'
import { useDocument } from '../../src/renderer/state/document'
import { useNotices } from '../../src/renderer/state/notices'

vi.mock('electron', async () => (await import('./desktop')).electron)
// The threads' scripts exist only as they are built.
vi.mock('node:worker_threads', async (original) => {
  const threads = await original<typeof import('node:worker_threads')>()
  const path = await import('node:path')
  class Worker extends threads.Worker {
    constructor(script, options) {
      super(path.resolve('out/main', path.basename(script)), options)
    }
  }
  return { ...threads, Worker }
})

const appWindow = new AppWindow()
export const workspace = new Workspace(appWindow)
const importer = new Importer(appWindow, workspace)
const networks = new NetworkReader(appWindow, workspace)
const files = new FileActions(appWindow, workspace, importer, networks)
const menu = new AppMenu(appWindow, workspace, files)
registerHandlers({ window: appWindow, workspace, importer, networks, files, menu })
connect()

afterAll(async () => {
  workspace.open(undefined)
  await workspace.settings.stored
  rmSync(desktop.folder, { recursive: true })
})

export const pathOf = (name) => join(desktop.folder, name)
export const notices = () => useNotices.getState().notices.map(({ text }) => text)

export function write(name, content) {
  const isBytes = typeof content === 'string' || content instanceof Uint8Array
  writeFileSync(pathOf(name), isBytes ? content : JSON.stringify(content))
  return pathOf(name)
}

export const until = (isDone) => vi.waitUntil(isDone, { timeout: 90_000, interval: 2 })

/** Waits until the page has had a reply to all that it asked. */
export async function quiet() {
  do await new Promise((resolve) => setTimeout(resolve, 2))
  while (desktop.pending > 0)
}

/** Makes a request whose file dialog is answered with `path`. */
export async function choosing(path, channel, payload?) {
  desktop.chosenPath = path
  const reply = await ask(channel, payload)
  await quiet()
  return reply
}

export const open = (path) => choosing(path, 'file:act', { kind: 'open' })
export const openScenario = (document) => open(write('opened.tropisite', document))

export async function save(name = 'saved.tropisite') {
  await choosing(pathOf(name), 'file:act', { kind: 'save-as' })
  return JSON.parse(readFileSync(pathOf(name), 'utf8'))
}

/** Chooses a file to add to the scenario, and waits for its preview. */
export async function previewImport(text, options = {}) {
  await choosing(write('import.csv', text), 'file:act', { kind: 'import' })
  return ask('import:preview', { options, mode: 'add' })
}

/** The solution that the page shows as current, once no search goes on. */
export async function settled() {
  await quiet()
  await until(() => {
    const { revision, searching } = useAnswer.getState()
    return revision === useDocument.getState().revision && !searching
  })
  return useAnswer.getState().solution
}
