import { listen } from '../../ipc/client'
import type { RunProgress, RunResult } from '../../ipc/types'
import type { Plain } from '../../ipc/wire'
import { useRuns, type SolveSettings } from '../state/run'

export type Finished = Plain<RunResult>

/** Passes on the progress of one run, and resolves when it has ended. */
export function followRun(runId: string, onProgress?: (progress: RunProgress) => void): Promise<Finished> {
  return new Promise((resolve) => {
    const stops = [
      listen('solve:progress', (progress) => progress.runId === runId && onProgress?.(progress)),
      listen('solve:done', (result) => {
        if (result.runId !== runId) return
        stops.forEach((stop) => stop())
        resolve(result)
      }),
    ]
  })
}

/** Without a seed of the user's, solving again tries something new. The history keeps the one drawn. */
export function runSettings(): SolveSettings & { seed: number } {
  const { settings } = useRuns.getState()
  return { ...settings, seed: settings.seed ?? 1 + Math.floor(Math.random() * 99_999) }
}
