import { createRequire } from 'node:module'
import { Worker, type WorkerOptions } from 'node:worker_threads'

/** Starts the bundle of `NAME.worker.ts`. The package's import map finds it from source, bundle and packaged app alike. */
export const startWorker = (name: string, options?: WorkerOptions): Worker =>
  new Worker(createRequire(import.meta.url).resolve(`#workers/${name}`), { execArgv: [], ...options })
