import { describe, expect, test } from 'vitest'
import { solve } from '../../src'
import { grid } from '../support/model'

const candidate = (x, fields = {}) => ({ at: [x, 0], role: 'candidate', ...fields })

describe('a mend keeps to', () => {
  test('the capacities', async () => {
    // Both points are 3 from the near site, which takes only one. The other is 8 away.
    const demand = [0, 1].map(() => ({ at: [0, 0], limit: 2 }))
    const sites = [candidate(3, { capacity: 1 }), candidate(8)]
    const answer = await solve(grid({ version: 2, demand, sites, place: { count: 2 } }))
    expect(answer.mend).toEqual({ increase: 6, points: [0, 1] })
  })

  describe('the worst distance allowed', () => {
    const capped = (farthest) =>
      grid({
        version: 2,
        objective: { kind: 'total', farthest },
        demand: [{ at: [0, 0], limit: 1 }, { at: [10, 0], limit: 1, weight: 0 }, { at: [14, 0] }],
      })

    test('by rising further', async () => {
      // The limits alone meet at 5, but the last point keeps the site at 6 or beyond.
      expect((await solve(capped(8))).mend).toEqual({ increase: 5, points: [0, 1] })
    })

    test('or is not offered', async () => {
      const answer = await solve(capped(6))
      expect(answer.status).toBe('infeasible')
      expect(answer.mend).toBeUndefined()
    })
  })

  describe('the share', () => {
    const sharing = (distances) =>
      grid({
        version: 2,
        objective: { kind: 'share', share: 1 },
        metric: { kind: 'matrix', distances },
        demand: [{ at: [0, 0], limit: 1 }, { at: [1, 0] }],
        sites: [candidate(0), candidate(1)],
      })

    test('by taking a site that has the routes', async () => {
      expect(
        (
          await solve(
            sharing([
              [4, 4],
              [null, 9],
            ]),
          )
        ).mend,
      ).toEqual({ increase: 3, points: [0] })
    })

    test('or is not offered', async () => {
      const answer = await solve(
        sharing([
          [4, 4],
          [null, null],
        ]),
      )
      expect(answer.status).toBe('infeasible')
      expect(answer.mend).toBeUndefined()
    })
  })
})

test('a mend’s sentence rounds up, so that typing its figure mends', async () => {
  // Half of √10, less 1, is 0.58114.
  const demand = [
    [0, 0],
    [3, 1],
  ].map((at) => ({ at, limit: 1 }))
  const { message } = await solve(grid({ metric: { kind: 'euclidean' }, demand }))
  expect(message).toContain('by 0.5812 is the least equal rise that mends it')
})
