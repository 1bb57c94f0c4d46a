/** The buttons under a network's warnings. */
import type { ReactNode } from 'react'
import { strayPoints } from '../../location/describe/survey-warnings'
import type { Survey } from '../../location/model/solution'
import { plural } from '../../messages/numbers'
import { reveal } from '../canvas/camera'
import { useIsStale } from '../state/answer'
import { currentScenario, useDocument } from '../state/document'
import { select } from '../state/editor'
import { joinCrossings, leaveOutPoints } from '../state/network-actions'

export function NetworkRemedies({ survey }: { survey: Survey }): ReactNode {
  // The survey counts the rows of the scenario that it was made for.
  const isStale = useIsStale()
  const pointCount = useDocument((state) => state.scenario!.demand.x.length)
  const stray = strayPoints(survey)
  const them = stray.length === 1 ? 'that point' : `those ${plural(stray.length, 'point')}`
  return (
    <>
      {stray.length > 0 && (
        <button disabled={isStale} onClick={() => showPoints(stray)}>
          Show {them}
        </button>
      )}
      {stray.length > 0 && stray.length < pointCount && (
        <button disabled={isStale} onClick={() => leaveOutPoints(stray)}>
          Leave out {them}
        </button>
      )}
      {survey.openCrossings > 0 && (
        <button disabled={isStale} onClick={() => joinCrossings(true)}>
          Join the crossings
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
