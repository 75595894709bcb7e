import type { Worker } from 'node:worker_threads'
import { DesktopError, unwrap, type Failure, type Outcome } from '../../ipc/wire'
import { startWorker } from '../../solver/pool/start-worker'
import type { Answer, Methods } from './serve'

interface Options<Notice> {
  workerData?: unknown
  onNotice?: (notice: Notice) => void
}

/** Calls the methods of a worker thread. It starts on the first call, and again on the first after a crash. */
export class Remote<Api extends Methods, Notice = never> {
  private worker?: Worker
  private readonly waiting = new Map<number, (outcome: Outcome<unknown>) => void>()
  private nextId = 0

  constructor(
    private readonly name: string,
    private readonly options: Options<Notice> = {},
  ) {}

  async call<Method extends keyof Api>(
    method: Method,
    ...args: Parameters<Api[Method]>
  ): Promise<Awaited<ReturnType<Api[Method]>>> {
    const id = this.nextId++
    ;(this.worker ??= this.start()).postMessage({ id, method, args })
    const outcome = await new Promise<Outcome<unknown>>((resolve) => this.waiting.set(id, resolve))
    return unwrap(outcome) as Awaited<ReturnType<Api[Method]>>
  }

  /** Ends the thread, whatever it is doing. Calls that are waiting reject as cancelled. */
  async stop(): Promise<void> {
    const { worker } = this
    this.abandon(new DesktopError('cancelled', 'Cancelled'))
    await worker?.terminate()
  }

  private start(): Worker {
    const worker = startWorker(this.name, { workerData: this.options.workerData })
    const crashed = (cause: string): void => {
      if (worker === this.worker)
        this.abandon(new DesktopError('failed', `A worker thread crashed: ${cause}`))
    }
    worker.on('error', (error: Error) => crashed(error.message))
    worker.on('exit', (code) => crashed(`it ended with code ${code}`))
    worker.on('message', (answer: Answer) => {
      if (worker !== this.worker) return
      if ('notice' in answer) return this.options.onNotice?.(answer.notice as Notice)
      this.waiting.get(answer.id)?.(answer.outcome)
      this.waiting.delete(answer.id)
    })
    return worker
  }

  private abandon(failure: Failure): void {
    this.worker = undefined
    for (const resolve of this.waiting.values()) resolve({ failure })
    this.waiting.clear()
  }
}
