import { useDeferredValue, type ReactNode } from 'react'
import { formatPlace } from '../../location/travel/quantities'
import { plural } from '../../messages/numbers'
import { describeTrial } from '../answer/trial-text'
import { useSolved } from '../state/derived'
import { useScenario } from '../state/document'
import { usePointer } from '../state/editor'
import { usePointerTrial } from '../state/trials'

export function StatusBar(): ReactNode {
  const scenario = useScenario()
  const answer = useSolved()
  const at = useDeferredValue(usePointer((state) => state.at))
  const { trial } = usePointerTrial()
  const { space, demand } = scenario
  const who =
    (answer?.facilities.length ?? 0) > 1
      ? `With facility ${(trial?.replaces ?? 0) + 1} here`
      : 'A facility here'
  return (
    <footer className="status-bar">
      <span>{at && formatPlace(scenario, at)}</span>
      <span>{trial && `${who}: ${describeTrial(scenario, answer, trial)}`}</span>
      <span>
        {[plural(demand.x.length, 'point'), space.kind === 'map' ? 'Map' : 'Grid', space.unit]
          .filter(Boolean)
          .join(' · ')}
      </span>
    </footer>
  )
}
