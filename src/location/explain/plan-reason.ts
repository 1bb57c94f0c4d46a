import { formatNumber, formatPercent, formatShare, plural } from '../../messages/numbers'
import { ifMeasured } from '../describe/proof'
import { listOf, listOfPoints, mention, say } from '../describe/sentence'
import { gather } from '../model/demand'
import { sumOf } from '../model/goal'
import { boundOf, type Answer, type Sentence } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import { hasZoning } from '../problem/zoning'
import { candidatesOf } from '../solvers/domain/domain'
import type { Instance } from '../solvers/domain/instance'
import { formatCost, formatDistance, formatValue } from '../travel/quantities'
import { sitesWithoutDistances } from '../travel/table'

/** Why a plan's value cannot be better, under each goal that has a `Formulation`. */
type Reasoned = Omit<Answer, 'reason'>

export function reasonForTotal(instance: Instance, answer: Reasoned): Sentence {
  const { problem } = instance
  const { scenario, demand } = problem
  const costs = answer.served.distance.map((distance, row) =>
    demand.weight[row] > 0 ? demand.weight[row] * distance : 0,
  )
  const heaviest = largestRows(costs, 3)
  const share = sumOf(gather(costs, heaviest)) / sumOf(costs)
  const verb = heaviest.length === 1 ? 'makes' : 'make'
  const lead =
    share > 0 && costs.length > 3
      ? say`${listOfPoints(scenario, heaviest)} ${verb} up ${formatPercent(share)} of all the travel. `
      : ''
  const opened = sumOf(
    answer.facilities.map(({ candidate }) =>
      candidate === undefined ? 0 : (scenario.sites[candidate].cost ?? 0),
    ),
  )
  const paid =
    opened > 0
      ? `Opening ${plural(answer.facilities.length, 'site')} costs ${formatNumber(opened)} of the total. `
      : ''
  return say`${balance(instance, answer)}${paid}${fullness(problem, answer) || lead}${verdict(instance, answer, 'does better')}`
}

export function reasonForCover(instance: Instance, answer: Reasoned): Sentence {
  const { problem } = instance
  const { leftOut = [] } = answer
  if (leftOut.length === 0) return say`Every point is within reach.`
  return say`${leftOutOf(problem, leftOut)}${fullness(problem, answer)}${verdict(instance, answer, 'covers more')}`
}

export function reasonForShare(share: number, instance: Instance, answer: Reasoned): Sentence {
  const { problem } = instance
  const { scenario } = problem
  const needs = say`Serving ${formatShare(share)} takes reaching ${listOfPoints(scenario, answer.critical)}, at ${formatDistance(scenario, answer.value)}. `
  return say`${needs}${leftOutOf(problem, answer.leftOut ?? [])}${fullness(problem, answer)}${verdict(instance, answer, 'serves as much within less')}`
}

export function reasonForCapacitatedWorst(instance: Instance, answer: Reasoned): Sentence {
  const { problem } = instance
  const { scenario } = problem
  const verb = answer.critical.length === 1 ? 'is' : 'are'
  const worst = say`${listOfPoints(scenario, answer.critical)} ${verb} served worst, at ${formatCost(scenario, answer.value)}. `
  const { within } = scenario.place
  const fewer =
    within !== undefined && answer.status === 'optimal' && answer.facilities.length > 0
      ? `Fewer sites cannot meet ${formatCost(scenario, within)}. `
      : ''
  return say`${worst}${fullness(problem, answer)}${fewer}${verdict(instance, answer, 'does better')}`
}

/** Free sites that are settled stand where no small move helps. */
function balance({ domain, problem }: Instance, { status, facilities, method }: Reasoned): string {
  const isSettled =
    status === 'optimal' &&
    domain.kind !== 'candidates' &&
    facilities.length > 0 &&
    method.kind !== 'packing'
  if (!isSettled) return ''
  const hasRules = hasZoning(problem.zoning) || problem.demand.limit.some(Number.isFinite)
  return `Any ${hasRules ? 'permitted ' : ''}move adds at least as much travel for some points as it saves for the others. `
}

function leftOutOf(
  { scenario, demand }: LocationProblem,
  leftOut: readonly number[],
): Sentence | string {
  if (leftOut.length === 0) return ''
  const weights = gather(demand.weight, leftOut)
  const named = largestRows(weights, 4).map((i) =>
    mention(scenario, { kind: 'demand', index: leftOut[i] }),
  )
  const share = formatShare(sumOf(weights) / sumOf(demand.weight))
  return say`${listOf(named, leftOut.length)} ${leftOut.length === 1 ? 'is' : 'are'} left out, with ${share} of the weight. `
}

function fullness({ scenario }: LocationProblem, { displaced = [] }: Reasoned): Sentence | string {
  if (displaced.length === 0) return ''
  const their = displaced.length === 1 ? 'its' : 'their'
  return say`${listOfPoints(scenario, displaced)} cannot use ${their} nearest facility, which has no room. `
}

function verdict({ problem, domain }: Instance, answer: Reasoned, beats: string): string {
  const { count = 1, within } = problem.scenario.place
  const unmeasured = new Set(sitesWithoutDistances(problem.scenario))
  const judged = candidatesOf(domain).filter(({ site }) => !unmeasured.has(site!)).length
  const among = judged > count ? `of the ${formatNumber(judged)} ` : ''
  const number = within === undefined ? count : answer.facilities.length
  if (number === 0 && !answer.assignment) return 'No new facility is asked for.'
  const sites =
    number === 0
      ? 'No other assignment'
      : number === 1
        ? `No other site${ifMeasured(problem.scenario)}`
        : `No choice of up to ${formatNumber(number)} ${among}sites${ifMeasured(problem.scenario)}`
  if (answer.status === 'optimal') return `${sites} ${beats}.`
  if (answer.lowerBound === 0 && !answer.figure.isMaximized) return 'No bound is known yet.'
  const side = answer.figure.isMaximized ? 'above' : 'below'
  return `${sites} gets ${side} ${formatValue(answer.figure, boundOf(answer))}; the rest of the gap is still open.`
}

/** The indices of the largest values above zero, largest first. */
function largestRows(values: Float64Array, count: number): number[] {
  const rows: number[] = []
  values.forEach((value, row) => {
    if (value <= (values[rows[count - 1]] ?? 0)) return
    rows.push(row)
    rows.sort((a, b) => values[b] - values[a]).splice(count)
  })
  return rows
}
