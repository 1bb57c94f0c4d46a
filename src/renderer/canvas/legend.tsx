import type { ReactNode } from 'react'
import { shadingText } from '../../location/describe/assumptions'
import { goalProfile } from '../../location/goals/profile-of'
import type { Scenario } from '../../location/model/scenario'
import { isSolved, type Solved, type Survey } from '../../location/model/solution'
import type { StreetPicture } from '../../location/travel/network/street-picture'
import { useAnswer } from '../state/answer'
import { useScenario } from '../state/document'
import { useEditor } from '../state/editor'
import { useStreets } from '../state/streets'
import { Swatch, type SwatchKind } from './swatch'

type Entry = readonly [kind: SwatchKind, text: string, isShown: boolean]

/** It keeps its place while it is empty, so that the view does not change its size. */
export function Legend(): ReactNode {
  const scenario = useScenario()
  const solution = useAnswer((state) => state.solution)
  const streets = useStreets((state) => state.read?.picture)
  const hasBaseline = useEditor((state) => state.baseline !== undefined)
  const survey = solution?.status === 'error' ? undefined : solution?.network
  const has = (role: string): boolean => scenario.sites.some((site) => site.role === role)
  const entries: Entry[] = [
    ...(isSolved(solution) ? answerEntries(scenario, solution) : []),
    ...(survey ? surveyEntries(survey) : []),
    ...(streets ? streetEntries(streets) : []),
    ['existing', 'Existing facility', has('existing')],
    ['candidate', 'Candidate site', has('candidate')],
    ['baseline', 'Baseline', hasBaseline],
  ]
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map(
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

function answerEntries(scenario: Scenario, answer: Solved): Entry[] {
  const { facilities, leftOut = [], displaced = [], routes } = answer
  const { critical } = goalProfile(scenario).words
  const several = facilities.length > 1
  return [
    ['facility', 'New facility', several],
    ['room', 'Room to move', several],
    ['optimal', 'Optimal sites', facilities.length === 1],
    ['near', shadingText(scenario), facilities.length > 0],
    ['critical', critical?.legend ?? '', critical !== undefined],
    ['left-out', 'Left out', leftOut.length > 0],
    ['displaced', 'Not its nearest', displaced.length > 0],
    ['route', 'Route to it', routes !== undefined],
  ]
}

function surveyEntries({ farPoints, farSites, movedPoints, movedSites, cutOff }: Survey): Entry[] {
  const isAnyFar = farPoints.length + farSites.length > 0
  const isAnyMoved = movedPoints.length + movedSites.length > 0
  return [
    ['far', isAnyFar ? 'Far from the network' : 'Moved to the network', isAnyFar || isAnyMoved],
    ['no-route', 'No route', cutOff.length > 0],
  ]
}

/** The streets have their marks with no answer too, and under any kind of travel. */
function streetEntries({ isPassedOver, mends }: StreetPicture): Entry[] {
  return [
    ['passed-over', 'Cut-off road', isPassedOver.includes(1)],
    ['joined', 'Lines joined', Boolean(mends?.joins.length)],
    ['crossing', 'Crossing, not joined', Boolean(mends?.openCrossings.length)],
  ]
}
