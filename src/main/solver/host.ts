import { Worker } from 'node:worker_threads'
import type { SolverUpdate } from '../../ipc/channels'
import { asksTheSame } from '../../location/goals/same-question'
import type { Change } from '../../location/model/change'
import type { Scenario } from '../../location/model/scenario'
import { isSolved, type Answer, type Solution } from '../../location/model/solution'
import { DEFAULT_TIME_LIMIT } from '../../location/solvers/search/budget'
import { failure } from '../../messages/input-error'
import type { FromWorker, Task, ToWorker } from './protocol'

const PAUSE_MILLISECONDS = 120
const LONGER_SECONDS = 3600
const NOT_REWORDED =
  'This search could not be kept, so names and shading are as they were when it ended. Search longer brings them up to date.'

/** Runs the solver's thread: one task in flight, and the latest edit wins. */
export class SolverHost {
  private readonly ticket = new Int32Array(new SharedArrayBuffer(4))
  private worker?: Worker
  private scenario?: Scenario
  private revision = 0
  /** Every revision from this one on asks the same question. */
  private askedAt = 0
  private running?: Task
  /** The time limit of a solve that waits for the running task to end. With 0, it searches no further. */
  private waiting?: number
  private latest?: SolverUpdate
  private holdsAssignments = false
  /** Whether the running search takes in edits that leave its question as it was. */
  private followsEdits = false
  /** Whether the thread still has the search that gave the latest answer. */
  private keepsSearch = false
  /** Whether the analyst has stopped the search for this question. */
  private isStopped = false
  private curveWanted = false
  private crashedOn?: number
  private timer?: NodeJS.Timeout

  constructor(
    private readonly script: string,
    private readonly emit: (update: SolverUpdate) => void,
  ) {}

  /** The answer to the scenario as it stands, if there is one yet. */
  get answer(): Answer | undefined {
    const { revision, solution, served, roads } = this.latest ?? {}
    return revision === this.revision && isSolved(solution) && served
      ? { ...solution, served, roads }
      : undefined
  }

  replace(scenario: Scenario | undefined, revision: number): void {
    Object.assign(this, { scenario, revision, latest: undefined, holdsAssignments: false })
    if (!scenario) return this.discardWorker()
    this.send({ kind: 'replace', scenario })
    this.askAnew()
  }

  change(scenario: Scenario, change: Change, revision: number): void {
    // Choosing a network's file has it read again, even if it is the same one.
    const isSame = asksTheSame(this.scenario!, scenario) && !change.fields?.network?.path
    Object.assign(this, { scenario, revision })
    this.send({ kind: 'change', change, revision })
    if (!isSame) return this.askAnew()
    // A solve that waits, or that is ending, is followed by an answer for this revision.
    if (this.waiting !== undefined) return
    const { running } = this
    if (running?.kind !== 'solve') this.answerAgain()
    else if (running.seconds > 0 && !this.isStopped && !this.followsEdits)
      this.solve(running.seconds)
  }

  searchLonger(): void {
    this.search(LONGER_SECONDS)
  }

  wantCurve(wanted: boolean): void {
    this.curveWanted = wanted
    if (this.running?.kind === 'follow-up') this.interrupt()
    else if (!this.running) this.followUpSoon()
  }

  /** A large assignment takes longer to send than to find, so it waits for the end of a drag. */
  holdAssignments(held: boolean): void {
    this.holdsAssignments = held
    const { revision, served } = this.latest ?? {}
    if (!held && revision !== undefined && served) this.emit({ revision, served })
  }

  /** Ends the search with its best answer, which then stays until the question changes. */
  stop(): void {
    if (this.waiting !== undefined) this.waiting = 0
    this.isStopped ||= this.waiting === 0 || this.running?.kind === 'solve'
    this.interrupt()
  }

  /** Whether that revision is the present one, and its answer came from another state of the network's file. */
  hasOtherRoads(revision: number, roads: string | undefined): boolean {
    const { latest } = this
    const isCurrent = revision === this.revision && latest?.revision === revision
    return isCurrent && roads !== undefined && latest.roads !== undefined && roads !== latest.roads
  }

  /** Withdraws the answer and solves again, on a new thread that reads the network's file afresh. */
  outdate(): void {
    this.discardWorker()
    this.latest = undefined
    this.emit({ revision: this.revision, isOutdated: true })
    this.askAnew()
  }

  /** The latest solution, if it is about the present question, whatever has been renamed since. */
  private get standing(): Solution | undefined {
    return this.latest && this.latest.revision >= this.askedAt ? this.latest.solution : undefined
  }

  private askAnew(): void {
    this.askedAt = this.revision
    this.search(DEFAULT_TIME_LIMIT)
  }

  /** A search that ended without its proof is not taken up again: its answer is only worded anew. */
  private answerAgain(): void {
    const status = this.standing?.status
    if (status === 'feasible' || (status === 'error' && this.isStopped)) this.solve(0)
    else this.search(DEFAULT_TIME_LIMIT)
  }

  private search(seconds: number): void {
    this.isStopped = false
    this.solve(seconds)
  }

  /** Asks the running task to end. One that does not is ended with its thread after a moment. */
  private interrupt(): void {
    if (this.running?.ticket !== Atomics.load(this.ticket, 0)) return
    Atomics.add(this.ticket, 0, 1)
    // A new thread would have to read a network's file and grow its trees again.
    const least = this.scenario?.network?.path ? 4000 : 1000
    const patience = least + (this.scenario?.demand.x.length ?? 0) / 100
    this.schedule(patience, () => this.abandon('The search was stopped before it had an answer.'))
  }

