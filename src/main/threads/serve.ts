import { parentPort } from 'node:worker_threads'
import type { Outcome } from '../../ipc/wire'
import { attempt } from './outcome'

export type Methods = Record<string, (...args: never[]) => unknown>

export interface Call {
  id: number
  method: string
  args: never[]
}

export type Answer = { id: number; outcome: Outcome<unknown> } | { notice: unknown }

const post = (answer: Answer): void => parentPort?.postMessage(answer)

/** Tells the main thread something that it did not ask for. */
export const notify = (notice: unknown): void => post({ notice })

/** The worker's end of a `Remote`. */
export function serve(methods: Methods): void {
  parentPort?.on('message', async ({ id, method, args }: Call) =>
    post({ id, outcome: await attempt(() => methods[method](...args)) }),
  )
}
