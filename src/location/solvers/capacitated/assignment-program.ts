/** What the bound has left, as a 0–1 program: a variable for each site, and for each point at a site. */
import { gather } from '../../model/demand'
import { sumOf } from '../../model/goal'
import { LinearModel } from './linear-model'
import type { CapacitatedInstance } from './capacitated-instance'

/** For each site, the points that may still go to it. */
export type Pairs = readonly (readonly number[])[]

/** HiGHS keeps to a time limit only on programs up to about this size. */
export const MOST_PROGRAM_PAIRS = 40_000

export interface AssignmentProgram {
  readonly model: LinearModel
  readonly siteOf: (values: Float64Array) => Int32Array
}

/** With `overload`, capacities may be passed, and the load beyond them is all that it costs. */
export function assignmentProgram(
  capacitated: CapacitatedInstance,
  pairs: Pairs,
  minimizes: 'cost' | 'nothing' | 'overload',
): AssignmentProgram {
  const { cost, load, capacity, opening, candidateCount, count } = capacitated
  const model = new LinearModel()
  const objectiveOf = (amount: number): number => (minimizes === 'cost' ? amount : 0)
  const choices = Array.from(load, (): [variable: number, site: number][] => [])
  const opens: [number, number][] = []
  const whole = sumOf(load)
  pairs.forEach((rows, site) => {
    if (rows.length === 0) return
    const open = site < candidateCount ? model.variable(objectiveOf(opening[site])) : undefined
    const uses = rows.map((i) => model.variable(objectiveOf(cost[site][i])))
    rows.forEach((i, k) => choices[i].push([uses[k], site]))
    if (open !== undefined) {
      opens.push([open, site])
      for (const use of uses)
        model.row(
          [
            [use, 1],
            [open, -1],
          ],
          -Infinity,
          0,
        )
    }
    if (sumOf(gather(load, rows)) <= capacity[site]) return
    // In a unit that is a power of two near the capacity, so that whole loads stay exact.
    const unit = 2 ** Math.round(Math.log2(capacity[site] || whole) - 6)
    const room = Number(capacity[site].toPrecision(12)) / unit
    const terms = rows.map((i, k): [number, number] => [uses[k], load[i] / unit])
    if (minimizes === 'overload') terms.push([model.variable(unit, false), -1])
    if (open === undefined) model.row(terms, -Infinity, room)
    else model.row([...terms, [open, -room]], -Infinity, 0)
  })
  for (const choice of choices)
    model.row(
      choice.map(([use]) => [use, 1]),
      1,
      1,
    )
  model.row(
    opens.map(([open]) => [open, 1]),
    0,
    count,
  )
  const siteOf = (values: Float64Array): Int32Array =>
    Int32Array.from(
      choices,
      (choice) =>
        choice.reduce((best, other) => (values[other[0]] > values[best[0]] ? other : best))[1],
    )
  return { model, siteOf }
}

export function allPairs({ cost }: CapacitatedInstance): Pairs {
  return cost.map((costs) => [...costs.keys()].filter((i) => costs[i] < Infinity))
}

export function pairCount(pairs: Pairs): number {
  return pairs.reduce((sum, { length }) => sum + length, 0)
}

export function leavesSomeOut(pairs: Pairs, rowCount: number): boolean {
  const hasSite = new Uint8Array(rowCount)
  for (const rows of pairs) for (const i of rows) hasSite[i] = 1
  return hasSite.includes(0)
}
