/** Sections 5.3 and 6: problems 6 and 16 to 21, as one system of difference constraints. */
import { columnRegular, regular, withNonzeroRadius } from './conditions'
import { closure, maximumCycleMean } from './cycles'
import { checkBounds, constraintClosure } from './feasibility'
import {
  accumulate,
  apply,
  applyLeft,
  dot,
  filled,
  invert,
  join,
  meet,
  residual,
  scale,
  ZERO,
} from './max-plus'
import type { Operands } from './operands'
import { generatedSet, solveIn, type GeneratedSet, type Optimum, type Result } from './results'
import { maxPlus, type Matrix, type Scalar, type Semifield, type Vector } from './semifield'

/** What is left out bounds nothing. With C, h bounds Cx; without it, h bounds x. */
export interface SpectralInput {
  A: Matrix
  p?: Vector
  q?: Vector
  r?: Scalar
  B?: Matrix
  C?: Matrix
  g?: Vector
  h?: Vector
}

/**
 * Minimizes x⁻Ax ⊕ x⁻p ⊕ q⁻x ⊕ r subject to Bx ⊕ g ≤ x and Cx ≤ h (Lemma 12, Theorems 13, 14, 17
 * and 18, Corollaries 15 and 16). The solutions are (θ⁻¹A ⊕ B)*u between bounds on u.
 */
export function minimizeSpectral(
  input: SpectralInput,
  semifield: Semifield = maxPlus,
): Result<Optimum & GeneratedSet> {
  return solveIn(semifield, (operands) => {
    const system = readSystem(operands, input)
    const { A, B, p, q, r, g, h } = system
    const theta = Math.max(r, maximumCycleRatio(operands, system))
    const arcs = A.map((row, i) => (B ? join(scale(-theta, row), B[i]) : scale(-theta, row)))
    const star = closure(arcs, A.length * operands.cycleTolerance(arcs, theta))
    if ('nodes' in star) throw new Error('A cycle has a larger ratio than the maximum.')
    const lower = join(g, scale(-theta, p))
    const upper = residual(star, meet(h, scale(theta, q)))
    return { ...generatedSet(operands, star, lower, upper), value: operands.toNumber(theta) }
  })
}

interface System {
  A: number[][]
  B?: number[][]
  p: number[]
  q: number[]
  r: number
  g: number[]
  /** The bound on x itself. */
  h: number[]
}

function readSystem(operands: Operands, input: SpectralInput): System {
  const A = withNonzeroRadius('A', operands.square('A', input.A))
  const n = A.length
  const C = input.C && columnRegular('C', operands.matrix('C', input.C, { columns: n }))
  const h = operands.upperBound('h', input.h, C ? C.length : n)
  return {
    A,
    B: input.B && operands.square('B', input.B, n),
    p: operands.lowerBound('p', input.p, n),
    q: input.q ? regular('q', operands.vector('q', input.q, n)) : filled(n, Infinity),
    r: operands.scalar('r', input.r ?? null),
    g: operands.lowerBound('g', input.g, n),
    h: C ? residual(C, h) : h,
  }
}

/**
 * The value of the paper's exponential sums, in cubic time. With one more node for the origin,
 * A, p and q are arcs that θ slackens, while B, g and h are rigid. θ is the largest ratio of a
 * cycle's weight to its slack arcs: the spectral radius of "one slack arc, then any rigid ones".
 */
function maximumCycleRatio(operands: Operands, { A, B, p, q, g, h }: System): number {
  const star = B && constraintClosure(operands, 'B', B)
  const floor = star ? apply(star, g) : g
  checkBounds(operands, { by: B ? 'Bx ⊕ g ≤ x' : 'g', to: floor }, { by: 'h', to: h })

  const closed = (row: number[]): number[] => (star ? applyLeft(row, star) : row.slice())
  const fromOrigin = closed(invert(h))
  const stepsFrom = (row: number[], toOrigin: number): number[] => {
    const [steps, origin] = [closed(row), Math.max(toOrigin, dot(row, floor))]
    accumulate(steps, origin, fromOrigin)
    steps.push(origin)
    return steps
  }
  const steps = [...A.map((row, i) => stepsFrom(row, p[i])), stepsFrom(invert(q), ZERO)]
  return maximumCycleMean(steps, (mean) => operands.cycleTolerance(A, mean))
}
