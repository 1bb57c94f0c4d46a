/** HiGHS on a linear program written as plain rows: the independent check on the solvers. */
import loadHighs from 'highs'

const highs = await loadHighs()

/** Σ coefficient × variable ≥ bound. */
export type Row = [terms: [variable: number, coefficient: number][], bound: number]

/** The least value of `sign` × one variable: Infinity if infeasible, −Infinity if unbounded. */
export function minimize(variables: number, rows: Row[], variable: number, sign = 1): number {
  const FAR = 1e7
  const merged = rows.map(([terms]) => {
    const sums = new Map<number, number>()
    for (const [index, coefficient] of terms) sums.set(index, (sums.get(index) ?? 0) + coefficient)
    return [...sums].filter(([, coefficient]) => Math.abs(coefficient) > 1e-9)
  })
  const starts = [0]
  for (const terms of merged) starts.push(starts.at(-1)! + terms.length)
  const size = { numCols: variables, numRows: rows.length }
  const model = highs.createModel({
    ...size,
    colCost: Array.from({ length: variables }, (_, i) => (i === variable ? sign : 0)),
    colLower: new Float64Array(variables).fill(-FAR),
    colUpper: new Float64Array(variables).fill(FAR),
    rowLower: rows.map(([, bound]) => bound),
    rowUpper: rows.map(() => highs.infinity),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: merged.flat().map(([i]) => i),
      values: merged.flat().map(([, c]) => c),
    },
  })
  try {
    model.options.set({ output_flag: false })
    model.run()
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal) return Infinity
    return model.getObjectiveValue() < -FAR / 2 ? -Infinity : model.getObjectiveValue()
  } finally {
    model.dispose()
  }
}
