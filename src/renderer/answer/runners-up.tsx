/** On candidates: what could take each new facility's place, and what that would change. */
import { useState, type ReactNode } from 'react'
import { swapChange } from '../../location/describe/alternatives'
import { mention } from '../../location/describe/sentence'
import { facilityNames } from '../../location/model/names'
import { Facts, Fading } from '../controls/layout'
import { useAnswer, useIsStale } from '../state/answer'
import { useSolved } from '../state/derived'
import { useDocument } from '../state/document'
import { SentenceView } from './sentence-view'

const MOST_LISTED = 20

export function RunnersUp(): ReactNode {
  const hasCandidates = useDocument(({ scenario }) =>
    scenario!.sites.some(({ role }) => role === 'candidate'),
  )
  const [open, setOpen] = useState(false)
  if (!hasCandidates) return null
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Runners-up</summary>
      {open && <Swaps />}
    </details>
  )
}

function Swaps(): ReactNode {
  const [answer, stale] = [useSolved(), useIsStale()]
  const { scenario, runnersUp: swaps } = useAnswer()
  if (!scenario || !answer?.facilities.length)
    return <p className="hint">There is no new facility to swap.</p>
  if (!swaps) return <p className="hint">Working it out…</p>
  const names = facilityNames(scenario, answer.facilities)
  const listFor = (index: number): ReactNode => {
    const own = swaps.filter(({ facility }) => facility === index)
    if (own.length === 0) return 'No other site can take its place.'
    return own.map((swap) => (
      <span key={swap.candidate} className="swap">
        <SentenceView sentence={mention(scenario, { kind: 'site', index: swap.candidate })} />
        <span>{swapChange(answer, swap)}</span>
      </span>
    ))
  }
  return (
    <Fading className="scores" stale={stale}>
      <Facts
        facts={answer.facilities
          .slice(0, MOST_LISTED)
          .map((_, index) => [names[index], listFor(index)])}
      />
      <p className="hint">
        The change if one facility moves and the others stay
        {answer.assignment && ', each with the points that it has'}.
      </p>
    </Fading>
  )
}
