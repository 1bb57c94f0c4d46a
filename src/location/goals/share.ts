/** The partial p-centre problem: the least distance within which a share of the weight is served. */
import { formatShare } from '../../messages/numbers'
import type { Scenario } from '../model/scenario'
import type { Figure } from '../model/solution'
import { measureOf } from '../travel/quantities'
import { travelOf } from '../travel/travel-of'
import { NEEDS_A_COUNT, type GoalOffer, type GoalProfile } from './profile'
import type { GoalSetting } from './settings'

const USUAL_SHARE = 0.9

export const SHARE_OFFER: GoalOffer = {
  name: 'Least distance that serves a share',
  start: (within) => ({ kind: 'share', within, share: USUAL_SHARE }),
}

const SHARE: GoalSetting = {
  field: 'share',
  measure: 'share',
  name: 'the share',
  caption: 'Share of the demand',
  label: 'Share in percent',
  editLabel: 'Change Share',
  fault: (percent) =>
    percent > 0 && percent <= 100 ? undefined : 'a share must be above 0% and at most 100%',
}

export function shareProfile(scenario: Scenario, share: number): GoalProfile {
  return {
    text: () => `Least ${measureOf(scenario)} that serves ${formatShare(share)} of the demand`,
    figure: () => shareFigure(scenario, share),
    settings: [SHARE],
    valueIn: 'distance',
    ranksPointsBy: 'distance',
    reachAt: (value) => value,
    refuses: { standard: NEEDS_A_COUNT },
    words: {
      critical: { legend: 'Sets the distance' },
      proviso: {
        topic: 'Reach needed',
        text: () => `for ${formatShare(share)}`,
        why: 'For different shares',
      },
    },
  }
}

function shareFigure(scenario: Scenario, share: number): Figure {
  const { isTimed, unit } = travelOf(scenario)
  return {
    title: `${isTimed ? 'Travel time' : 'Distance'} that serves ${formatShare(share)}`,
    unit,
  }
}
