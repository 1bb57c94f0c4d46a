/** A square matrix as a graph, in which a nonzero entry (i, j) is an arc that makes i follow j. */
import { accumulate, filled, ZERO } from './max-plus'

export interface Cycle {
  readonly nodes: number[]
  readonly weight: number
}

export function hasCycle(A: number[][]): boolean {
  const arcsLeft = A.map((row) => row.filter((entry) => entry > ZERO).length)
  const peeled = arcsLeft.flatMap((count, i) => (count === 0 ? [i] : []))
  for (const j of peeled) {
    A.forEach((row, i) => {
      if (row[j] > ZERO && --arcsLeft[i] === 0) peeled.push(i)
    })
  }
  return peeled.length < A.length
}

/** The spectral radius of a max-plus linear map, by Karp's theorem: `order` applications of it. */
export function maximumCycleMean(order: number, map: (x: number[]) => number[]): number {
  const walks = [filled(order, 0)]
  for (let k = 0; k < order; k++) walks.push(map(walks[k]))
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
 * A* when Tr(A) ≤ 𝟙, else a cycle that shows why not. Floyd–Warshall runs on weights reduced to
 * at most zero, because it would double a rounding error at every node of a critical cycle.
 */
export function closure(A: number[][], tolerance: number): number[][] | Cycle {
  const potential = subeigenvector(A, tolerance)
  if ('nodes' in potential) return potential
  const star = A.map((row, i) =>
    row.map((entry, j) => (i === j ? 0 : Math.min(0, entry + potential[j] - potential[i]))),
  )
  star.forEach((via, k) => {
    for (const row of star) accumulate(row, row[k], via)
  })
  return star.map((row, i) => row.map((entry, j) => entry + (potential[i] - potential[j])))
}

/** A regular x with Ax ≤ x by Bellman–Ford, or the positive cycle that rules one out. */
function subeigenvector(A: number[][], tolerance: number): number[] | Cycle {
  const x = filled(A.length, 0)
  const parent = filled(A.length, -1)
  for (;;) {
    let raised = false
    A.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) {
        if (row[j] + x[j] > x[i] + tolerance) {
          x[i] = row[j] + x[j]
          parent[i] = j
          raised = true
        }
      }
    })
    if (!raised) return x
    const nodes = cycleAmong(parent)
    if (nodes) return { nodes, weight: nodes.reduce((sum, i) => sum + A[i][parent[i]], 0) }
  }
}

function cycleAmong(parent: number[]): number[] | undefined {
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
    return nodes
  }
  return undefined
}
