import { contextBridge, ipcRenderer } from 'electron'
import { EVENT, REQUEST, type Bridge } from '../ipc/bridge'

ipcRenderer.setMaxListeners(0)

const bridge: Bridge = {
  request: (name, request) => ipcRenderer.invoke(REQUEST, name, request),
  listen(name, listener) {
    // Electron's own event stays here: it would hand the page all of ipcRenderer.
    const forward = (_: unknown, sent: string, event: Parameters<typeof listener>[0]): void => {
      if (sent === name) listener(event)
    }
    ipcRenderer.on(EVENT, forward)
    return () => void ipcRenderer.off(EVENT, forward)
  },
}

contextBridge.exposeInMainWorld('normnest', bridge)
