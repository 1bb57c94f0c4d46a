import { formatNumber, formatPercent, plural } from '../../messages/numbers'
import { listOf, mention, say } from '../describe/sentence'
import { choosesCount } from '../goals/goal-effects'
import { goalProfile } from '../goals/profile-of'
import { hasOpeningCosts } from '../model/goal'
import { facilityNames } from '../model/names'
import type { Scenario } from '../model/scenario'
import { missesLevel, type Solved } from '../model/solution'
import type { LocationProblem } from '../problem/location-problem'
import { hasShoreNear, isOnLand } from '../space/land'
import { holdsOnlyInPlane } from '../space/scale-error'
import { formatValue, hasOffsets } from '../travel/quantities'
import { pointsWithoutDistances, sitesWithoutDistances } from '../travel/table'

export function warningsFor(scenario: Scenario, answer: Solved): string[] {
  const { figure, value, level, scaleError = 0, facilities, status } = answer
  const { count = 1, within } = scenario.place
  const warnings: string[] = []
  if (holdsOnlyInPlane(answer)) {
    warnings.push(
      `The solving plane's scale error over this demand reaches ${formatPercent(scaleError)}, ` +
        'so distances can be off by as much. Use great-circle distance, study a smaller area, or choose a projection made for it.',
    )
  }
  if (answer.inWater) {
    const names = facilityNames(scenario, facilities)
    const which = listOf(answer.inWater.map((index) => say`${names[index]}`)).text
    warnings.push(
      `${facilities.length === 1 ? 'The best site' : which} ${answer.inWater.length === 1 ? 'is' : 'are'} in water, by the base map. Facilities can be kept on land.`,
    )
  }
  if (missesLevel(answer)) {
    warnings.push(
      `No site meets the target of ${formatValue(figure, level)}: the best is ${formatValue(figure, value)}.`,
    )
  }
  const goal = goalProfile(scenario)
  if (hasOpeningCosts(scenario) && !goal.countsOpeningCosts)
    warnings.push('Opening costs count only under the least average, and play no part here.')
  if (goal.valueIn !== 'cost' && hasOffsets(scenario))
    warnings.push('Offsets play no part under this goal.')
  // With opening costs, opening fewer is the very answer.
  const isByChoice = choosesCount(scenario)
  if (status === 'optimal' && within === undefined && facilities.length < count && !isByChoice) {
    const needed = plural(facilities.length, 'new facility is', 'new facilities are')
    const gain = goal.words.improve ?? 'do better'
    const roles = scenario.sites.map(({ role, pinned }) =>
      pinned === 'candidate' ? 'pinned' : role,
    )
    warnings.push(
      roles.includes('pinned') && !roles.includes('candidate')
        ? 'Every candidate site is pinned, so there is none left for a new facility.'
        : facilities.length === 0
          ? `No new facility is placed, as ${formatNumber(count)} would not ${gain}.`
          : `${needed} enough: ${formatNumber(count)} would not ${gain}.`,
    )
  }
  return warnings
}

/** The base map's coast is too coarse to doubt a site that is nearer to it than about a kilometre. */
const COAST_DEGREES = 0.01

export function facilitiesInWater(
  { land, scenario, travel }: LocationProblem,
  { facilities }: Solved,
): number[] {
  if (!land || scenario.onLand || travel.runsAlong) return []
  return facilities.flatMap(({ site, candidate }, index) =>
    candidate === undefined && !isOnLand(land, site) && !hasShoreNear(land, site, COAST_DEGREES)
      ? index
      : [],
  )
}

/** A point or a site that was added after the table has no distances in it. That bears on a conflict as on an answer. */
export function tableWarnings(scenario: Scenario): string[] {
  const about = (
    kind: 'demand' | 'site',
    indices: readonly number[],
    ending: (isOne: boolean) => string,
  ): string[] => {
    const names = listOf(indices.map((index) => mention(scenario, { kind, index }))).text
    const isOne = indices.length === 1
    return indices.length === 0
      ? []
      : [`${names} ${isOne ? 'has' : 'have'} no distances in the table, so ${ending(isOne)}.`]
  }
  return [
    ...about(
      'site',
      sitesWithoutDistances(scenario),
      (isOne) => `${isOne ? 'it plays' : 'they play'} no part in this answer`,
    ),
    ...about(
      'demand',
      pointsWithoutDistances(scenario),
      (isOne) => `no facility can serve ${isOne ? 'it' : 'them'}`,
    ),
  ]
}
