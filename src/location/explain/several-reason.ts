import { formatNumber, plural } from '../../messages/numbers'
import { ifMeasured } from '../describe/proof'
import { listOfPoints, say } from '../describe/sentence'
import type { Scenario } from '../model/scenario'
import type { Sentence, Solved } from '../model/solution'
import { formatCost } from '../travel/quantities'

type Answer = Pick<
  Solved,
  'status' | 'value' | 'lowerBound' | 'countLowerBound' | 'critical' | 'facilities'
>

export function reasonForSeveral(
  scenario: Scenario,
  answer: Answer,
  proofPoints: number,
): Sentence {
  const { count = 1, within } = scenario.place
  const cost = formatCost(scenario, answer.value)
  const verb = answer.critical.length === 1 ? 'is' : 'are'
  const worst = say`${listOfPoints(scenario, answer.critical)} ${verb} served worst, at ${cost}.`
  const number = within === undefined ? count : answer.facilities.length
  const choice = number === 1 ? 'No one site' : `No choice of ${formatNumber(number)} sites`
  const sites = `${choice}${ifMeasured(scenario)}`

  if (answer.status === 'feasible') {
    const fewest = answer.countLowerBound ?? number
    if (fewest < number)
      return say`${worst} So far, at least ${plural(fewest, 'site is', 'sites are')} known to be needed.`
    return say`${worst} ${sites} gets below ${formatCost(scenario, answer.lowerBound)}; the rest of the gap is still open.`
  }
  if (number === 0)
    return say`${worst} No new facility is ${within === undefined ? 'asked for' : 'needed'}.`
  const fewer =
    within === undefined ? '' : `Fewer sites cannot meet ${formatCost(scenario, within)}. `
  const proof =
    proofPoints < scenario.demand.x.length
      ? `, even for just ${formatNumber(proofPoints)} of the points`
      : ''
  return say`${worst} ${fewer}${sites} does better${proof}.`
}
