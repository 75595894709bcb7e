// Stands between the main thread and the solver's pool, as checking and copying a large problem takes time.
import type { SolveRequest } from '../../ipc/types'
import { notify, serve } from '../threads/serve'
import { runSolver } from './solving'

const stopping = new AbortController()

const methods = {
  solve: (request: SolveRequest) => runSolver(request, stopping.signal, notify),
  stop: () => stopping.abort(),
}

export type SolveJob = typeof methods
serve(methods)
