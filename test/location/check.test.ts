import { afterEach, describe, expect, test, vi } from 'vitest'
import { solve } from '../../src'
import { readScenario } from '../../src/formats/scenario/read'
import { checkClaim } from '../../src/location/check/check-claim'
import { problemOf } from '../../src/location/problem/location-problem'
import { Incumbent } from '../../src/location/solvers/search/incumbent'
import { VolumeAlgorithm } from '../../src/location/solvers/p-median/discrete/volume-algorithm'
import { grid, points } from '../support/model'

/** Points at 0, 4 and 10 on a line. */
const problemWith = (fields) =>
  problemOf(readScenario(grid({ version: 2, demand: points([0, 0], [4, 0], [10, 0]), ...fields })))
const at = (...xs) => xs.map((x) => ({ at: [x, 0] }))
const checking = (fields, claim) => () =>
  checkClaim(problemWith(fields), { positions: at(5), value: 5, proven: true, ...claim })
const candidates = (fields = {}) =>
  [5, 9].map((x) => ({ at: [x, 0], role: 'candidate', ...fields }))
const onSites = (...sites) => sites.map((site) => ({ at: [[5, 9][site], 0], site }))
const forbidden = (...boxes) => ({ zones: boxes.map((box) => ({ kind: 'forbidden', box })) })

describe('the check of an answer', () => {
  test.each([
    [{ kind: 'worst' }, 5],
    [{ kind: 'total' }, 11],
    [{ kind: 'cover', within: 2 }, 1],
    [{ kind: 'share', share: 0.3 }, 1],
  ])('knows the value under %j', (objective, value) => {
    expect(checking({ objective }, { value })).not.toThrow()
    for (const wrong of [value - 1e-5, value + 1e-5])
      expect(checking({ objective }, { value: wrong })).toThrow(`its value is ${value}`)
  })

  test.each([
    ['too many facilities', {}, { positions: at(5, 6) }],
    ['no candidate site of its own', { sites: candidates() }, {}],
    [
      'no candidate site of its own',
      { sites: candidates(), place: { count: 2 } },
      { positions: onSites(0, 0) },
    ],
    ['breaks a zone', forbidden([4, -1, 6, 1]), {}],
    ['breaks a zone', forbidden([4, -1, 5, 1], [5, -1, 6, 1]), {}],
    ['breaks a zone', { zones: [{ kind: 'allowed', box: [0, 0, 4.99, 1] }] }, {}],
    ['or a band', { bands: [{ of: 'x-y', max: 4.99 }] }, {}],
    ['beyond its limit', { demand: [{ at: [0, 0], limit: 4.99 }] }, {}],
    ['beyond its limit', { objective: { kind: 'total', farthest: 4.99 } }, { value: 11 }],
    [
      'over its capacity',
      { sites: candidates({ capacity: 2.99 }) },
      { positions: onSites(0), facility: Int32Array.of(0, 0, 0) },
    ],
    [
      'a load has no route',
      { sites: candidates({ capacity: 3 }) },
      { positions: onSites(0), facility: Int32Array.of(0, -1, 0) },
    ],
    ['does not meet the standard', { place: { within: 4.99 } }, {}],
    [
      'a point has no route',
      {
        metric: {
          kind: 'matrix',
          distances: [
            [5, 1],
            [null, 1],
            [5, 1],
          ],
        },
        sites: candidates(),
      },
      { positions: onSites(0) },
    ],
    ['beats its bound', {}, { bound: 5.01, proven: false }],
    [
      'beats its bound',
      { objective: { kind: 'cover', within: 2 } },
      { value: 1, bound: 0.9, proven: false },
    ],
    ['is not proven by its bound', {}, { bound: 4.99 }],
  ])('finds that %s', (fault, fields, claim) => {
    expect(checking(fields, claim)).toThrow(fault)
  })

  test.each([
    ['the edge of a forbidden zone', forbidden([4, -1, 5, 1]), {}],
    ['the corner where two of them touch', forbidden([4, -1, 5, 0], [5, 0, 6, 1]), {}],
    ['an open gap', {}, { bound: 4, proven: false }],
  ])('passes %s', (_, fields, claim) => {
    expect(checking(fields, claim)).not.toThrow()
  })
})

describe('a search that goes wrong', () => {
  afterEach(() => vi.restoreAllMocks())

  test.each([undefined, 2])(
    'by lifting its bound over a plan is caught, with capacity %d',
    async (capacity) => {
      vi.spyOn(VolumeAlgorithm.prototype, 'step').mockImplementation(function () {
        return (this.best = { ...this.best, bound: 1e6 })
      })
      const sites = [0, 4, 10].map((x) => ({ at: [x, 0], role: 'candidate', capacity }))
      const fields = { demand: at(0, 1, 4, 10), sites, place: { count: 2 } }
      const answer = await solve(grid({ version: 2, objective: { kind: 'total' }, ...fields }))
      expect(answer.message).toContain('beats a bound of 1000000')
    },
  )

  test('gives an error, and no proof', async () => {
    vi.spyOn(Incumbent.prototype, 'isSettled', 'get').mockReturnValue(true)
    const scenario = grid({
      version: 2,
      objective: { kind: 'total' },
      demand: at(0, 4, 10),
      sites: candidates(),
    })
    expect(await solve(scenario)).toEqual({
      status: 'error',
      message: expect.stringMatching(
        /failed its own check.*not proven by its bound of 0.*fault in Tropisite/,
      ),
    })
  })
})
