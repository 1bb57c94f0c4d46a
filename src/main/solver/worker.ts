/** A solver's thread. It keeps its own copy of the scenario, so that a drag sends only a change. */
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import { loadResources } from '../../disk/resources'
import { traceCurve } from '../../location/explain/curve'
import { isWorthPricing, priceRules } from '../../location/explain/rule-costs'
import { runnersUpOf } from '../../location/explain/runners-up'
import { trySite } from '../../location/explain/trial'
import { countOf } from '../../location/goals/goal-effects'
import { asksTheSame } from '../../location/goals/same-question'
import { applyChange } from '../../location/model/change'
import type { Scenario } from '../../location/model/scenario'
import { isSolved, type CurvePoint } from '../../location/model/solution'
import { objectiveOf } from '../../location/objectives/objective-of'
import { positionsOf } from '../../location/problem/assignment'
import {
  problemOf,
  type LocationProblem,
  type Resources,
} from '../../location/problem/location-problem'
import type { SearchAids } from '../../location/problem/search-aids'
import { solveLocation, withoutAssignment } from '../../location/solve'
import type { Finding, Found } from '../../location/solvers/objective'
import { Budget, DEFAULT_TIME_LIMIT } from '../../location/solvers/search/budget'
import { asFailure } from '../../messages/input-error'
import { startImprover } from '../../threads/improver-thread'
import type { FromWorker, Inquiry, InquiryReply, Sync, Task, ToWorker } from './protocol'

const currentTicket = workerData as Int32Array
const aids: SearchAids<LocationProblem> = {
  startImprover,
  keepsSearch: true,
  isOnHold: () => isOnHold,
  followEdits,
}
let scenario: Scenario
let isOnHold = false
let resources: Resources = {}
/** The solve that is running, with the revision and the network's file that its answers are about. */
let solving: { revision: number; roads?: string; followsEdits: boolean }
/** Inquiries are answered in the order that they come. */
let replied = Promise.resolve()
let problem: LocationProblem | undefined
/** The bars of the chart by number, with the problem that they were worked out for. */
let curve: { problem: LocationProblem; points: Map<number, CurvePoint> } | undefined

function post(message: FromWorker | InquiryReply, handedOver?: ArrayBuffer[]): void {
  parentPort!.postMessage(message, handedOver)
}

function budgetFor({ ticket }: Task, seconds: number): Budget {
  return new Budget(seconds, () => Atomics.load(currentTicket, 0) !== ticket)
}

/** For the scenario as it is when this is called, though more edits may come while a file is read. */
async function currentProblem(): Promise<LocationProblem> {
  const wanted = scenario
  resources = { ...(await loadResources(wanted)), aids }
  if (problem?.scenario !== wanted || problem.roads !== resources.roads)
    problem = problemOf(wanted, problem, resources)
  return problem
}

/** The assignment's columns are handed over, not copied. */
function report(finding: Finding, searching: boolean): void {
  const served = isSolved(finding) ? finding.assign() : undefined
  const solution = withoutAssignment(finding)
  const { revision, roads, followsEdits } = solving
  post(
    { update: { revision, roads, solution, served, searching }, done: !searching, followsEdits },
    served && ([served.facility.buffer, served.distance.buffer] as ArrayBuffer[]),
  )
}

async function solve(task: Task & { kind: 'solve' }): Promise<void> {
  solving = { revision: task.revision, followsEdits: false }
  try {
    const onProgress = (found: Found): void => report(found, true)
    const current = await currentProblem()
    solving.roads = current.roads?.fingerprint
    if (task.roads && task.roads !== solving.roads) return post({ done: true, isOutdated: true })
    isOnHold = task.seconds === 0
    let finding = await solveLocation(
      current,
      budgetFor(task, task.seconds || DEFAULT_TIME_LIMIT),
      onProgress,
    )
    // The search is kept, so this only words its answer and warnings for the scenario as it now is.
    isOnHold = true
    if (solving.revision !== task.revision)
      finding = await solveLocation(problem!, budgetFor(task, DEFAULT_TIME_LIMIT))
    report(finding, false)
  } catch (error) {
    report(asFailure(error), false)
  }
}

