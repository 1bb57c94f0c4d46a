/** The goal's value against the number of new facilities. A click on a bar picks that number. */
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { countOf } from '../../location/goals/goal-effects'
import { goalProfile } from '../../location/goals/profile-of'
import { hasCapacities } from '../../location/model/goal'
import { isSolved, type Figure } from '../../location/model/solution'
import { formatValue, shownTitle, shownValue } from '../../location/travel/quantities'
import { formatLike, plural } from '../../messages/numbers'
import { tell } from '../bridge'
import { Fading } from '../controls/layout'
import { useAnswer } from '../state/answer'
import { useSolved } from '../state/derived'
import { useDocument, useScenario } from '../state/document'
import { setCount } from '../question/facility-count'

export function CurveChart(): ReactNode {
  const place = useDocument((state) => state.scenario!.place)
  const [opened, setOpened] = useState<boolean>()
  const title = useAnswer(({ solution }) =>
    isSolved(solution) ? shownTitle(solution.figure) : 'Value',
  )
  const heading = useDocument(({ scenario }) => goalProfile(scenario!).words.heading)
  // With capacities, new facilities need candidates to stand on.
  const canGrow = useDocument(
    ({ scenario }) =>
      !hasCapacities(scenario!) || scenario!.sites.some(({ role }) => role === 'candidate'),
  )
  const open = canGrow && (opened ?? (place.within !== undefined || (place.count ?? 1) > 1))
  useEffect(() => tell('solver:want-curve', open), [open])
  if (!canGrow) return null
  return (
    <details
      open={open}
      onToggle={({ currentTarget }) => currentTarget.open !== open && setOpened(currentTarget.open)}
    >
      <summary>{heading ?? title} by number of facilities</summary>
      {open && <Bars onPick={() => setOpened(true)} />}
    </details>
  )
}

function Bars({ onPick }: { onPick: () => void }): ReactNode {
  const scenario = useScenario()
  const revision = useDocument((state) => state.revision)
  const { curve, curveRevision } = useAnswer()
  const answer = useSolved()
  const current = countOf(scenario, answer)
  const figure = useMemo(() => answer?.figure ?? goalProfile(scenario).figure(), [answer, scenario])
  const points = (curve?.points ?? []).map((point) => ({
    ...point,
    shown: point.value === undefined ? undefined : shownValue(figure, point.value),
  }))
  const highest = Math.max(...points.map(({ shown = 0 }) => Math.abs(shown)))
  const isCurrent = curveRevision === revision
  const note =
    !isCurrent || curve?.state === 'working'
      ? 'Working it out…'
      : curve?.state === 'failed'
        ? 'The solver failed on this chart. The next edit tries again.'
        : points.some(({ proven }) => !proven) && 'A hollow bar is not proven.'
  return (
    <>
      <Fading className="bars" stale={!isCurrent}>
        {points.map(({ count, value, shown, proven }) => {
          const cost =
            value === undefined
              ? 'no answer'
              : `${proven ? '' : figure.isMaximized ? 'at least ' : 'at most '}${formatValue(figure, value)}`
          const label = `${plural(count, 'facility', 'facilities')}: ${cost}`
          const pick = (): void => {
            onPick()
            setCount(count)
          }
          return (
            <button
              key={count}
              className={proven ? '' : 'unproven'}
              aria-label={label}
              title={label}
              aria-pressed={count === current}
              onClick={pick}
            >
              <small>{barText(figure, shown, highest)}</small>
              <i style={{ height: `${(72 * Math.max(0, shown ?? 0)) / (highest || 1)}px` }} />
              {count}
            </button>
          )
        })}
      </Fading>
      {note && <p className="hint">{note}</p>}
    </>
  )
}

function barText({ outOf }: Figure, shown: number | undefined, highest: number): string {
  if (shown === undefined) return '–'
  if (outOf) return `${Math.min(shown < outOf ? 99 : 100, Math.round((100 * shown) / outOf))}%`
  return highest < 1000 ? formatLike(shown, 10 * (shown || highest)) : compact.format(shown)
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 2 })
