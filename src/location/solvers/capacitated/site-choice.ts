import { roundedDown, sumPrecision } from '../../geometry/tolerance'
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import { indicesBelow } from '../search/order'
import type { CapacitatedInstance } from './capacitated-instance'
import { GeneralisedAssignment } from './generalised-assignment'

/** Adds the largest candidates, in place of the smallest if need be, until the load could fit. */
export function withEnoughCapacity(
  capacitated: CapacitatedInstance,
  start: readonly number[],
): number[] {
  const { capacity, load, count, candidateCount } = capacitated
  const largestFirst = (a: number, b: number): number => capacity[b] - capacity[a] || a - b
  let open = [...new Set(start)]
  const needed = sumOf(load) - sumOf(capacity.subarray(candidateCount))
  const isShort = (): boolean =>
    (open.length === 0 && capacity.length === candidateCount) ||
    sumOf(gather(capacity, open)) < needed
  for (const site of isShort() ? [...indicesBelow(candidateCount)].sort(largestFirst) : []) {
    if (isShort() && !open.includes(site)) open = [...open, site].sort(largestFirst).slice(0, count)
  }
  return open.sort((a, b) => a - b)
}

/** Each open candidate, or one that would serve its points for less. */
export function relocated(
  capacitated: CapacitatedInstance,
  assignment: GeneralisedAssignment,
  open: readonly number[],
): number[] {
  const { cost, capacity, opening, candidateCount } = capacitated
  const moved = [...open]
  open.forEach((site, index) => {
    const members = [...assignment.membersOf(site)]
    const costAtSite = (j: number): number =>
      members.reduce((sum, i) => sum + cost[j][i], opening[j])
    let least = roundedDown(costAtSite(site), sumPrecision(members.length))
    for (let j = 0; j < candidateCount; j++) {
      if (capacity[j] < Math.min(assignment.carried[site], capacity[site])) continue
      const value = costAtSite(j)
      if (value < least && !moved.includes(j)) [least, moved[index]] = [value, j]
    }
    assignment.work.steps += members.length * candidateCount
  })
  return moved
}
