import type { ReactNode } from 'react'
import { shadingText } from '../../location/describe/assumptions'
import { goalProfile } from '../../location/goals/profile-of'
import type { Scenario } from '../../location/model/scenario'
import { isSolved, type Solved } from '../../location/model/solution'
import { useAnswer } from '../state/answer'
import { useScenario } from '../state/document'
import { useEditor } from '../state/editor'
import { Swatch, type SwatchKind } from './swatch'

type Entry = readonly [kind: SwatchKind, text: string, isShown: boolean]

/** It keeps its place while there is no answer, so that the view does not change its size. */
export function Legend(): ReactNode {
  const scenario = useScenario()
  const answer = useAnswer(({ solution }) => (isSolved(solution) ? solution : undefined))
  const hasBaseline = useEditor((state) => state.baseline !== undefined)
  if (!answer) return <div className="legend" />
  return (
    <ul className="legend" aria-label="Legend">
      {entriesOf(scenario, answer, hasBaseline).map(
        ([kind, text, isShown]) =>
          isShown && (
            <li key={kind}>
              <Swatch kind={kind} />
              {text}
            </li>
          ),
      )}
    </ul>
  )
}

function entriesOf(scenario: Scenario, answer: Solved, hasBaseline: boolean): Entry[] {
  const { facilities, leftOut = [], displaced = [], routes, network } = answer
  const { critical } = goalProfile(scenario).words
  const several = facilities.length > 1
  const has = (role: string): boolean => scenario.sites.some((site) => site.role === role)
  const isAnyFar = Boolean(network?.farPoints.length || network?.farSites.length)
  const isAnyMoved = Boolean(network?.movedPoints.length || network?.movedSites.length)
  return [
    ['facility', 'New facility', several],
    ['room', 'Room to move', several],
    ['optimal', 'Optimal sites', facilities.length === 1],
    ['near', shadingText(scenario), facilities.length > 0],
    ['critical', critical?.legend ?? '', critical !== undefined],
    ['left-out', 'Left out', leftOut.length > 0],
    ['displaced', 'Not its nearest', displaced.length > 0],
    ['route', 'Route to it', routes !== undefined],
    ['far', isAnyFar ? 'Far from the network' : 'Moved to the network', isAnyFar || isAnyMoved],
    ['passed-over', 'Cut-off road', Boolean(network?.fragments)],
    ['joined', 'Lines joined', Boolean(network?.joins)],
    ['crossing', 'Crossing, not joined', Boolean(network?.openCrossings)],
    ['existing', 'Existing facility', has('existing')],
    ['candidate', 'Candidate site', has('candidate')],
    ['baseline', 'Baseline', hasBaseline],
  ]
}
