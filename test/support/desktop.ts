/**
 * What Electron and the browser give the app, so that its main process, its preload script and its
 * page's state run together in one test. Messages are cloned and arrive later, as they do over IPC.
 */
import { EventEmitter } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'

export const desktop = {
  folder: mkdtempSync(join(tmpdir(), 'tropisite-')),
  /** What the next file dialog gives. */
  chosenPath: '',
  /** How many requests of the page have yet to be answered. */
  pending: 0,
}

const handlers = new Map()
const toPage = new EventEmitter()
const senderFrame = { url: '' }
const ignore = () => {}

const webContents = Object.assign(new EventEmitter(), {
  send(event, payload) {
    const copy = structuredClone(payload)
    setImmediate(() => toPage.emit(event, {}, copy))
  },
})

class BrowserWindow extends EventEmitter {
  webContents = webContents
  loadURL = (url) => (senderFrame.url = url)
  isDestroyed = () => false
  setTitle = ignore
  setDocumentEdited = ignore
}

async function invoke(channel, payload) {
  const copy = structuredClone(payload)
  desktop.pending++
  await nextTurn()
  const reply = await handlers.get(channel)({ sender: webContents, senderFrame }, copy)
  await nextTurn()
  desktop.pending--
  return structuredClone(reply)
}

export const electron = {
  app: { isPackaged: true, getPath: () => desktop.folder, addRecentDocument: ignore },
  BrowserWindow,
  contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
  dialog: {
    showOpenDialog: async () => ({ filePaths: [desktop.chosenPath] }),
    showSaveDialog: async () => ({ filePath: desktop.chosenPath }),
    showMessageBox: async (_, { buttons }) => ({ response: buttons.indexOf('Don’t Save') }),
  },
  ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
  ipcRenderer: { invoke, on: toPage.on.bind(toPage), off: toPage.off.bind(toPage) },
  Menu: { buildFromTemplate: ignore, setApplicationMenu: ignore },
  nativeTheme: {},
  screen: { getPrimaryDisplay: () => ({ workAreaSize: { width: 1360, height: 860 } }) },
}

process.env.TROPISITE_CACHE = join(desktop.folder, 'cache')
Object.assign(globalThis, {
  window: Object.assign(new EventTarget(), { matchMedia: () => new EventTarget() }),
  document: { documentElement: { dataset: {} }, querySelector: () => null },
  requestAnimationFrame: setImmediate,
})
