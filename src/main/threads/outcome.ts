import { DesktopError, type Failure, type Outcome } from '../../ipc/wire'
import { InputError } from '../../model/input-error'

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message, issues: error.issues }
  if (error instanceof DesktopError) return { kind: error.kind, message: error.message, issues: error.issues }
  console.error(error)
  return { kind: 'failed', message: error instanceof Error ? error.message : String(error), issues: [] }
}

/** Never rejects: an error loses its fields on the way to another thread or process, and a failure does not. */
export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() }
  } catch (error) {
    return { failure: toFailure(error) }
  }
}
