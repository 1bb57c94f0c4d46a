import { X } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { compare } from '../../location/describe/comparison'
import type { ServiceChange } from '../../location/describe/service-changes'
import { IconButton } from '../controls/icon-button'
import { Fading, Section } from '../controls/layout'
import { useIsStale } from '../state/answer'
import { useAnswered, useFrozen } from '../state/derived'
import { select, useEditor } from '../state/editor'
import { dropBaseline } from './compare-menu'
import { DifferenceTable } from './difference-table'

export function Comparison(): ReactNode {
  const baseline = useEditor((state) => state.baseline)
  const stale = useIsStale()
  // Comparing visits every point, which an answer that is already out of date is not worth.
  const answered = useFrozen(useAnswered(), stale)
  const comparison = useMemo(
    () => baseline && answered && compare(baseline, answered),
    [baseline, answered],
  )
  if (!baseline) return null
  const { gains = [], losses = [] } = comparison?.service ?? {}
  const selector = (verb: string, changes: readonly ServiceChange[]): ReactNode =>
    changes.length > 0 && (
      <button disabled={stale} onClick={() => select('demand', rowsOf(changes))}>
        Select who {verb}
      </button>
    )
  return (
    <Section
      title={`Compared with ${baseline.label}`}
      aside={<IconButton icon={X} label="Stop comparing" onClick={dropBaseline} />}
    >
      {comparison ? (
        <Fading stale={stale}>
          <DifferenceTable differences={comparison.differences} />
          <div className="remedies">
            {selector('gains', gains)}
            {selector('loses', losses)}
          </div>
        </Fading>
      ) : (
        <p>There is no answer to compare now.</p>
      )}
    </Section>
  )
}

function rowsOf(changes: readonly ServiceChange[]): number[] {
  return changes.map(({ row }) => row)
}
