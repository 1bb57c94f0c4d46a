/** Which facilities open, close, move and stay between two answers. */
import { formatAmount, formatNumber } from '../../messages/numbers'
import { separation } from '../geometry/point'
import { pairUp } from '../model/matching'
import type { Answered, Solved } from '../model/solution'
import { planeOf } from '../space/plane'
import { formatPlace } from '../travel/quantities'
import { openFacilities, type OpenFacility } from './facility-list'
import type { Difference } from './value-changes'

const MOST_NAMED = 8

export interface SiteChange {
  readonly kind: 'opens' | 'closes' | 'moves' | 'stays'
  readonly before?: OpenFacility
  readonly now?: OpenFacility
  /** How far it moves in a straight line, in the unit of the new scenario's space. */
  readonly gap?: number
}

/** In the order of the new answer's facilities, and then those that close. */
export function siteChanges(before: Answered<Solved>, now: Answered<Solved>): SiteChange[] {
  const [olds, news] = [before, now].map(({ scenario, answer }) => openFacilities(scenario, answer))
  const placeOf = ({ at }: OpenFacility): string => at.map((value) => value.toPrecision(11)).join()
  const pairs = pairUp(
    olds,
    news,
    (facility) => `${placeOf(facility)} ${facility.name}`,
    placeOf,
    ({ site }) => site?.name || undefined,
  )
  const { project } = planeOf(now.scenario)
  const [from, to] = [olds, news].map((side) => side.map(({ at }) => project(at)))
  const gapOf = (old: number, index: number): number => separation(from[old], to[index])
  pairFreeSites(olds, news, pairs, gapOf)
  const changes = news.map((facility, i): SiteChange => {
    if (pairs[i] < 0) return { kind: 'opens', now: facility }
    const old = olds[pairs[i]]
    if (placeOf(old) === placeOf(facility)) return { kind: 'stays', before: old, now: facility }
    return { kind: 'moves', before: old, now: facility, gap: gapOf(pairs[i], i) }
  })
  const paired = new Set(pairs)
  const closed = olds.filter((_, old) => !paired.has(old))
  return [...changes, ...closed.map((old): SiteChange => ({ kind: 'closes', before: old }))]
}

/** A facility that may stand anywhere has no identity, so the nearest two count as one that moves. */
function pairFreeSites(
  olds: readonly OpenFacility[],
  news: readonly OpenFacility[],
  pairs: number[],
  gapOf: (old: number, index: number) => number,
): void {
  const taken = new Set(pairs)
  const freeOlds = [...olds.keys()].filter((old) => !olds[old].site && !taken.has(old))
  const freeNews = [...news.keys()].filter((index) => !news[index].site && pairs[index] < 0)
  const moves = freeNews.flatMap((index) =>
    freeOlds.map((old) => ({ index, old, gap: gapOf(old, index) })),
  )
  for (const { index, old } of moves.sort((a, b) => a.gap - b.gap)) {
    if (pairs[index] >= 0 || taken.has(old)) continue
    pairs[index] = old
    taken.add(old)
  }
}

export function describeSiteChanges(before: Answered<Solved>, now: Answered<Solved>): Difference[] {
  const { scenario } = now
  const changes = siteChanges(before, now)
  const length = (gap = 0): string => formatAmount(gap, scenario.space.unit)
  const [first] = changes
  if (changes.length === 1 && first.before && first.now && !first.now.site) {
    return [
      {
        topic: 'Best site',
        before: formatPlace(scenario, first.before.at),
        now: formatPlace(scenario, first.now.at),
        change: first.kind === 'stays' ? 'The same' : `Moved ${length(first.gap)}`,
      },
    ]
  }
  const textOf = ({ kind, before: old, now: facility = old!, gap }: SiteChange): string => {
    if (kind === 'moves') return `${facility.name} by ${length(gap)}`
    if (kind === 'stays' || facility.site) return facility.name
    // A closed facility's number belongs to another one now.
    const name = kind === 'opens' ? facility.name : 'The one'
    return `${name} at ${formatPlace(scenario, facility.at)}`
  }
  const topics = { opens: 'Opens', closes: 'Closes', moves: 'Moves', stays: 'Stays' }
  return Object.entries(topics).flatMap(([kind, topic]) => {
    const texts = changes.filter((change) => change.kind === kind).map(textOf)
    return texts.length > 0 ? [{ topic, detail: shortList(texts) }] : []
  })
}

function shortList(texts: readonly string[]): string {
  const others = texts.length - MOST_NAMED
  const named = texts.slice(0, MOST_NAMED).join(', ')
  return others > 0 ? `${named} and ${formatNumber(others)} more` : named
}
