/** The two ways in which the paper's constraints contradict each other. */
import { closure } from './cycles'
import type { Operands } from './operands'
import { Contradiction } from './results'

/** B*, where Bx ≤ x has a regular solution (Theorem 2). */
export function constraintClosure(operands: Operands, name: string, B: number[][]): number[][] {
  const star = closure(B, operands.cycleTolerance(B))
  if (!('nodes' in star)) return star
  const path = [...star.nodes, star.nodes[0]].map((i) => `x${i + 1}`).join(' → ')
  throw new Contradiction(
    `The constraints in ${name} form the cycle ${path} of weight ${operands.show(star.weight)}, ` +
      `so Tr(${name}) exceeds the semifield's one and no regular x meets them.`,
  )
}

/** Checks that what one side of the constraints forces stays within what the other side allows. */
export function checkBounds(
  operands: Operands,
  forced: { by: string; to: number[] },
  allowed: { by: string; to: number[] },
): void {
  const i = forced.to.findIndex((low, j) => low > allowed.to[j] + operands.toleranceAt(low))
  if (i < 0) return
  throw new Contradiction(
    `${forced.by} needs x${i + 1} ≥ ${operands.show(forced.to[i])}, but ${allowed.by} needs ` +
      `x${i + 1} ≤ ${operands.show(allowed.to[i])} (in the order of ${operands.semifield.name}).`,
  )
}
