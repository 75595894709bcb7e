import type { ChannelName, Events, Reply, Request } from './channels'
import type { Outcome } from './wire'

/** Every request, and every event, passes through one of these two, with its name. */
export const REQUEST = 'normnest:request'
export const EVENT = 'normnest:event'

/** What the preload script gives the window. `client.ts` is the comfortable way to use it. */
export interface Bridge {
  request<Name extends ChannelName>(name: Name, request: Request<Name>): Promise<Outcome<Reply<Name>>>
  /** Returns the function that stops listening. */
  listen<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void
}

declare global {
  interface Window {
    normnest: Bridge
  }
}
