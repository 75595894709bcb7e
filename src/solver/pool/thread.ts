import { receiveMessageOnPort } from 'node:worker_threads'
import { layoutOf, type Arrangement } from '../../model/arrangement'
import { countMissing, meetsBound } from '../../model/layout'
import { densityOf } from '../../model/measures'
import { isBetter, isCounted } from '../../model/problem'
import { verifyLayout } from '../../model/verify'
import type { Assessment } from '../bounds'
import { outranks, type Candidate } from '../ranking'
import type { Budget, Results } from '../search'
import { now, type Ending, type Assignment, type WorkerMessage } from './messages'

/** What one worker's search sees of the run: its budget, and where its results go. */
export class Thread implements Budget, Results {
  /** Why the latest rejected layout was invalid. */
  lastFault?: string
  private bestKnown?: Candidate
  private goalReached?: Ending
  private hasMetBound = false
  private readonly started = now()

  constructor(
    private readonly assignment: Assignment,
    private readonly assessment: Assessment,
    private readonly send: (message: WorkerMessage) => void,
  ) {}

  /** Why the search returned. */
  ending(): Ending {
    return this.hasMetBound ? 'optimal' : (this.reasonToStop() ?? 'finished')
  }

  private reasonToStop(): Ending | undefined {
    const { counters, thread, iterations = Infinity, deadline } = this.assignment
    if (this.goalReached) return this.goalReached
    if (counters[thread] >= iterations) return 'iterations'
    return now() >= deadline ? 'time' : undefined
  }

  isOver(): boolean {
    return this.reasonToStop() !== undefined
  }

  spent(): number {
    const { counters, thread, iterations, deadline } = this.assignment
    return Math.min(
      1,
      iterations ? counters[thread] / iterations : (now() - this.started) / (deadline - this.started),
    )
  }

  countIterations(count: number): void {
    this.assignment.counters[this.assignment.thread] += count
  }

  best(): Arrangement | undefined {
    for (let mail; (mail = receiveMessageOnPort(this.assignment.inbox));)
      this.keepIfBest(mail.message as Candidate)
    return this.bestKnown?.arrangement
  }

  report(arrangement: Arrangement, usedShare = 1): boolean {
    const { problem, target, iterations } = this.assignment
    const { value, objects } = arrangement
    const { bound, misfits } = this.assessment
    const layout = layoutOf(problem, arrangement, { misfits })
    const [fault] = verifyLayout(layout, 1).faults
    if (fault) {
      this.lastFault = fault.message
      this.log(`the verifier refused a layout: ${fault.message}`)
      return false
    }
    this.best()
    const candidate = { arrangement, usedShare }
    if (!this.keepIfBest(candidate)) return true
    this.send({ kind: 'layout', candidate, density: densityOf(problem, arrangement) })
    const offcut =
      usedShare < 1 && !problem.stock
        ? `, using ${(100 * usedShare).toFixed(1)}% of the last sheet's length`
        : ''
    this.log(`a better layout: ${value}, with ${objects.length} copies${offcut}`)
    if (countMissing(problem, objects) > 0) return true
    this.hasMetBound = meetsBound(problem, value, bound)
    if (target !== undefined && !isBetter(problem.objective, target, value)) this.goalReached = 'target'
    // In a fixed container the goal stops by itself, once it has packed the last sheet toward one end.
    else if (this.hasMetBound && !isCounted(problem.objective)) this.goalReached = 'optimal'
    // A search that builds its first layouts does not look at the budget, and on a large job may go on for a minute.
    if (this.goalReached === 'target' && iterations === undefined)
      this.send({ kind: 'ended', ending: this.ending() })
    return true
  }

  reportNearMiss(scale: number): void {
    this.send({ kind: 'near-miss', scale })
  }

  log(message: string): void {
    if (this.assignment.isVerbose) this.send({ kind: 'log', message })
  }

  private keepIfBest(candidate: Candidate): boolean {
    if (this.bestKnown && !outranks(this.assignment.problem, candidate, this.bestKnown)) return false
    this.bestKnown = candidate
    return true
  }
}
