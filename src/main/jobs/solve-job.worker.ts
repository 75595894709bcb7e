// Stands between the main thread and the solver's pool, as checking and copying a large problem takes time.
import type { FitRequest, SolveRequest } from '../../ipc/types'
import { notify, serve } from '../threads/serve'
import { askFit, runSolver } from './solving'

const stopping = new AbortController()

const methods = {
  solve: (request: SolveRequest) => runSolver(request, stopping.signal, notify),
  fit: (request: FitRequest) => askFit(request, stopping.signal),
  stop: () => stopping.abort(),
}

export type SolveJob = typeof methods
serve(methods)
