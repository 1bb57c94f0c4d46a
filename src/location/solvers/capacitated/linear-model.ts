import type { Highs } from 'highs'
import { OPTIMALITY_GAP } from '../../geometry/tolerance'
import { Budget } from '../search/budget'

let loaded: Promise<Highs> | undefined

/** It is loaded once, when capacities are first met. */
export function loadHighs(): Promise<Highs> {
  return (loaded ??= import('highs').then((module) => module.default()))
}

export interface Watcher {
  /** No solution that costs more is of interest. */
  readonly cutoff: number
  /** The share of the value that may be left open. */
  readonly gap: number
  readonly onSolution: (values: Float64Array) => void
  readonly onBound: (bound: number) => void
  readonly isDone: () => boolean
}

/** A mixed 0–1 program for HiGHS, built row by row. */
export class LinearModel {
  private readonly costs: number[] = []
  private readonly isBinary: number[] = []
  private readonly starts = [0]
  private readonly indices: number[] = []
  private readonly values: number[] = []
  private readonly lower: number[] = []
  private readonly upper: number[] = []

  /** A variable that is not binary may be any number from 0 up. Gives its index. */
  variable(cost: number, isBinary = true): number {
    this.isBinary.push(Number(isBinary))
    return this.costs.push(cost) - 1
  }

  row(
    terms: readonly (readonly [variable: number, factor: number])[],
    lower: number,
    upper: number,
  ): void {
    for (const [variable, factor] of terms) {
      if (factor === 0) continue
      this.indices.push(variable)
      this.values.push(factor)
    }
    this.starts.push(this.indices.length)
    this.lower.push(lower)
    this.upper.push(upper)
  }

  /** True if every solution of interest was looked at. `typical` is the size of the values to expect. */
  minimize(highs: Highs, watcher: Watcher, typical: number, budget: Budget): boolean {
    const { callbackType, modelStatus } = highs.constants
    // HiGHS's tolerances are absolute. A power of two changes no digits.
    const scale = 2 ** (14 - Math.round(Math.log2(typical || 1)))
    const { starts, indices, values } = this
    const size = { numCols: this.costs.length, numRows: this.lower.length }
    const model = highs.createModel({
      ...size,
      colCost: this.costs.map((cost) => cost * scale),
      colLower: new Float64Array(size.numCols),
      colUpper: this.isBinary.map((isBinary) => (isBinary ? 1 : Infinity)),
      rowLower: this.lower,
      rowUpper: this.upper,
      matrix: { ...size, format: 'csr', starts, indices, values },
      integrality: Int32Array.from(this.isBinary),
    })
    try {
      model.options.set({
        output_flag: false,
        time_limit: Math.min(budget.secondsLeft, 1e9),
        mip_rel_gap: watcher.gap / 2,
        mip_abs_gap: 0,
        mip_feasibility_tolerance: 10 * OPTIMALITY_GAP,
        objective_bound: Math.min(1e20, watcher.cutoff * scale),
      })
      model.run({
        [callbackType.mipImprovingSolution]({ data }) {
          watcher.onSolution(data.mip_solution!)
        },
        [callbackType.mipInterrupt](event) {
          const bound = (event.data.mip_dual_bound ?? 0) / scale
          watcher.onBound(Math.min(watcher.cutoff, bound * (1 - OPTIMALITY_GAP)))
          if (watcher.isDone() || budget.secondsLeft === 0) event.interrupt()
        },
      })
      const status = model.getModelStatus()
      if (status === modelStatus.optimal)
        watcher.onSolution(Float64Array.from(model.getSolution().colValue))
      return (
        status === modelStatus.optimal ||
        status === modelStatus.infeasible ||
        status === modelStatus.objectiveBound
      )
    } finally {
      model.dispose()
    }
  }
}
