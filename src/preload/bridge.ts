import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { Bridge } from '../ipc/channels'

/** Electron 25 has no webUtils, and puts the path on the file itself. */
function pathOf(file: File & { path?: string }): string {
  return (webUtils ? webUtils.getPathForFile(file) : file.path) ?? ''
}

const bridge: Bridge = {
  request(channel, payload) {
    // Only a real drop may name a path.
    if (typeof channel !== 'string' || (channel as string) === 'file:dropped') {
      throw new Error('The window may not use this channel.')
    }
    return ipcRenderer.invoke(channel, payload)
  },
  async drop(files) {
    // The getter throws for anything that only looks like a file.
    const nameOf = (file: File): string => Reflect.get(File.prototype, 'name', file)
    const describe = async (file: File): Promise<object> => {
      const [name, path] = [nameOf(file), pathOf(file)]
      return {
        name,
        path,
        bytes: new Uint8Array(path ? new ArrayBuffer(0) : await file.arrayBuffer()),
      }
    }
    return ipcRenderer.invoke('file:dropped', await Promise.all(files.map(describe)))
  },
  listen(event, listener) {
    const relay = (_: unknown, payload: Parameters<typeof listener>[0]): void => listener(payload)
    ipcRenderer.on(event, relay)
    return () => void ipcRenderer.off(event, relay)
  },
}

contextBridge.exposeInMainWorld('tropisite', bridge)