/** Takes in edits in the middle of a search, for as long as they cannot change its answer. */
function followEdits(): LocationProblem | undefined {
  solving.followsEdits = true
  let followed: LocationProblem | undefined
  for (
    let next = receiveMessageOnPort(parentPort!);
    next;
    next = receiveMessageOnPort(parentPort!)
  ) {
    const message = next.message as Sync
    sync(message)
    if (message.kind === 'replace' || !asksTheSame(problem!.scenario, scenario)) continue
    solving.revision = message.revision
    followed = problem = problemOf(scenario, problem, resources)
  }
  return followed
}

async function answer(inquiry: Inquiry): Promise<InquiryReply> {
  try {
    const current = await currentProblem()
    const roads = current.roads?.fingerprint
    if (inquiry.kind === 'roads') return { roads }
    const positions = positionsOf(current, inquiry.facilities)
    if (inquiry.kind === 'route') {
      const from = positions.at(inquiry.facility)
      return {
        roads,
        route:
          from && inquiry.point < current.demand.u.length
            ? current.ruler.route?.(inquiry.point, from)
            : undefined,
      }
    }
    const placed = positions.slice(0, inquiry.facilities.length)
    return { roads, trial: trySite(objectiveOf(current.scenario), current, placed, inquiry.at) }
  } catch (error) {
    // A scenario that cannot be measured has nothing to tell, and its answer says why.
    asFailure(error)
    return {}
  }
}

/** What takes further solves, and can wait until the analyst pauses. */
async function followUp(task: Task & { kind: 'follow-up' }): Promise<void> {
  const { revision, solution } = task
  const budget = budgetFor(task, Infinity)
  const solved = await currentProblem().catch((error: unknown) => void asFailure(error))
  if (!solved || solved.roads?.fingerprint !== task.roads)
    return post({ done: true, isOutdated: true })
  const objective = objectiveOf(solved.scenario)
  const runnersUp = isSolved(solution) && runnersUpOf(objective, solved, solution, budget)
  if (runnersUp) post({ update: { revision, runnersUp }, done: false })
  if (isSolved(solution) && isWorthPricing(solution)) {
    const ruleCosts = await priceRules(objective, solved, solution, budget)
    if (budget.secondsLeft > 0) post({ update: { revision, ruleCosts }, done: false })
  }
  if (task.curve) {
    const count = countOf(solved.scenario, isSolved(solution) ? solution : undefined)
    await traceCurve(objective, solved, count, knownBars(solved), budget, (points, complete) =>
      post({
        update: { revision, curve: { points, state: complete ? 'complete' : 'working' } },
        done: false,
      }),
    )
  }
  post({ done: true })
}

/** A plan behind a rule's cost or a bar has failed its check, which casts doubt on the answer too. */
function withdraw({ revision }: Task, error: unknown): void {
  post({ update: { revision, solution: asFailure(error), searching: false }, done: true })
}

/** They hold for any number of facilities, and for nothing else that differs. */
function knownBars(current: LocationProblem): Map<number, CurvePoint> {
  const { place } = current.scenario
  const holds =
    curve &&
    curve.problem.roads === current.roads &&
    asksTheSame({ ...curve.problem.scenario, place }, current.scenario)
  if (!curve || !holds) curve = { problem: current, points: new Map() }
  return curve.points
}

parentPort!.on('message', (message: ToWorker) => {
  if (message.kind === 'solve') return void solve(message)
  if (message.kind === 'follow-up')
    return void followUp(message).catch((error) => withdraw(message, error))
  if (message.kind === 'trial' || message.kind === 'route' || message.kind === 'roads')
    return void (replied = replied.then(async () => post(await answer(message))))
  sync(message)
})

function sync(message: Sync): void {
  scenario = message.kind === 'replace' ? message.scenario : applyChange(scenario, message.change)
}