  private solve(seconds: number): void {
    this.waiting = seconds
    if (this.running) return this.interrupt()
    this.waiting = undefined
    this.followsEdits = false
    const { standing } = this
    if (seconds === 0 && standing && (!this.keepsSearch || standing.status === 'error')) {
      this.carryOver(standing)
      return this.followUpSoon()
    }
    this.start({
      kind: 'solve',
      seconds,
      revision: this.revision,
      roads: seconds === 0 && standing ? this.latest?.roads : undefined,
      ticket: Atomics.load(this.ticket, 0),
    })
  }

  /** Gives the latest solution as that of this revision, where no thread can word it anew. */
  private carryOver(standing: Solution): void {
    const { latest, revision } = this
    const solution =
      isSolved(standing) && latest?.revision !== revision
        ? { ...standing, warnings: [...new Set([...standing.warnings, NOT_REWORDED])] }
        : standing
    this.report({ ...latest, revision, solution, searching: false })
  }

  /** A follow-up brings its solution along, so that a new thread can take it up. */
  private followUpSoon(): void {
    const { revision, roads, solution } = this.latest ?? {}
    if (revision !== this.revision || !solution || solution.status === 'error') return
    this.schedule(PAUSE_MILLISECONDS, () =>
      this.start({
        kind: 'follow-up',
        solution,
        curve: this.curveWanted,
        revision,
        roads,
        ticket: Atomics.load(this.ticket, 0),
      }),
    )
  }

  private start(task: Task): void {
    clearTimeout(this.timer)
    if (!this.scenario) return
    if (!this.worker) this.spawn(this.scenario)
    this.running = task
    this.send(task)
  }

  private spawn(scenario: Scenario): void {
    const worker = new Worker(this.script, { workerData: this.ticket })
    this.worker = worker
    let cause = 'its thread ended'
    worker.on('message', (message: FromWorker) => worker === this.worker && this.receive(message))
    worker.on('error', (error: Error) => (cause = error.message))
    worker.on('exit', () => worker === this.worker && this.recover(cause))
    worker.unref()
    this.send({ kind: 'replace', scenario })
  }

  private receive({ update, done, followsEdits, isOutdated }: FromWorker): void {
    if (isOutdated) return this.outdate()
    if (update?.solution) {
      this.followsEdits = followsEdits === true
      this.keepsSearch = true
    }
    // A search that an edit cut short has nothing to say about being cut short.
    const superseded = this.waiting !== undefined && update?.solution?.status === 'error'
    if (update && !superseded)
      this.report(
        this.waiting === undefined || !update.solution ? update : { ...update, searching: true },
      )
    if (!done || !this.running) return
    const { kind, ticket } = this.running
    this.running = undefined
    clearTimeout(this.timer)
    if (this.waiting !== undefined) this.solve(this.waiting)
    else if (kind === 'solve' && update?.revision !== this.revision) this.answerAgain()
    else if (kind === 'solve' || ticket !== Atomics.load(this.ticket, 0)) this.followUpSoon()
  }

  /** A crash is retried once, in case the scenario was not its cause. */
  private recover(cause: string): void {
    const { running, revision } = this
    const isRepeat = this.crashedOn === revision
    this.crashedOn = revision
    if (!isRepeat && running?.kind === 'solve') this.waiting ??= running.seconds
    const retriesFollowUp = !isRepeat || running?.kind !== 'follow-up'
    this.abandon(
      `The solver failed (${cause}). Your scenario is unharmed, and the next edit solves it again.`,
      retriesFollowUp,
    )
  }

  /** Ends the thread. Whatever the window was waiting for is started again, or reported as ended. */
  private abandon(message: string, followsUp = true): void {
    const { running, waiting, revision, standing } = this
    this.discardWorker()
    if (waiting !== undefined) return this.solve(waiting)
    if (running?.kind === 'solve') {
      if (standing && (this.answer || standing.status === 'feasible')) this.carryOver(standing)
      else this.report({ revision, solution: failure(message), searching: false })
    }
    if (followsUp) this.followUpSoon()
    else this.report({ revision, curve: { points: [], state: 'failed' } })
  }

  private discardWorker(): void {
    clearTimeout(this.timer)
    void this.worker?.terminate()
    this.worker = this.running = this.waiting = undefined
    this.followsEdits = this.keepsSearch = false
  }

  private report(received: SolverUpdate): void {
    const update = this.isStopped ? wordedAsStopped(received) : received
    if (update.solution) this.latest = update
    this.emit(this.holdsAssignments ? { ...update, served: undefined } : update)
  }

  private send(message: ToWorker): void {
    this.worker?.postMessage(message)
  }

  private schedule(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(action, milliseconds)
  }
}

/** The core words the end of its budget as time running out, whatever ended it, and scripts read that text. */
function wordedAsStopped(update: SolverUpdate): SolverUpdate {
  const { solution } = update
  if (!isSolved(solution)) return update
  const warnings = solution.warnings.map((warning) =>
    warning.replace(/^Time ran out/, 'The search was stopped'),
  )
  return { ...update, solution: { ...solution, warnings } }
}
