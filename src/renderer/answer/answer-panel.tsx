import type { ReactNode } from 'react'
import { isSolved } from '../../location/solution'
import { Comparison } from '../compare/comparison'
import { Section } from '../controls/layout'
import { useAnswer, useIsStale } from '../state/answer'
import { useDocument } from '../state/document'
import './answer.css'
import { CurveChart } from './curve-chart'
import { Facilities } from './facilities'
import { Goal } from './goal'
import { Conflict, Headline, Reason, Waiting } from './headline'
import { HowSolved } from './how-solved'
import { Model } from './model'
import { Shading } from './shading'
import { TrialPin } from './trial-pin'

export function AnswerPanel(): ReactNode {
  const solution = useAnswer((state) => state.solution)
  const stale = useIsStale()
  const notes = useDocument((state) => state.scenario?.notes)
  const answer = isSolved(solution) ? solution : undefined
  return (
    <aside className="panel" aria-label="Answer">
      <div className="result" aria-busy={stale}>
        {answer && <Headline answer={answer} />}
        {answer && <Reason answer={answer} />}
        {solution?.status === 'infeasible' && <Conflict solution={solution} />}
        {(!solution || solution.status === 'error') && <Waiting message={solution?.message} />}
      </div>
      <Comparison />
      <TrialPin />
      {answer && <Shading answer={answer} />}
      <Section title="Facilities">
        <Goal />
        <Facilities />
        {solution && solution.status !== 'error' && <CurveChart />}
      </Section>
      <Model />
      {answer && <HowSolved answer={answer} />}
      {notes && <p className="notes hint">{notes}</p>}
    </aside>
  )
}
