/** What a network keeps between edits must not grow with the length of a drag. */
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { readScenario } from '../../src/formats/scenario/read'
import { applyChange } from '../../src/location/model/change'
import { problemOf } from '../../src/location/problem/location-problem'
import { grid } from '../support/model'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

function liveMegabytes() {
  // The first collection only queues the typed arrays' buffers for freeing.
  collectGarbage()
  collectGarbage()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 2 ** 20
}

/** 10,000 points along one street, of which the last stands at 999.9. */
const street = () =>
  readScenario(
    grid({
      version: 2,
      metric: { kind: 'network' },
      network: { lines: [{ through: [0, 1000].map((x) => [x, 0]) }] },
      demand: Array.from({ length: 10_000 }, (_, row) => ({ at: [row / 10, 0] })),
      sites: [{ at: [0, 0], role: 'existing' }],
    }),
  )

const DRAGS = {
  point: (x) => ({ demand: { kind: 'set', rows: [0], values: { x: Float64Array.of(x) } } }),
  site: (x) => ({ fields: { sites: [{ at: [x, 0], role: 'existing' }] } }),
}

test.each(['point', 'site'])(
  'a long drag of a %s takes no more memory than a short one',
  (kind) => {
    let problem = problemOf(street())
    const drag = (from, to) => {
      for (let x = from; x <= to; x++) {
        problem = problemOf(applyChange(problem.scenario, DRAGS[kind](x)), problem)
        const { ruler, existing } = problem
        expect(ruler.distance(9999, ruler.positionAt([x, 0]))).toBeCloseTo(999.9 - x, 9)
        expect(ruler.distance(0, existing[0])).toBeCloseTo(x, 9)
      }
      return liveMegabytes()
    }
    const short = drag(1, 150)
    // One column of costs for each further step would be 23 MB.
    expect(drag(151, 450) - short).toBeLessThan(8)
  },
)
