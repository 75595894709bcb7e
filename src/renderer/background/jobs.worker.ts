import { JOBS, type Answer, type Order } from './jobs'

addEventListener('message', async ({ data: { id, job, inputs } }: MessageEvent<Order>) => {
  try {
    const value = await (JOBS[job] as (...inputs: unknown[]) => unknown)(...inputs)
    postMessage({ id, value } satisfies Answer)
  } catch (error) {
    postMessage({ id, error: error instanceof Error ? error.message : String(error) } satisfies Answer)
  }
})
