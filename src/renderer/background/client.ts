import type { Answer, Jobs, Order } from './jobs'

const workers = new Map<keyof Jobs, Worker>()
const waiting = new Map<number, (answer: Answer) => void>()
let lastId = 0

/** Each kind of job has its own worker, so that a row of thumbnails never delays a verdict. */
function workerFor(job: keyof Jobs): Worker {
  const known = workers.get(job)
  if (known) return known
  const worker = new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module', name: job })
  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
    waiting.get(data.id)?.(data)
    waiting.delete(data.id)
  })
  workers.set(job, worker)
  return worker
}

export function inBackground<Job extends keyof Jobs>(
  job: Job,
  ...inputs: Parameters<Jobs[Job]>
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, (answer) =>
      'error' in answer
        ? reject(new Error(answer.error))
        : resolve(answer.value as Awaited<ReturnType<Jobs[Job]>>),
    )
    workerFor(job).postMessage({ id: lastId, job, inputs } satisfies Order)
  })
}

/** Runs one task at a time. Of those that are asked for meanwhile, only the last is run. */
export function latestOnly(onError: (error: unknown) => void): (task: () => Promise<void>) => void {
  let next: (() => Promise<void>) | undefined
  let isBusy = false
  const drain = async (): Promise<void> => {
    isBusy = true
    for (let task = next; task; task = next) {
      next = undefined
      await task().catch(onError)
    }
    isBusy = false
  }
  return (task) => {
    next = task
    if (!isBusy) void drain()
  }
}
