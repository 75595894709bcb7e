import { ipcMain } from 'electron'
import { REQUEST } from '../ipc/bridge'
import { CHANNELS, type ChannelName, type Reply, type Request } from '../ipc/channels'
import { DesktopError } from '../ipc/wire'
import { InputError } from '../model/input-error'
import { placeOf } from '../model/schema/explain'
import type { Desktop } from './desktop'
import { isOurs } from './security'
import { attempt } from './threads/outcome'

/** The handlers of all channels whose names begin with `Group`. */
export type Handlers<Group extends string = string> = {
  [Name in ChannelName & `${Group}:${string}`]: (request: Request<Name>) => Reply<Name> | Promise<Reply<Name>>
}

const isChannel = (name: unknown): name is ChannelName =>
  typeof name === 'string' && Object.hasOwn(CHANNELS, name)

/** Answers only the app's own page, on the listed channels, when the request has its channel's form. */
export function answerRequests({ window }: Desktop, handlers: Handlers): void {
  ipcMain.handle(REQUEST, ({ senderFrame }, name: unknown, request: unknown) =>
    attempt(() => {
      if (senderFrame !== window.webContents.mainFrame || !isOurs(senderFrame.url))
        throw new DesktopError('failed', 'Only the app’s own page may ask.')
      if (!isChannel(name)) throw new DesktopError('failed', 'There is no such channel.')
      const { data, error } = CHANNELS[name].request.safeParse(request)
      if (!error) return handlers[name](data as never) as unknown
      throw new InputError(
        error.issues.map(({ path, message }) => ({ place: `${placeOf(path) || name}:`, cause: message })),
      )
    }),
  )
}
