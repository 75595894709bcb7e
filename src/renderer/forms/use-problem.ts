import type { Problem } from '../../model/problem'
import { edit, useDocument } from '../state/document'

export const useProblem = (): Problem => useDocument(({ problem }) => problem)

/** Makes a field's `onChange`: each value becomes one step of the history. */
export const setter =
  <Value>(label: string, change: (draft: Problem, value: Value) => unknown) =>
  (value: Value): void =>
    edit({ label, problem: (draft) => change(draft, value) })
