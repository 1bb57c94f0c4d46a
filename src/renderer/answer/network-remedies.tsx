/** The buttons under a network's warnings. */
import type { ReactNode } from 'react'
import { strayPoints } from '../../location/describe/survey-warnings'
import { removeDemand } from '../../location/editing/edits'
import type { Survey } from '../../location/model/solution'
import { plural } from '../../messages/numbers'
import { reveal } from '../canvas/camera'
import { useIsStale } from '../state/answer'
import { currentScenario, edit, useDocument } from '../state/document'
import { select } from '../state/editor'
import { notify } from '../state/notices'

export function NetworkRemedies({ survey }: { survey: Survey }): ReactNode {
  // The survey counts the rows of the scenario that it was made for.
  const isStale = useIsStale()
  const pointCount = useDocument((state) => state.scenario!.demand.x.length)
  const stray = strayPoints(survey)
  const them = stray.length === 1 ? 'that point' : 'those points'
  return (
    <>
      {stray.length > 0 && (
        <button disabled={isStale} onClick={() => showPoints(stray)}>
          Show {them}
        </button>
      )}
      {stray.length > 0 && stray.length < pointCount && (
        <button disabled={isStale} onClick={() => leaveOut(stray)}>
          Leave out {them}
        </button>
      )}
    </>
  )
}

function showPoints(rows: readonly number[]): void {
  const { x, y } = currentScenario().demand
  select('demand', rows)
  reveal([x[rows[0]], y[rows[0]]])
}

/** They are deleted, since a weight of 0 would leave their limits and loads in force. */
function leaveOut(rows: readonly number[]): void {
  edit('Leave Out Points', removeDemand(currentScenario(), rows))
  notify(
    'info',
    `Deleted ${plural(rows.length, 'point')}, far from the network or cut off. Undo takes that back.`,
  )
}
