import { useEffect, useState } from 'react'
import { complain, messageOf } from '../state/notices'
import { latestOnly } from './client'

/** The result of the latest `work` that has finished. The one before it stays meanwhile, so nothing flickers. */
export function useLatest<Value>(work: () => Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>()
  const [run] = useState(() =>
    latestOnly((error) => complain(`A picture could not be drawn: ${messageOf(error)}`)),
  )
  useEffect(() => run(async () => setValue(await work())), [run, work])
  return value
}
