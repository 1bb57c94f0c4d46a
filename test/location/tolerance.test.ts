import { describe, expect, test } from 'vitest'
import { grid, solved } from '../support/model'

describe('a long sum of tenths', () => {
  const tenths = (count) => Array.from({ length: count }, (_, i) => ({ at: [i, 0], weight: 0.1 }))

  test('fits a capacity that it equals', async () => {
    const sites = [{ at: [0, 0], role: 'existing', capacity: 1000 }]
    const answer = await solved(
      grid({ version: 2, demand: tenths(10_000), sites, place: { count: 0 } }),
    )
    expect(answer.value).toBeCloseTo(999.9, 9)
  })

  test('makes up a share that it equals', async () => {
    const sites = [{ at: [0, 0], role: 'existing' }]
    const objective = { kind: 'share', share: 0.5 }
    const answer = await solved(
      grid({ version: 2, objective, demand: tenths(100_000), sites, place: { count: 0 } }),
    )
    expect(answer.value).toBe(49_999)
  })
})
