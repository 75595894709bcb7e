import { parentPort } from 'node:worker_threads'
import loadHighs from 'highs'
import type { ProofMessage, ProofOrder } from './messages'
import { Proof } from './proof'

const REPORT_MILLISECONDS = 100

const send = (message: ProofMessage): void => parentPort?.postMessage(message)

/** It runs until the proof is finished, or the thread is ended from outside. */
async function work({ problem, largestValue, goal, bestValue }: ProofOrder): Promise<void> {
  const proof = new Proof(await loadHighs(), problem, largestValue)
  if (goal !== undefined) proof.cutOffAt(goal)
  let reported = performance.now()
  while (!proof.isFinished()) {
    if (!Number.isNaN(bestValue[0])) proof.noteLayout(bestValue[0])
    const candidate = proof.step()
    if (candidate) send({ kind: 'candidate', candidate })
    if (performance.now() - reported < REPORT_MILLISECONDS) continue
    reported = performance.now()
    send({ kind: 'bound', value: proof.bound(), isFinal: false })
  }
  send({ kind: 'bound', value: proof.bound(), isFinal: true })
}

parentPort?.once('message', (order: ProofOrder) => void work(order))
