import { create } from 'zustand'
import type { SolverUpdate } from '../../ipc/channels'
import { isSolved, type Answer, type Solution } from '../../location/model/solution'
import { useDocument } from './document'
import { releaseFrame } from './one-frame'

/** The latest that the solver has said. Its revision tells whether that is still current. */
export const useAnswer = create<SolverUpdate & { curveRevision?: number }>(() => ({ revision: -1 }))

export function resetAnswer(): void {
  useAnswer.setState(useAnswer.getInitialState(), true)
}

export function receiveUpdate({
  revision,
  roads,
  isOutdated,
  solution,
  served,
  searching,
  ruleCosts,
  runnersUp,
  curve,
}: SolverUpdate): void {
  if (isOutdated) useAnswer.setState({ revision: -1, roads: undefined, curveRevision: undefined })
  if (revision < useDocument.getState().renumbered) return
  // Searching longer keeps the revision, and may find the network's file changed.
  if (solution && roads !== useAnswer.getState().roads)
    useAnswer.setState({ curveRevision: undefined })
  if (solution)
    useAnswer.setState({
      revision,
      roads,
      solution,
      served,
      searching,
      ruleCosts: undefined,
      runnersUp: undefined,
    })
  else if (served && revision === useAnswer.getState().revision) useAnswer.setState({ served })
  if (ruleCosts && revision === useAnswer.getState().revision) useAnswer.setState({ ruleCosts })
  if (runnersUp && revision === useAnswer.getState().revision) useAnswer.setState({ runnersUp })
  if (curve) useAnswer.setState({ curve, curveRevision: revision })
  if (solution) releaseFrame()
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

/** The answer with who serves whom, if it is about the scenario as it is now. */
export function currentAnswer(): Answer | undefined {
  const { revision, solution, served } = useAnswer.getState()
  const isCurrent = revision === useDocument.getState().revision
  return isCurrent && isSolved(solution) && served ? { ...solution, served } : undefined
}
