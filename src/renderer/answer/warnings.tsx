/** What the analyst should check, with the one click that would mend it where there is one. */
import { TriangleAlert } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { betterPlane, centredOn } from '../../location/editing/recentring'
import { isSolved, type Infeasible, type Solved } from '../../location/model/solution'
import { holdsOnlyInPlane } from '../../location/space/scale-error'
import { useSettledScenario } from '../state/derived'
import { currentScenario, editFields } from '../state/document'
import { keepOnLand, travelOnGlobe } from '../state/travel-actions'
import { NetworkRemedies } from './network-remedies'

interface Props {
  readonly solution: Solved | Infeasible
  /** A warning that the headline shows already. */
  readonly except?: string
}

export function Warnings({ solution, except }: Props): ReactNode {
  const warnings = solution.warnings.filter((warning) => warning !== except)
  const answer = isSolved(solution) ? solution : undefined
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
        {solution.network && <NetworkRemedies survey={solution.network} />}
      </div>
    </div>
  )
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
