import { NO_SHAPE, toGeometry } from '../../geometry/shape'
import { costAt } from '../../model/cost'
import { placeOfSite } from '../../model/scenario'
import type { LocationProblem } from '../../problem/location-problem'
import type { SearchSpace } from '../../problem/search-space'
import type { Position } from '../../travel/travel'
import type { CandidateDomain } from './domain'
import { servesAt, tiesAt } from './serves-at-level'

/** Facilities that may stand only on the candidate sites. */
export function candidateDomain(
  problem: LocationProblem,
  searchSpace: SearchSpace,
): CandidateDomain {
  const { weight, offset, limit } = problem.demand
  const { ruler } = problem
  const positions = problem.candidates.filter(
    ({ at }) => searchSpace.permitted?.permits(at) ?? true,
  )
  const serves = servesAt(problem, searchSpace)
  const costOf = (row: number, position: Position): number => {
    const distance = ruler.distance(row, position)
    if (distance > limit[row] + 2 * searchSpace.tolerance) return Infinity
    return costAt(weight[row], offset[row], distance)
  }

  // A search asks about the same rows again and again, mostly at the same level or a lower one.
  const widest = new Map<number, { level: number; holders: number[] }>()
  const all = [...positions.keys()]
  const holdersOf = (row: number, level: number): number[] => {
    const known = widest.get(row)
    if (known?.level === level) return known.holders
    const isWithin = known && level < known.level
    const holders: number[] = []
    for (const i of isWithin ? known.holders : all)
      if (serves(row, ruler.distance(row, positions[i]), level)) holders.push(i)
    if (!isWithin || 2 * holders.length < known.holders.length) widest.set(row, { level, holders })
    return holders
  }

  return {
    kind: 'candidates',
    positions,
    size: positions.length,
    seeds: () => positions,
    hasPlace: () => positions.length > 0,
    /** Scores every candidate on a few rows, and adds the row that the leader serves worst. */
    oneCentre(rows) {
      const support: number[] = []
      if (positions.length === 0) return { support }
      const scores = new Float64Array(positions.length).fill(-Infinity)
      const alive = new Int32Array(positions.length).map((_, i) => i)
      for (let added = rows[0], count = alive.length, ceiling = Infinity; ;) {
        support.push(added)
        let leader = -1
        let kept = 0
        for (let k = 0; k < count; k++) {
          const i = alive[k]
          const cost = costOf(added, positions[i])
          if (cost > scores[i]) scores[i] = cost
          if (scores[i] > ceiling) continue
          alive[kept++] = i
          if (leader < 0 || scores[i] < scores[leader]) leader = i
        }
        count = kept
        if (scores[leader] === Infinity) return { support }
        let worst = scores[leader]
        for (const row of rows) {
          const cost = costOf(row, positions[leader])
          if (cost <= worst) continue
          worst = cost
          added = row
        }
        if (worst === scores[leader]) return { position: positions[leader], support }
        ceiling = Math.min(ceiling, worst)
      }
    },
    covers(rows, level) {
      const sets = positions.map((): number[] => [])
      rows.forEach((row, i) => {
        for (const holder of holdersOf(row, level)) sets[holder].push(i)
      })
      return { positions, sets }
    },
    levelSet(rows, level) {
      const { sites } = problem.scenario
      const ties = tiesAt(problem, searchSpace)
      const points = positions
        .filter((position) => rows.every((row) => ties(row, ruler.distance(row, position), level)))
        .map(({ site }) => placeOfSite(sites[site!]))
      return toGeometry({ ...NO_SHAPE, points })
    },
  }
}
