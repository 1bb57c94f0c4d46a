import { readBytes } from '../disk/read'
import { readAlgebraProblem } from '../formats/algebra-file'
import { solveProblem, type ProblemResult } from '../tropical/problems'
import type { Scalar, Vector } from '../tropical/semifield'
import type { Command } from './command'
import { forEachFile } from './each-file'

export const algebra: Command = {
  usage: 'algebra FILE... [--json]',
  summary: "Solve the problems of Krivulin's paper in matrix form",
  flags: { json: ['', 'Print one line of JSON for each file'] },
  run: (files, given) =>
    forEachFile(files, given.has('json'), async (file) => {
      const result = solveProblem(readAlgebraProblem(await readBytes(file)))
      return { result, forPeople: () => describe(result) }
    }),
}

function describe(result: ProblemResult): string {
  if (result.status !== 'optimal') return `No solution. ${result.message}`
  const { value, x, generator, lower, upper, least, greatest } = result
  const show = (entry: Scalar): string =>
    entry === null ? '·' : String(Number(entry.toPrecision(10)))
  const list = (vector: Vector): string => `(${vector.map(show).join(', ')})`
  const lines = [
    ...(value === undefined ? [] : [`Optimum: ${show(value)}`]),
    `One solution: x = ${list(x)}`,
  ]
  if (generator && lower && upper && least && greatest) {
    lines.push(
      `All solutions: x = G ⊗ u for ${list(lower)} ≤ u ≤ ${list(upper)}, where · is zero or no bound, and G is`,
      ...generator.map((row) => `  ${list(row)}`),
      ...least.map((low, i) => `x${i + 1} ranges from ${show(low)} to ${show(greatest[i])}`),
    )
  }
  return lines.join('\n')
}
