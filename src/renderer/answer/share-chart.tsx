/** The share of the demand that is served within each distance. */
import type { ReactNode } from 'react'
import type { Scenario } from '../../location/model/scenario'
import type { Scorecard } from '../../location/model/scorecard'
import { formatDistance, measureOf } from '../../location/travel/quantities'
import { formatShare } from '../../messages/numbers'
import { placeOnPlot, Plot, stepsThrough, type Axis } from './plot'

export function ShareChart({
  scenario,
  scorecard,
}: {
  scenario: Scenario
  scorecard: Scorecard
}): ReactNode {
  const { shareByDistance, worst, within } = scorecard
  const measure = measureOf(scenario)
  const across: Axis = {
    from: 0,
    to: worst,
    title: measure,
    format: (value) => formatDistance(scenario, value),
  }
  const up: Axis = { from: 0, to: 1, title: `Share served, by ${measure}`, format: formatShare }
  if (worst === 0) return null
  const steps = stepsThrough(shareByDistance.map((step) => placeOnPlot(across, up, step)))
  const [x, y] =
    within && within.reach <= worst ? placeOnPlot(across, up, [within.reach, within.share]) : []
  const shapes = (
    <>
      <path className="wash" d={`${steps}V100H0Z`} />
      {x !== undefined && <path className="guide" d={`M0,${y}H${x}V100`} />}
      <path d={steps} />
    </>
  )
  return (
    <Plot
      label={`The share of the demand that is served within each ${measure}`}
      across={across}
      up={up}
      shapes={shapes}
    />
  )
}
