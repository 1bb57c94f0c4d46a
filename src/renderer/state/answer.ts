import { create } from 'zustand'
import type { SolverUpdate } from '../../ipc/channels'
import type { Scenario } from '../../location/model/scenario'
import type { TradeOffPoint } from '../../location/model/scorecard'
import {
  isSolved,
  type Answered,
  type Assignment,
  type Solution,
} from '../../location/model/solution'
import { useDocument } from './document'
import { releaseFrame } from './one-frame'
import { takeScenario } from './revisions'

interface AnswerState extends Omit<SolverUpdate, 'served' | 'isOutdated'> {
  /** The one that the solution is about. */
  readonly scenario?: Scenario
  /** The two together, once it is known who serves whom. */
  readonly answered?: Answered
  readonly curveRevision?: number
  /** Fairness against efficiency, with all that it was worked out from. */
  readonly tradeOff?: { readonly question: object; readonly points: readonly TradeOffPoint[] }
}

/** The latest that the solver has said. Its revision tells whether that is still current. */
export const useAnswer = create<AnswerState>(() => ({ revision: -1 }))

export function resetAnswer(): void {
  useAnswer.setState(useAnswer.getInitialState(), true)
}

export function receiveUpdate(update: SolverUpdate): void {
  const { revision, isOutdated, solution, served, ruleCosts, runnersUp, curve } = update
  if (isOutdated) useAnswer.setState({ revision: -1, roads: undefined, curveRevision: undefined })
  if (revision < useDocument.getState().renumbered) return
  if (solution) receiveSolution(update)
  if (revision === useAnswer.getState().revision) {
    if (served && !solution) useAnswer.setState((shown) => ({ answered: paired(shown, served) }))
    if (ruleCosts) useAnswer.setState({ ruleCosts })
    if (runnersUp) useAnswer.setState({ runnersUp })
  }
  if (curve) useAnswer.setState({ curve, curveRevision: revision })
  if (solution) releaseFrame()
}

function receiveSolution({ revision, roads, solution, served, searching }: SolverUpdate): void {
  const scenario = takeScenario(revision)
  if (!scenario) return
  // Searching longer keeps the revision, and may find the network's file changed.
  if (roads !== useAnswer.getState().roads) useAnswer.setState({ curveRevision: undefined })
  const received = { revision, roads, scenario, solution, searching }
  const answered = served && paired(received, served)
  useAnswer.setState({ ...received, answered, ruleCosts: undefined, runnersUp: undefined })
}

function paired(
  { scenario, solution, roads }: AnswerState,
  served: Assignment,
): Answered | undefined {
  return scenario && isSolved(solution)
    ? { scenario, answer: { ...solution, served, roads } }
    : undefined
}

export function useIsStale(): boolean {
  const revision = useAnswer((state) => state.revision)
  return useDocument((state) => state.revision) !== revision
}

/** The solution, unless a list has been renumbered under it. */
export function useSolution(): Solution | undefined {
  const renumbered = useDocument((state) => state.renumbered)
  return useAnswer(({ revision, solution }) => (revision >= renumbered ? solution : undefined))
}

/** The scenario and its answer, unless the solver has yet to catch up with an edit. */
export function currentAnswered(): Answered | undefined {
  const { revision, answered } = useAnswer.getState()
  return revision === useDocument.getState().revision ? answered : undefined
}
