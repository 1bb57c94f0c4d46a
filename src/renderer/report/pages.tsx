import { Fragment, type ReactNode } from 'react'
import { savingText } from '../../location/describe/alternatives'
import { assumptionsOf } from '../../location/describe/assumptions'
import { compare, type Baseline } from '../../location/describe/comparison'
import { isTodaysService, proofText, whyTitle } from '../../location/describe/proof'
import { realDistanceText } from '../../location/describe/real-distance'
import { scorecardLines, scorecardOf } from '../../location/describe/scorecard'
import { decidedByMoved } from '../../location/describe/survey-warnings'
import { whereabouts } from '../../location/describe/whereabouts'
import { goalProfile } from '../../location/goals/profile-of'
import type { TradeOffPoint } from '../../location/model/scorecard'
import type { Answered, CurvePoint, RuleCost } from '../../location/model/solution'
import { formatValue, shownTitle } from '../../location/travel/quantities'
import { travelOf } from '../../location/travel/travel-of'
import { formatNumber, formatShare } from '../../messages/numbers'
import { ShareChart } from '../answer/share-chart'
import { DifferenceTable } from '../compare/difference-table'
import { Facts } from '../controls/layout'
import { CountChart, FairnessChart } from './charts'
import { FacilityTable } from './facility-table'
import { MostAffected } from './most-affected'
import './report.css'
import './tables.css'

export interface Content {
  readonly answered: Answered
  readonly ruleCosts?: readonly RuleCost[]
  readonly baseline?: Baseline
  readonly curve?: readonly CurvePoint[]
  readonly tradeOff?: readonly TradeOffPoint[]
  /** The address of the map. */
  readonly picture: string
  readonly date: string
}

export function Pages({
  answered,
  ruleCosts = [],
  baseline,
  curve,
  tradeOff,
  picture,
  date,
}: Content): ReactNode {
  const { scenario, answer } = answered
  const { figure, value } = answer
  const caveat = decidedByMoved(scenario, answer)
  const warnings = answer.warnings.filter((warning) => warning !== caveat)
  const scorecard = scorecardOf(scenario, answer)
  // Of today's service, the next sentence says that it is.
  const verdict = isTodaysService(answer) ? '' : `, ${proofText(answer)}`
  const untold = answer.facilities.length > 0 ? ['Goal'] : ['Goal', 'Shaded']
  return (
    <article className="report" data-theme="light">
      <header>
        <h1>{withBreaks(scenario.name || 'Facility location')}</h1>
        <span className="hint">Tropisite · {date}</span>
      </header>
      <p>Goal: {goalProfile(scenario).text()}.</p>
      <p className="lead">
        {shownTitle(figure)}: <strong>{formatValue(figure, value)}</strong>{' '}
        {figure.outOf !== undefined &&
          `(${formatShare(value / figure.outOf)} of ${formatNumber(figure.outOf)}) `}
        {travelOf(scenario).manner}
        {verdict}.
      </p>
      {caveat && (
        <p>
          <strong>{caveat}</strong>
        </p>
      )}
      <p>
        {realDistanceText(answered)} {whereabouts(scenario, answer)}
      </p>
      <img src={picture} alt="The demand and the best sites" />
      <h2>Facilities</h2>
      <FacilityTable answered={answered} />
      <section>
        <h2>{whyTitle(answer)}</h2>
        <p>
          {answer.reason.text}
          {ruleCosts.map((cost) => ` Without ${cost.rule.text}, ${savingText(answer, cost)}.`)}
        </p>
        {warnings.map((warning) => (
          <p key={warning}>Note: {warning}</p>
        ))}
      </section>
      <section>
        <h2>Scorecard</h2>
        <div className="beside">
          <Facts facts={scorecardLines(scenario, scorecard)} />
          <ShareChart scenario={scenario} scorecard={scorecard} />
          {curve && <CountChart answer={answer} curve={curve} />}
          {tradeOff && <FairnessChart scenario={scenario} plans={tradeOff} now={scorecard} />}
        </div>
      </section>
      {baseline && <Compared baseline={baseline} answered={answered} />}
      <section>
        <h2>Assumptions</h2>
        <Facts facts={assumptionsOf(scenario).filter(([topic]) => !untold.includes(topic))} />
      </section>
      {scenario.notes && <p className="hint">{scenario.notes.slice(0, 1500)}</p>}
    </article>
  )
}

/** A name that was a file's has underscores for spaces, at which no line breaks by itself. */
function withBreaks(title: string): ReactNode {
  return title.split(/(?<=_)/).map((part, i) => (
    <Fragment key={i}>
      {part}
      <wbr />
    </Fragment>
  ))
}

function Compared({ baseline, answered }: { baseline: Baseline; answered: Answered }): ReactNode {
  const { differences, service } = compare(baseline, answered)
  return (
    <>
      <section>
        <h2>Compared with {baseline.label}</h2>
        <DifferenceTable differences={differences} />
      </section>
      {service && <MostAffected baseline={baseline} answered={answered} service={service} />}
    </>
  )
}
