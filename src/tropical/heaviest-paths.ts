import { accumulate, filled, ZERO } from './max-plus'

/**
 * Replaces arc weights, none above zero and zero on the diagonal, by the weights of the heaviest
 * paths. Nodes join one at a time. That is cubic at worst, like Floyd–Warshall, but an arc that a
 * known path already matches is skipped, and in a dense matrix nearly all of them are.
 */
export function closeInPlace(paths: number[][]): void {
  const reached = filled(paths.length, ZERO)
  for (let k = 1; k < paths.length; k++) {
    const firstSteps = extendOutward(paths, k, reached)
    extendInward(paths, k, reached)
    const onward = paths[k]
    for (let i = 0; i < k; i++) {
      const row = paths[i]
      if (gainsByDetour(row, k, onward, firstSteps)) accumulate(row, row[k], onward, k)
    }
  }
}

/** If going through k improves any path of a row, it improves the one to that path's next node. */
function gainsByDetour(row: number[], k: number, onward: number[], firstSteps: number[]): boolean {
  for (let step = 0; step < firstSteps.length; step++) {
    if (row[k] + onward[firstSteps[step]] > row[firstSteps[step]]) return true
  }
  return false
}

/** The heaviest arc, among the first `count`, that beats the known path; −1 if none does. */
function heaviestUseful(arcs: number[], reached: number[], count: number): number {
  let [best, heaviest] = [-1, ZERO]
  for (let m = 0; m < count; m++) {
    if (arcs[m] > heaviest && arcs[m] > reached[m]) {
      heaviest = arcs[m]
      best = m
    }
  }
  return best
}

/** Finds the paths from k to the nodes before it, and gives the arcs that they start with. */
function extendOutward(paths: number[][], k: number, reached: number[]): number[] {
  const arcs = paths[k]
  const firstSteps: number[] = []
  reached.fill(ZERO)
  for (let m; (m = heaviestUseful(arcs, reached, k)) >= 0;) {
    accumulate(reached, arcs[m], paths[m], k)
    firstSteps.push(m)
  }
  for (let j = 0; j < k; j++) arcs[j] = reached[j]
  return firstSteps
}

/** Finds the paths to k from the nodes before it. */
function extendInward(paths: number[][], k: number, reached: number[]): void {
  const arcs = reached.slice(0, k)
  for (let i = 0; i < k; i++) arcs[i] = paths[i][k]
  reached.fill(ZERO)
  for (let m; (m = heaviestUseful(arcs, reached, k)) >= 0;) {
    for (let i = 0; i < k; i++) {
      const term = paths[i][m] + arcs[m]
      if (term > reached[i]) reached[i] = term
    }
  }
  for (let i = 0; i < k; i++) paths[i][k] = reached[i]
}
