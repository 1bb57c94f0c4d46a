export interface Figure {
  readonly name: string
  readonly measured: string
  /** The figure that the goal is about, and whether it meets it. */
  readonly result: string
  readonly goal?: string
  readonly met?: boolean
}

export type Suite = () => AsyncIterable<Figure>

/** Park and Miller's generator: the same numbers on every machine. */
export function seeded(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647
}

export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor(share * (values.length - 1) + 0.5)]
}

/** The median time in milliseconds, after `warmUps` untimed runs, and the last result. */
export async function time<T>(
  work: () => T | Promise<T>,
  runs: number,
  warmUps = 0,
): Promise<{ ms: number; result: T }> {
  const times: number[] = []
  let result!: T
  for (let run = -warmUps; run < runs; run++) {
    const start = performance.now()
    result = await work()
    if (run >= 0) times.push(performance.now() - start)
  }
  return { ms: quantile(times, 0.5), result }
}

export function ms(milliseconds: number): string {
  return milliseconds >= 1000
    ? `${(milliseconds / 1000).toPrecision(3)} s`
    : `${Number(milliseconds.toPrecision(3))} ms`
}

const times = (ratio: number): string => `${Number(ratio.toPrecision(3)).toLocaleString('en-US')}×`

export function faster(name: string, ours: number, theirs: number, goal: number): Figure {
  const ratio = theirs / ours
  return {
    name,
    measured: `${ms(ours)} against ${ms(theirs)}`,
    result: `${times(ratio)} faster`,
    goal: `≥ ${times(goal)}`,
    met: ratio >= goal,
  }
}

export function atMost(name: string, ours: number, base: number, goal?: number): Figure {
  const figure = { name, measured: `${ms(ours)} against ${ms(base)}`, result: times(ours / base) }
  return goal === undefined
    ? figure
    : { ...figure, goal: `≤ ${times(goal)}`, met: ours / base <= goal }
}

/** A time is worth nothing if the answer is wrong. */
export function checkSame(ours: number, theirs: number): void {
  if (!(Math.abs(ours - theirs) <= 1e-6 * Math.abs(theirs)))
    throw new Error(`The values differ: ${ours} and ${theirs}.`)
}
