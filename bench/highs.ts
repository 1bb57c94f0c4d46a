import loadHighs from 'highs'
import { time } from './measure'

const highs = await loadHighs()

/** A model that minimizes its last variable. Only the solve is timed, not building or loading it. */
export class Program {
  private readonly starts = [0]
  private readonly indices: number[] = []
  private readonly values: number[] = []
  private readonly lower: number[] = []
  private readonly upper: number[] = []

  /** The first `binaries` variables are 0 or 1, and the rest are free. */
  constructor(
    private readonly variables: number,
    private readonly binaries = 0,
  ) {}

  row(
    terms: readonly (readonly [variable: number, coefficient: number])[],
    lower: number,
    upper = Infinity,
  ): void {
    for (const [variable, coefficient] of terms) {
      this.indices.push(variable)
      this.values.push(coefficient)
    }
    this.starts.push(this.indices.length)
    this.lower.push(lower)
    this.upper.push(upper)
  }

  /** The run with the median time. */
  async solve(runs: number): Promise<{ ms: number; result: number }> {
    const solved = []
    for (let run = 0; run < runs; run++) solved.push(await this.solveOnce())
    return solved.sort((a, b) => a.ms - b.ms)[runs >> 1]
  }

  private async solveOnce(): Promise<{ ms: number; result: number }> {
    const { variables, binaries, starts, indices, values } = this
    const perVariable = (value: (i: number) => number): number[] =>
      Array.from({ length: variables }, (_, i) => value(i))
    const size = { numCols: variables, numRows: this.lower.length }
    const model = highs.createModel({
      ...size,
      colCost: perVariable((i) => Number(i === variables - 1)),
      colLower: perVariable((i) => (i < binaries ? 0 : -Infinity)),
      colUpper: perVariable((i) => (i < binaries ? 1 : Infinity)),
      rowLower: this.lower,
      rowUpper: this.upper,
      matrix: { ...size, format: 'csr', starts, indices, values },
      integrality:
        binaries > 0 ? Int32Array.from(perVariable((i) => Number(i < binaries))) : undefined,
    })
    model.options.set({ output_flag: false })
    const { ms } = await time(() => model.run(), 1)
    const result = model.getObjectiveValue()
    model.dispose()
    return { ms, result }
  }
}
