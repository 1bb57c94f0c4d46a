import type { ReactNode } from 'react'
import { isSolved } from '../../location/model/solution'
import { Comparison } from '../compare/comparison'
import { Fading } from '../controls/layout'
import { Question } from '../question/question'
import { useAnswer, useIsStale } from '../state/answer'
import { useDocument } from '../state/document'
import './answer.css'
import { CurveChart } from './curve-chart'
import { Facilities } from './facilities'
import { Conflict, Headline, Reason, Waiting } from './headline'
import { HowSolved } from './how-solved'
import { NetworkStatus } from './network-status'
import { RunnersUp } from './runners-up'
import { ScorecardView } from './scorecard-view'
import { Shading } from './shading'
import { TrialPin } from './trial-pin'

// These do not depend on the answer. As constants, they are not rendered again with each new one.
const QUESTION = <Question />
const RUNNERS_UP = <RunnersUp />
const SCORECARD = <ScorecardView />
const NETWORK = <NetworkStatus />

function Result({ children }: { children: ReactNode }): ReactNode {
  return <Fading stale={useIsStale()}>{children}</Fading>
}

export function AnswerPanel(): ReactNode {
  const solution = useAnswer((state) => state.solution)
  const scenario = useAnswer((state) => state.scenario)
  const notes = useDocument((state) => state.scenario?.notes)
  const answer = isSolved(solution) ? solution : undefined
  const isAnswerable = solution !== undefined && solution.status !== 'error'
  // With no new facility there is no site to shade or to swap.
  const placesNone = answer?.facilities.length === 0
  return (
    <aside className="panel" aria-label="Answer">
      {QUESTION}
      {NETWORK}
      <Result>
        {scenario && answer && <Headline scenario={scenario} answer={answer} />}
        {answer && <Reason answer={answer} />}
        {solution?.status === 'infeasible' && <Conflict solution={solution} />}
        {(!solution || solution.status === 'error') && <Waiting message={solution?.message} />}
      </Result>
      <Comparison />
      <TrialPin />
      <Facilities />
      {answer && !placesNone && <Shading answer={answer} />}
      {!placesNone && RUNNERS_UP}
      {isAnswerable && <CurveChart />}
      {isAnswerable && SCORECARD}
      {scenario && answer && <HowSolved scenario={scenario} answer={answer} />}
      {notes && <p className="notes hint">{notes}</p>}
    </aside>
  )
}
