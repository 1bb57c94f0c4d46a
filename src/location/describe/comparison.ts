/** What changed between two scenarios and their answers, and by how much. */
import { formatNumber } from '../../messages/numbers'
import { NUMERIC_COLUMNS, type Demand } from '../model/demand'
import { matchPlaces, pairUp } from '../model/matching'
import type { Answered } from '../model/solution'
import { assumptionsOf, networkName, TRAVEL_TOPIC } from './assumptions'
import { describeServiceChanges, serviceChanges, type ServiceChanges } from './service-changes'
import { describeSiteChanges } from './site-changes'
import { compareFigures, type Difference } from './value-changes'

/** What an answer is compared with. The label follows the words "Compared with". */
export interface Baseline extends Answered {
  readonly label: string
}

export interface Comparison {
  /** A change of travel, the figures, the sites, who gains and loses, and the rest of the question. */
  readonly differences: readonly Difference[]
  readonly service?: ServiceChanges
}

export function compare(before: Answered, now: Answered): Comparison {
  const pairs = pairPoints(before.scenario.demand, now.scenario.demand)
  const service = serviceChanges(before, now, pairs)
  const asked = compareQuestions(before, now, pairs)
  const differences = [
    // Every figure has to be read in the light of this one.
    ...asked.filter(({ topic }) => topic === TRAVEL_TOPIC),
    ...compareFigures(before, now),
    ...describeSiteChanges(before, now),
    ...describeServiceChanges(before.scenario, now.scenario, service),
    ...asked.filter(({ topic }) => topic !== TRAVEL_TOPIC),
  ]
  return { differences, service }
}

/** Each point's row in the baseline. An edit that keeps the names, or the positions, keeps the rows. */
function pairPoints(before: Demand, now: Demand): number[] {
  const isSameList = before.name === now.name || (before.x === now.x && before.y === now.y)
  return isSameList ? [...now.x.keys()] : matchPlaces(before, now, true)
}

function compareQuestions(old: Answered, own: Answered, pairs: readonly number[]): Difference[] {
  const [before, now] = [old.scenario, own.scenario]
  const [oldLines, newLines] = [before, now].map((scenario) => new Map(assumptionsOf(scenario)))
  const assumptions = [...new Set([...newLines.keys(), ...oldLines.keys()])].map((topic) => ({
    topic,
    before: oldLines.get(topic) ?? 'None',
    now: newLines.get(topic) ?? 'None',
  }))
  const lists = Object.entries({
    Points: pointChanges(before.demand, now.demand, pairs),
    'Network’s file': hasOtherRoads(old, own) && 'Changed',
    Lines: listChanges(before.network?.lines ?? [], now.network?.lines ?? []),
    Areas: listChanges(before.zones, now.zones),
    Bands: listChanges(before.bands, now.bands),
    'Given sites': listChanges(before.sites, now.sites),
  })
  return [
    ...assumptions.filter((line) => line.before !== line.now),
    ...lists.flatMap(([topic, change]) => (change ? [{ topic, change }] : [])),
  ]
}

/** By the files that the answers came from. One of another name is told among the assumptions. */
function hasOtherRoads(before: Answered, now: Answered): boolean {
  const [old, own] = [before.answer.roads, now.answer.roads]
  if (!old || !own || old === own) return false
  return networkName(before.scenario.network!) === networkName(now.scenario.network!)
}

function tally(counts: Record<string, number>): string {
  return Object.entries(counts)
    .flatMap(([verb, count]) => (count > 0 ? `${formatNumber(count)} ${verb}` : []))
    .join(', ')
}

function pointChanges(before: Demand, now: Demand, pairs: readonly number[]): string {
  if (before === now) return ''
  const counts = { added: 0, removed: before.x.length, moved: 0, 'with other numbers': 0 }
  pairs.forEach((old, row) => {
    if (old < 0) {
      counts.added++
      return
    }
    const differing = NUMERIC_COLUMNS.filter((column) => before[column][old] !== now[column][row])
    counts.removed--
    if (differing.some((column) => column === 'x' || column === 'y')) counts.moved++
    if (differing.some((column) => column !== 'x' && column !== 'y')) counts['with other numbers']++
  })
  return tally(counts)
}

function listChanges(
  before: readonly { name?: string }[],
  now: readonly { name?: string }[],
): string {
  if (before === now) return ''
  const pairs = pairUp(before, now, ({ name }) => name ?? '')
  const added = pairs.filter((old) => old < 0).length
  const changed = pairs.filter(
    (old, i) => old >= 0 && JSON.stringify(before[old]) !== JSON.stringify(now[i]),
  ).length
  return tally({ added, removed: before.length - (now.length - added), changed })
}
