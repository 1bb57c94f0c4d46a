/** A square matrix as a graph, in which a nonzero entry (i, j) is an arc that makes i follow j. */
import { closeInPlace } from './heaviest-paths'
import { apply, filled, largest, ZERO } from './max-plus'

export interface Cycle {
  readonly nodes: number[]
  readonly weight: number
}

export function hasCycle(A: number[][]): boolean {
  if (A.some((row, i) => row[i] > ZERO)) return true
  const arcsLeft = A.map((row) => row.filter((entry) => entry > ZERO).length)
  const peeled = arcsLeft.flatMap((count, i) => (count === 0 ? [i] : []))
  for (const j of peeled) {
    A.forEach((row, i) => {
      if (row[j] > ZERO && --arcsLeft[i] === 0) peeled.push(i)
    })
  }
  return peeled.length < A.length
}

/** Newton steps nearly always end within a few rounds. Karp's method, which is cubic, ends the rest. */
const NEWTON_ROUNDS = 16

/** The spectral radius: each step takes the mean of a cycle that is positive at the mean before. */
export function maximumCycleMean(A: number[][], toleranceAt: (mean: number) => number): number {
  const heaviest = A.map((row) => (largest(row) > ZERO ? row.indexOf(largest(row)) : -1))
  let cycle = cycleAmong(A, heaviest)
  for (let round = 0; cycle && round < NEWTON_ROUNDS; round++) {
    const mean = cycle.weight / cycle.nodes.length
    const outcome = subeigenvector(A, mean, toleranceAt(mean))
    if (!('nodes' in outcome)) return mean
    cycle = outcome
  }
  return cycleMeanByKarp(A)
}

export function cycleMeanByKarp(A: number[][]): number {
  const order = A.length
  const walks = [filled(order, 0)]
  for (let k = 0; k < order; k++) walks.push(apply(A, walks[k]))
  let radius = ZERO
  walks[order].forEach((longest, i) => {
    if (longest === ZERO) return
    let mean = Infinity
    for (let k = 0; k < order; k++) mean = Math.min(mean, (longest - walks[k][i]) / (order - k))
    radius = Math.max(radius, mean)
  })
  return radius
}

/**
 * A* when Tr(A) ≤ 𝟙, else a cycle that shows why not. Paths are summed on weights reduced to at
 * most zero, because a rounding error would otherwise double at every node of a critical cycle.
 */
export function closure(A: number[][], tolerance: number): number[][] | Cycle {
  const potential = subeigenvector(A, 0, tolerance)
  if ('nodes' in potential) return potential
  const star = A.map((row, i) => {
    const reduced = row.slice()
    for (let j = 0; j < row.length; j++)
      reduced[j] = Math.min(0, row[j] + potential[j] - potential[i])
    reduced[i] = 0
    return reduced
  })
  closeInPlace(star)
  star.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) row[j] += potential[i] - potential[j]
  })
  return star
}

/** A regular x with Ax ≤ λx by Bellman–Ford, or a cycle whose mean is above λ. */
function subeigenvector(A: number[][], lambda: number, tolerance: number): number[] | Cycle {
  const x = filled(A.length, 0)
  const parent = filled(A.length, -1)
  for (;;) {
    let raised = false
    for (let i = 0; i < A.length; i++) {
      const row = A[i]
      let [best, from] = [x[i] + lambda + tolerance, -1]
      for (let j = 0; j < row.length; j++) {
        if (row[j] + x[j] > best) {
          best = row[j] + x[j]
          from = j
        }
      }
      if (from < 0) continue
      x[i] = best - lambda
      parent[i] = from
      raised = true
    }
    if (!raised) return x
    const cycle = cycleAmong(A, parent)
    if (cycle) return cycle
  }
}

/** The cycle of the largest mean among the arcs from each node to its parent. */
function cycleAmong(A: number[][], parent: number[]): Cycle | undefined {
  let best: Cycle | undefined
  const reachedFrom = filled(parent.length, -1)
  for (let start = 0; start < parent.length; start++) {
    let node = start
    while (node >= 0 && reachedFrom[node] < 0) {
      reachedFrom[node] = start
      node = parent[node]
    }
    if (node < 0 || reachedFrom[node] !== start) continue
    const nodes = [node]
    for (let next = parent[node]; next !== node; next = parent[next]) nodes.push(next)
    const weight = nodes.reduce((sum, i) => sum + A[i][parent[i]], 0)
    if (!best || weight / nodes.length > best.weight / best.nodes.length) best = { nodes, weight }
  }
  return best
}
