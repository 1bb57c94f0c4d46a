import { loadText, savingText, swapText } from '../location/describe/alternatives'
import { proofText, whyTitle } from '../location/describe/proof'
import { scorecardLines } from '../location/describe/scorecard'
import { listOfPoints } from '../location/describe/sentence'
import { decidedByMoved } from '../location/describe/survey-warnings'
import { whereabouts } from '../location/describe/whereabouts'
import { goalProfile } from '../location/goals/profile-of'
import { facilityNames } from '../location/model/names'
import type { Scenario } from '../location/model/scenario'
import type { Scorecard } from '../location/model/scorecard'
import type { Solved } from '../location/model/solution'
import {
  formatCost,
  formatDistance,
  formatPlace,
  formatValue,
  shownTitle,
} from '../location/travel/quantities'
import { travelOf } from '../location/travel/travel-of'
import { formatNumber, plural } from '../messages/numbers'

/** An answer as the terminal shows it to people. */
export function answerText(scenario: Scenario, answer: Solved): string {
  const { figure, critical, scorecard, ruleCosts = [] } = answer
  const heading = goalProfile(scenario).words.critical?.list
  const caveat = decidedByMoved(scenario, answer)
  return [
    `${shownTitle(figure)}: ${formatValue(figure, answer.value)} ${travelOf(scenario).manner} (${proofText(answer)})`,
    ...(caveat ? [caveat] : []),
    ...(figure.average ? [`${figure.title}: ${formatCost(scenario, answer.value)}`] : []),
    whereabouts(scenario, answer),
    ...facilityLines(scenario, answer),
    ...(heading ? [`${heading}: ${listOfPoints(scenario, critical).text}`] : []),
    `${whyTitle(answer)}: ${answer.reason.text}`,
    ...ruleCosts.map((cost) => `Without ${cost.rule.text}: ${savingText(answer, cost)}`),
    ...(scorecard ? ['Scorecard:', ...scorecardText(scenario, answer, scorecard)] : []),
    ...tradeOffLines(scenario, answer),
  ].join('\n')
}

function facilityLines(scenario: Scenario, answer: Solved): string[] {
  const names = facilityNames(scenario, answer.facilities)
  return answer.facilities.flatMap(({ site }, index) => {
    const swaps = (answer.runnersUp ?? [])
      .filter(({ facility }) => facility === index)
      .map((swap) => swapText(scenario, answer, swap))
    return [
      `  ${names[index]}: ${formatPlace(scenario, site)}`,
      ...(swaps.length > 0 ? [`    Runners-up: ${swaps.join('; ')}`] : []),
    ]
  })
}

function scorecardText(scenario: Scenario, answer: Solved, scorecard: Scorecard): string[] {
  const names = facilityNames(scenario, answer.facilities)
  const facilities = scorecard.facilities.map((score, index) => {
    const load = score.load === undefined ? '' : `, load ${loadText(score)}`
    const covered = score.covered === undefined ? '' : `, ${formatNumber(score.covered)} covered`
    return `  ${names[index]}: ${plural(score.points, 'point')}, weight ${formatNumber(score.weight)}${covered}${load}`
  })
  return [
    ...scorecardLines(scenario, scorecard).map(([topic, text]) => `  ${topic}: ${text}`),
    ...facilities,
  ]
}

function tradeOffLines(scenario: Scenario, { tradeOff }: Solved): string[] {
  if (!tradeOff) return []
  const plans = tradeOff.map(
    ({ worst, average, proven }) =>
      `  Worst ${formatDistance(scenario, worst)}, average ${formatDistance(scenario, average)}${proven ? '' : ' (not proven)'}`,
  )
  return [
    'Fairness against efficiency:',
    ...(plans.length > 0 ? plans : ['  No plan that serves every point was found.']),
  ]
}
