import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { hasCapacities } from '../../location/model/goal'
import { nameOf } from '../../location/model/names'
import { formatPlace } from '../../location/travel/quantities'
import { IconButton } from '../controls/icon-button'
import { Section } from '../controls/layout'
import { useSolved } from '../state/derived'
import { useScenario } from '../state/document'
import { useEditor } from '../state/editor'
import { usePinTrial } from '../state/trials'
import { describeTrial } from './trial-text'

export function TrialPin(): ReactNode {
  const { at, trial } = usePinTrial()
  const [scenario, answer] = [useScenario(), useSolved()]
  if (!at) return null
  const several = (answer?.facilities.length ?? 0) > 1
  return (
    <Section
      title="Trial pin"
      aside={
        <IconButton
          icon={X}
          label="Remove the trial pin"
          onClick={() => useEditor.setState({ trial: undefined })}
        />
      }
    >
      {trial ? (
        <p>
          {several ? `With facility ${(trial.replaces ?? 0) + 1} at` : 'A facility at'}{' '}
          {formatPlace(scenario, at)}: <strong>{describeTrial(scenario, answer, trial)}</strong>. It
          serves {nameOf(scenario, { kind: 'demand', index: trial.worstRow })} worst.
        </p>
      ) : (
        <p>
          {hasCapacities(scenario)
            ? 'With capacities, only sites can be tried: see the runners-up.'
            : 'There are no distances to measure from this place.'}
        </p>
      )}
    </Section>
  )
}
