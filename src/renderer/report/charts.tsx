/** The panel's two charts of other plans, as they are on paper: nothing to click, and values written out. */
import type { ReactNode } from 'react'
import type { Scenario } from '../../location/model/scenario'
import type { Scorecard, TradeOffPoint } from '../../location/model/scorecard'
import type { CurvePoint, Solved } from '../../location/model/solution'
import { formatDistance, measureOf, shownTitle, shownValue } from '../../location/travel/quantities'
import { formatNumber } from '../../messages/numbers'
import { placeOnPlot, Plot, stepsThrough, type Axis } from '../answer/plot'

export function CountChart({
  answer,
  curve,
}: {
  answer: Solved
  curve: readonly CurvePoint[]
}): ReactNode {
  const { figure, facilities } = answer
  const highest = Math.max(...curve.map(({ value = 0 }) => Math.abs(value)))
  if (curve.length < 2) return null
  return (
    <figure className="count-chart">
      <figcaption>
        {shownTitle(figure)}
        {figure.unit && ` (${figure.unit})`}, by number of new facilities
        {curve.some(({ proven }) => !proven) && '. A hollow bar is not proven.'}
      </figcaption>
      {curve.map(({ count, value, proven }) => (
        <div key={count} className={count === facilities.length ? 'chosen' : ''}>
          <span>{count}</span>
          <span>{value === undefined ? 'no answer' : formatNumber(shownValue(figure, value))}</span>
          <i
            className={proven ? '' : 'unproven'}
            style={{ width: `${(100 * Math.max(0, value ?? 0)) / (highest || 1)}%` }}
          />
        </div>
      ))}
    </figure>
  )
}

interface FairnessProps {
  readonly scenario: Scenario
  readonly plans: readonly TradeOffPoint[]
  readonly now: Scorecard
}

export function FairnessChart({ scenario, plans, now }: FairnessProps): ReactNode {
  if (plans.length < 2) return null
  const axisOf = (key: 'worst' | 'average', title: string): Axis => {
    const values = [now, ...plans].map((plan) => plan[key])
    const format = (value: number): string => formatDistance(scenario, value)
    return { from: Math.min(...values), to: Math.max(...values), title, format }
  }
  const across = axisOf('worst', `worst ${measureOf(scenario)}`)
  const up = axisOf('average', `Least average ${measureOf(scenario)}; this plan is ringed`)
  const [here, ...places] = [now, ...plans].map(({ worst, average }) =>
    placeOnPlot(across, up, [worst, average]),
  )
  return (
    <Plot
      label="Fairness against efficiency"
      across={across}
      up={up}
      shapes={<path d={stepsThrough(places)} />}
    >
      {places.map(([x, y], i) => (
        <i
          key={i}
          className={plans[i].proven ? 'plan' : 'plan unproven'}
          style={{ left: `${x}%`, top: `${y}%` }}
        />
      ))}
      <i className="here" style={{ left: `${here[0]}%`, top: `${here[1]}%` }} />
    </Plot>
  )
}
