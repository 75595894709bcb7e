import { useSyncExternalStore } from 'react'

interface Source {
  subscribe(listener: () => void): () => void
}

export interface Derived<Value> extends Source {
  get(): Value
}

/** A value that is computed from stores, again only when one of its inputs has changed. */
export function derive<const Inputs extends unknown[], Value>(
  sources: Source[],
  read: () => Inputs,
  compute: (...inputs: Inputs) => Value,
): Derived<Value> {
  let last: { inputs: Inputs; value: Value } | undefined
  return {
    get() {
      const inputs = read()
      if (!last || last.inputs.some((input, index) => !Object.is(input, inputs[index])))
        last = { inputs, value: compute(...inputs) }
      return last.value
    },
    subscribe(listener) {
      const stops = sources.map((source) => source.subscribe(() => listener()))
      return () => stops.forEach((stop) => stop())
    },
  }
}

export const useDerived = <Value>({ subscribe, get }: Derived<Value>): Value =>
  useSyncExternalStore(subscribe, get)
