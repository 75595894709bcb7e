import { expect, it } from 'vitest'
import { CHANNELS } from '../../src/ipc/channels'
import { fromWire, toWire } from '../../src/ipc/wire'
import { flatten } from '../../src/main/flat-layout'
import { discs, pairLayout } from '../main/samples'

it('sends each problem as text and each array as it is, and restores both', () => {
  const request = { problem: discs(3), warmStart: { ...flatten(pairLayout()), problem: discs(2) }, time: 2 }
  const sent: any = toWire(request)
  expect([sent.problem, sent.warmStart.problem]).toEqual([JSON.stringify(discs(3)), JSON.stringify(discs(2))])
  expect(sent.warmStart.arrangement.poses).toBe(request.warmStart.arrangement.poses)
  expect(fromWire(CHANNELS['solve:start'].request.parse(sent))).toEqual(request)
})
