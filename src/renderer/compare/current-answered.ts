import { isSolved, type Answered } from '../../location/model/solution'
import { useAnswer } from '../state/answer'
import { useDocument } from '../state/document'

/** The scenario and its answer, unless the solver has yet to catch up with an edit. */
export function currentAnswered(): Answered | undefined {
  const { solution, served, ruleCosts, revision } = useAnswer.getState()
  const { scenario, revision: current } = useDocument.getState()
  if (!scenario || revision !== current || !isSolved(solution) || !served) return undefined
  return { scenario, answer: { ...solution, served, ruleCosts } }
}
