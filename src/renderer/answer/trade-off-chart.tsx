/** The least average for each worst distance that is allowed. A click on a plan takes it. */
import { useState, type CSSProperties, type ReactNode } from 'react'
import type { Point } from '../../location/geometry/point'
import type { Scorecard, TradeOffPoint } from '../../location/model/scorecard'
import { formatDistance, measureOf } from '../../location/travel/quantities'
import { Fading } from '../controls/layout'
import { useScenario } from '../state/document'
import { takePlan } from '../state/goal-actions'
import { useTradeOff } from '../state/use-trade-off'
import { placeOnPlot, Plot, stepsThrough, type Axis } from './plot'

export function TradeOffChart({ now }: { now?: Scorecard }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Fairness against efficiency</summary>
      {open && <Plans now={now} />}
    </details>
  )
}

function Plans({ now }: { now?: Scorecard }): ReactNode {
  const scenario = useScenario()
  const { points = [], isCurrent, progress } = useTradeOff()
  const [pointed, setPointed] = useState<TradeOffPoint>()
  const measure = measureOf(scenario)
  const format = (value: number): string => formatDistance(scenario, value)
  const describe = ({ worst, average, proven }: TradeOffPoint): string =>
    `Worst ${format(worst)}, average ${format(average)}${proven ? '' : ', not proven'}`
  const across = axisOver(
    points.map(({ worst }) => worst),
    `worst ${measure}`,
    format,
  )
  const up = axisOver(
    points.map(({ average }) => average),
    `Least average ${measure}`,
    format,
  )
  const places = points.map(({ worst, average }) => placeOnPlot(across, up, [worst, average]))
  const here = now && placeOnPlot(across, up, [now.worst, now.average])
  const at = ([x, y]: Point): CSSProperties => ({ left: `${x}%`, top: `${y}%` })
  return (
    <>
      {points.length > 1 && (
        <Fading stale={!isCurrent}>
          <Plot
            label="Fairness against efficiency"
            across={across}
            up={up}
            shapes={<path d={stepsThrough(places)} />}
          >
            {points.map((point, i) => (
              <button
                key={i}
                className={point.proven ? 'plan' : 'plan unproven'}
                style={at(places[i])}
                aria-label={describe(point)}
                disabled={!isCurrent}
                onPointerEnter={() => setPointed(point)}
                onPointerLeave={() => setPointed(undefined)}
                onFocus={() => setPointed(point)}
                onBlur={() => setPointed(undefined)}
                onClick={() =>
                  takePlan(i === points.length - 1 ? undefined : justAbove(point.worst))
                }
              />
            ))}
            {here?.every((share) => share > -0.01 && share < 100.01) && (
              <i className="here" style={at(here)} />
            )}
          </Plot>
        </Fading>
      )}
      <p className="hint">
        {!isCurrent
          ? `Working it out… ${Math.round(100 * progress)}%`
          : pointed
            ? `${describe(pointed)}.`
            : noteOn(points, describe)}
      </p>
    </>
  )
}

function noteOn(
  points: readonly TradeOffPoint[],
  describe: (point: TradeOffPoint) => string,
): string {
  if (points.length === 0) return 'No plan that serves every point was found.'
  if (points.length === 1)
    return `The fairest plan is also the most efficient. ${describe(points[0])}.`
  return `A click takes a plan; the fairest is on the left.${points.some(({ proven }) => !proven) ? ' A hollow one is not proven.' : ''}`
}

function axisOver(values: readonly number[], title: string, format: Axis['format']): Axis {
  return { from: Math.min(...values), to: Math.max(...values), title, format }
}

/** A short number that the plan keeps to, and the next one does not. */
function justAbove(worst: number): number {
  const step = 10 ** (Math.floor(Math.log10(worst || 1)) - 7)
  return Number((step * Math.ceil(worst / step - 1e-6)).toPrecision(9))
}
