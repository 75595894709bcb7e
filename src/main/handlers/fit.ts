import type { SolveJob } from '../jobs/solve-job.worker'
import type { Handlers } from '../requests'
import { Remote } from '../threads/remote'

export function fitHandlers(): Handlers<'fit'> {
  let latest: Remote<SolveJob> | undefined
  // The question may be answered, and its thread ended, before this arrives.
  const stop = (): void => void latest?.call('stop').catch(() => undefined)
  return {
    'fit:stop': stop,
    async 'fit:ask'(request) {
      stop()
      const job = (latest = new Remote<SolveJob>('solve-job'))
      try {
        return await job.call('fit', request)
      } finally {
        if (latest === job) latest = undefined
        void job.stop()
      }
    },
  }
}
