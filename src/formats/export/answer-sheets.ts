/** The workbook's sheets on the answer as a whole. */
import { assumptionsOf } from '../../location/describe/assumptions'
import { proofText } from '../../location/describe/proof'
import { scorecardOf } from '../../location/describe/scorecard'
import { capitalized, say } from '../../location/describe/sentence'
import { goalProfile } from '../../location/goals/profile-of'
import { facilityNames } from '../../location/model/names'
import { boundOf, type Answered } from '../../location/model/solution'
import { costUnit, distanceUnit, measureOf } from '../../location/travel/quantities'
import type { Sheet } from './sheet'

export function answerSheets(answered: Answered): Sheet[] {
  return [
    { name: 'Answer', rows: answerRows(answered), widths: [28, 40] },
    { name: 'Scorecard', rows: scorecardRows(answered), widths: [28] },
  ]
}

function answerRows({ scenario, answer }: Answered): unknown[][] {
  // The figure's unit is that of the average, while the sheet has the total.
  const unit = answer.figure.average ? costUnit(scenario) : answer.figure.unit
  const names = facilityNames(scenario, answer.facilities)
  return [
    [answer.figure.title, answer.value, unit],
    [
      'Status',
      answer.status === 'optimal' ? capitalized(say`${proofText(answer)}`).text : 'Not proven',
    ],
    [answer.figure.isMaximized ? 'Upper bound' : 'Lower bound', boundOf(answer)],
    ['Reason', answer.reason.text],
    ...answer.facilities.map(({ site }, i) => [names[i], ...site]),
    ...assumptionsOf(scenario),
    ...answer.warnings.map((warning) => ['Warning', warning]),
  ]
}

function scorecardRows({ scenario, answer }: Answered): unknown[][] {
  const { worst, average, within, facilities, shareByDistance } = scorecardOf(scenario, answer)
  const [measure, unit] = [measureOf(scenario), distanceUnit(scenario)]
  const names = facilityNames(scenario, answer.facilities)
  return [
    ['Goal', goalProfile(scenario).text()],
    [`Worst ${measure}`, worst, unit],
    [`Average ${measure}`, average, unit],
    ...(within
      ? [
          ['Reach', within.reach, unit],
          ['Weight within it', within.weight],
          ['Share within it', within.share],
        ]
      : []),
    [],
    [
      'Facility',
      'Points',
      'Weight',
      'Worst',
      'Average',
      ...(answer.assignment ? ['Load', 'Capacity'] : []),
    ],
    ...facilities.map((score, i) => [
      names[i],
      score.points,
      score.weight,
      score.worst,
      score.average,
      score.load,
      score.capacity,
    ]),
    [],
    [`Up to this ${measure}`, 'Share served'],
    ...shareByDistance.map((step) => [...step]),
  ]
}
