/** The top of the panel: the value and why, or why there is none. */
import { useMemo, type ReactNode } from 'react'
import { savingText } from '../../location/describe/alternatives'
import { boundText, isTodaysService, whyTitle } from '../../location/describe/proof'
import { realDistanceText } from '../../location/describe/real-distance'
import { decidedByMoved } from '../../location/describe/survey-warnings'
import { whereabouts } from '../../location/describe/whereabouts'
import { shortIncrease, tidyCost } from '../../location/model/cost'
import { boundOf, type Answered, type Infeasible, type Solved } from '../../location/model/solution'
import { holdsOnlyInPlane } from '../../location/space/scale-error'
import { formatCost, shownTitle, shownValue } from '../../location/travel/quantities'
import { travelOf } from '../../location/travel/travel-of'
import { formatNumber, formatPercent, formatShare } from '../../messages/numbers'
import { tell } from '../bridge'
import { Section } from '../controls/layout'
import { useLingering } from '../controls/use-lingering'
import { useAnswer, useIsStale } from '../state/answer'
import { useAnswered } from '../state/derived'
import { currentScenario, edit, useScenario } from '../state/document'
import { select } from '../state/editor'
import { SentenceView } from './sentence-view'
import { Warnings } from './warnings'

export function Headline({ scenario, answer }: Answered<Solved>): ReactNode {
  const { figure, value } = answer
  const title = shownTitle(figure)
  const searching = useAnswer((state) => state.searching)
  const stale = useLingering(useIsStale())
  const proven = answer.status === 'optimal'
  const inPlaneOnly = holdsOnlyInPlane(answer)
  const status = stale ? 'Updating…' : statusOf(answer, searching)
  const caveat = decidedByMoved(scenario, answer)
  return (
    <Section
      title={title}
      aside={
        <span className={`badge ${proven && !inPlaneOnly ? 'proven' : 'open'}`}>{status}</span>
      }
    >
      <p className="figure">
        <output className="value" aria-label={title}>
          {formatNumber(shownValue(figure, value))}
          {figure.unit && (
            <span className={figure.unit.length > 4 ? 'long' : ''}> {figure.unit}</span>
          )}
        </output>{' '}
        <span className="hint">{travelOf(scenario).manner}</span>
      </p>
      {caveat && (
        <p>
          <strong>{caveat}</strong>
        </p>
      )}
      <RealDistance />
      {figure.outOf !== undefined && (
        <p>
          <strong>{formatShare(value / figure.outOf)}</strong> of {formatNumber(figure.outOf)}
        </p>
      )}
      {figure.average && (
        <p className="hint">
          {figure.title}: {formatCost(scenario, value)}
        </p>
      )}
      <p>{whereabouts(scenario, answer).replace(/(?<=\d,|°[NS]) (?=[−\d])/g, '\u00a0')}</p>
      {!proven && <Gap answer={answer} searching={searching} />}
      <Warnings solution={answer} except={caveat} />
    </Section>
  )
}

function statusOf(answer: Solved, searching?: boolean): string {
  if (answer.status === 'feasible') return searching ? 'Searching…' : 'Not proven'
  if (isTodaysService(answer)) return 'Today’s service'
  return holdsOnlyInPlane(answer) ? 'Proven only in this plane' : 'Proven optimal'
}

function RealDistance(): ReactNode {
  const answered = useAnswered()
  const text = useMemo(() => answered && realDistanceText(answered), [answered])
  return text && <p>{text}</p>
}

function Gap({ answer, searching }: { answer: Solved; searching?: boolean }): ReactNode {
  const gap = Math.min(1, Math.abs(1 - boundOf(answer) / answer.value) || 0)
  const bound = boundText(answer)
  return (
    <div className="gap">
      <progress aria-label="Share of the value that is proven" value={1 - gap} />
      <span className="hint">
        {bound[0].toUpperCase() + bound.slice(1)}, a gap of {formatPercent(gap)}
      </span>
      <button onClick={() => tell(searching ? 'solver:stop' : 'solver:continue')}>
        {searching ? 'Stop' : 'Search longer'}
      </button>
    </div>
  )
}

export function Reason({ answer }: { answer: Solved }): ReactNode {
  const ruleCosts = useAnswer((state) => state.ruleCosts) ?? []
  const stale = useIsStale()
  const proofRows = 'proofRows' in answer.method && answer.method.proofRows
  return (
    <Section title={whyTitle(answer)}>
      <p>
        <SentenceView sentence={answer.reason} />{' '}
        {proofRows && (
          <button className="link" disabled={stale} onClick={() => select('demand', proofRows)}>
            Show which
          </button>
        )}
      </p>
      {ruleCosts.map((cost, i) => (
        <p key={i} className="rule-cost">
          Without <SentenceView sentence={cost.rule} />, {savingText(answer, cost)}.
        </p>
      ))}
    </Section>
  )
}

export function Conflict({ solution }: { solution: Infeasible }): ReactNode {
  const { conflict, mend } = solution
  const stale = useIsStale()
  const raiseLimits = ({ points, increase }: NonNullable<Infeasible['mend']>): void => {
    const { limit } = currentScenario().demand
    const raised = Float64Array.from(points, (row) =>
      tidyCost(limit[row] + shortIncrease(increase)),
    )
    edit('Raise Limits', { demand: { kind: 'set', rows: points, values: { limit: raised } } })
  }
  return (
    <Section title="No answer" aside={<span className="badge conflict">Rules in conflict</span>}>
      <p role="alert">
        <SentenceView sentence={conflict} />
      </p>
      {mend && (
        <button disabled={stale} onClick={() => raiseLimits(mend)}>
          Raise {mend.points.length === 1 ? 'that limit' : 'those limits'}
        </button>
      )}
      <Warnings solution={solution} />
    </Section>
  )
}

export function Waiting({ message }: { message?: string }): ReactNode {
  const isEmpty = useScenario().demand.x.length === 0
  const solving = useIsStale() && !isEmpty
  return (
    <Section title={solving ? 'Solving…' : 'No answer yet'}>
      <p>
        {isEmpty
          ? 'Add demand points, and every best site appears as you go.'
          : !solving && message}
      </p>
      {!isEmpty && (
        <button onClick={() => tell(solving ? 'solver:stop' : 'solver:continue')}>
          {solving ? 'Stop' : 'Try again'}
        </button>
      )}
    </Section>
  )
}
