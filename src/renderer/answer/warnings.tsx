/** What the analyst should check, with the one click that would mend it where there is one. */
import { TriangleAlert } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { betterPlane, centredOn } from '../../location/editing/recentring'
import { isSolved, type Infeasible, type Solved } from '../../location/model/solution'
import { holdsOnlyInPlane } from '../../location/space/scale-error'
import { reveal } from '../canvas/camera'
import { useIsStale } from '../state/answer'
import { useSettledScenario } from '../state/derived'
import { currentScenario, editFields } from '../state/document'
import { select } from '../state/editor'
import { keepOnLand, travelOnGlobe } from '../state/travel-actions'

export function Warnings({ solution }: { solution: Solved | Infeasible }): ReactNode {
  const { warnings, network } = solution
  const answer = isSolved(solution) ? solution : undefined
  const odd = [...(network?.cutOff ?? []), ...(network?.farPoints.map(({ index }) => index) ?? [])]
  const isStale = useIsStale()
  if (warnings.length === 0) return null
  return (
    <div className="warning">
      {warnings.map((warning) => (
        <p key={warning}>
          <TriangleAlert /> {warning}
        </p>
      ))}
      <div className="remedies">
        {answer && holdsOnlyInPlane(answer) && <PlaneRemedies />}
        {answer?.inWater && <button onClick={() => keepOnLand(true)}>Keep on land</button>}
        {odd.length > 0 && (
          <button disabled={isStale} onClick={() => showPoints([...new Set(odd)])}>
            Show {odd.length === 1 ? 'that point' : 'those points'}
          </button>
        )}
      </div>
    </div>
  )
}

function showPoints(rows: readonly number[]): void {
  const { x, y } = currentScenario().demand
  select('demand', rows)
  reveal([x[rows[0]], y[rows[0]]])
}

function PlaneRemedies(): ReactNode {
  const scenario = useSettledScenario()
  const isImprovable = useMemo(() => betterPlane(scenario) !== undefined, [scenario])
  return (
    <>
      <button onClick={travelOnGlobe}>Use great-circle distance</button>
      {isImprovable && (
        <button onClick={() => editFields('Centre Projection', centredOn(currentScenario()))}>
          Recentre the plane
        </button>
      )}
    </>
  )
}
