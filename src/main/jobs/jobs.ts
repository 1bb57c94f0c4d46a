/** Work, mostly on files, which can take seconds and so runs off the main thread. */
import { basename } from 'node:path'
import { writeSafely } from '../../disk/atomic'
import { readBytes, readSource, scenarioIn, type Opened } from '../../disk/read'
import { loadResources } from '../../disk/resources'
import { saveScenario } from '../../disk/save'
import { readAlgebraProblem, writeAlgebraProblem } from '../../formats/algebra-file'
import { exportResult, type DataFormat } from '../../formats/export/export-result'
import { applyChecked, checkFitsFile } from '../../formats/scenario/edit-gate'
import type { Baseline } from '../../location/describe/comparison'
import { withStoredProjection } from '../../location/editing/recentring'
import { traceTradeOff } from '../../location/explain/trade-off'
import type { Scenario } from '../../location/model/scenario'
import type { TradeOffPoint } from '../../location/model/scorecard'
import { isSolved, type Answer } from '../../location/model/solution'
import { tradeOffEnds } from '../../location/objectives/objective-of'
import { problemOf } from '../../location/problem/location-problem'
import { findSolution, withAssignment } from '../../location/solve'
import { Budget } from '../../location/solvers/search/budget'
import { asFailure, InputError } from '../../messages/input-error'
import { solveProblem, type AlgebraProblem } from '../../tropical/problems'
import { previewImport, type PreparedImport } from './preview-import'
import { readNetwork } from './read-network'

const COMPARISON_SECONDS = 20

export interface TradeOff {
  readonly points: readonly TradeOffPoint[]
  /** The fingerprint of the network's file that they were worked out on. */
  readonly roads?: string
}

async function naming<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof InputError) || error.message.includes(path)) throw error
    throw new InputError(`${basename(path)} cannot be opened. ${error.message}`)
  }
}

/** Undefined for a file that is no scenario, and may be data to import. */
function readScenario(path: string): Promise<Opened | undefined> {
  return naming(path, async () => {
    const opened = scenarioIn((await readSource(path))[0], path)
    return (
      opened && {
        scenario: withStoredProjection(opened.scenario),
        notice: opened.notice && `${basename(path)} is damaged. ${opened.notice}`,
      }
    )
  })
}

/** What could not be saved is refused while it is still a preview. */
async function previewSavable(...job: Parameters<typeof previewImport>): Promise<PreparedImport> {
  const prepared = await previewImport(...job)
  const { preview, change, scenario } = prepared
  try {
    if (change) applyChecked(job[0].into!, change)
    if (scenario) checkFitsFile(scenario)
    return prepared
  } catch (error) {
    return { preview: { ...preview, summary: undefined, error: asFailure(error).message } }
  }
}

export const jobs = {
  readScenario,
  readNetwork,
  previewImport: previewSavable,
  save: ({ path, scenario }: { path: string; scenario: Scenario }) => saveScenario(path, scenario),
  async solveBaseline({ label, scenario }: Omit<Baseline, 'answer'>): Promise<Answer> {
    const resources = await loadResources(scenario)
    const found = await findSolution(scenario, { timeLimit: COMPARISON_SECONDS }, resources)
    if (isSolved(found)) return { ...withAssignment(found), roads: resources.roads?.fingerprint }
    throw new InputError(`${label} has no answer to compare with. ${found.message}`)
  },
  async tradeOff(
    { scenario, count }: { scenario: Scenario; count: number },
    onProgress: (share: number) => void,
  ): Promise<TradeOff> {
    const problem = problemOf(scenario, undefined, await loadResources(scenario))
    const [ends, budget] = [tradeOffEnds(scenario), new Budget(Infinity)]
    const points = await traceTradeOff(ends, problem, count, budget, onProgress)
    return { points, roads: problem.roads?.fingerprint }
  },
  async export(job: {
    path: string
    format: DataFormat
    scenario: Scenario
    answer: Answer
    baseline?: Baseline
  }): Promise<void> {
    const { path, format, scenario, answer, baseline } = job
    await writeSafely(path, await exportResult(format, scenario, answer, baseline))
  },
  solveAlgebra: (problem: AlgebraProblem) => Promise.resolve(solveProblem(problem)),
  readAlgebra: (path: string) =>
    naming(path, async () => readAlgebraProblem(await readBytes(path))),
  saveAlgebra: ({ path, problem }: { path: string; problem: AlgebraProblem }) =>
    writeSafely(path, writeAlgebraProblem(problem)),
}

export type Jobs = typeof jobs
