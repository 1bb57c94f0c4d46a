import { describe, expect, test } from 'vitest'
import { networkHints } from '../../src/cli/network-hints'
import { loadResources } from '../../src/disk/resources'
import { readScenario } from '../../src/formats/scenario/read'
import { checkClaim } from '../../src/location/check/check-claim'
import { strayPoints } from '../../src/location/describe/survey-warnings'
import { problemOf } from '../../src/location/problem/location-problem'
import { metres, written } from '../support/layers'
import { map, solved } from '../support/model'
import { atMetres, extractInMetres } from '../support/osm'

function on(ways, homes, fields = {}) {
  const path = written('osm', extractInMetres(ways))
  return map(
    {
      version: 2,
      metric: { kind: 'network' },
      network: { path },
      demand: homes.map((at) => ({ at: atMetres(at) })),
      ...fields,
    },
    { unit: 'm' },
  )
}
const from = (at) => ({
  sites: [{ name: 'Depot', at: atMetres(at), role: 'existing' }],
  place: { count: 0 },
})

const STREET = { highway: 'residential' }
const LIMITED = [
  { highway: 'motorway', oneway: 'no' },
  { highway: 'motorway_link' },
  { highway: 'trunk', motorroad: 'yes' },
  { highway: 'primary', bridge: 'viaduct' },
  { highway: 'primary', tunnel: 'yes' },
]

/** A street of 4 km, and a road that leaves both its ends and runs 100 m north of it. */
const bypassed = (tags) => [
  [STREET, [0, 0], [4000, 0]],
  [tags, [0, 0], [0, 100], [4000, 100], [4000, 0]],
]

describe.each(LIMITED)('beside %j', (tags) => {
  test('a point joins the street, however near the other road is', async () => {
    expect(await solved(on(bypassed(tags), [[2000, 100]], from([1000, 0])))).toMatchObject({
      value: metres(1000 + 100),
      warnings: [],
    })
  })

  test('a site that lies on it joins it, and that is said', async () => {
    expect(await solved(on(bypassed(tags), [[1000, 0]], from([1000, 102])))).toMatchObject({
      value: metres(2 + 1000 + 100 + 1000),
      warnings: ['Depot joins a motorway, a bridge or a tunnel, and not an ordinary road.'],
    })
  })

  test('a site that is merely nearer to it joins the street', async () => {
    const { value } = await solved(on(bypassed(tags), [[1000, 0]], from([1000, 70])))
    expect(value).toEqual(metres(70))
  })

  test('a site at the place of a point joins where the point does', async () => {
    const { value } = await solved(on(bypassed(tags), [[1000, 100]], from([1000, 100])))
    expect(value).toEqual(metres(2 * 100))
  })

  const TWO_TOWNS = [
    [STREET, [0, 0], [500, 0]],
    [tags, [500, 0], [9500, 0]],
    [STREET, [9500, 0], [11_000, 0]],
  ]

  test('a free facility travels over it, and neither it nor its sets are on it', async () => {
    const ends = [
      [0, 0],
      [11_000, 0],
    ]
    const { value, status, facilities, reason } = await solved(on(TWO_TOWNS, ends))
    expect([status, value]).toEqual(['optimal', metres(9500)])
    expect(reason.text).toMatch(/^No site on an ordinary road serves both/)
    const eastOf = (geometry) => geometry.coordinates.flat(2).filter((_, i) => i % 2 === 0)
    expect(Math.min(...eastOf(facilities[0].nearOptimalSet))).toBeCloseTo(atMetres([9500, 0])[0], 7)
  })

  test('a point with no ordinary road in reach joins it, and that is said', async () => {
    expect(await solved(on(TWO_TOWNS, [[5000, 40]], from([0, 0])))).toMatchObject({
      value: metres(5040),
      warnings: [
        expect.stringMatching(/^Point 1 joins a motorway.*no ordinary road is within reach/),
      ],
    })
  })

  test('a network of nothing else still takes a facility', async () => {
    const { value } = await solved(
      on(
        [[tags, [0, 0], [3000, 0]]],
        [
          [0, 0],
          [3000, 0],
        ],
      ),
    )
    expect(value).toEqual(metres(1500))
  })

  test('the check refuses a free facility on it', async () => {
    const scenario = readScenario(on(TWO_TOWNS, [[0, 0]]))
    const problem = problemOf(scenario, undefined, await loadResources(scenario))
    const position = problem.ruler.positionOn({ edge: 1, offset: 100 })
    expect(() => checkClaim(problem, { positions: [position], value: 600, proven: false })).toThrow(
      /stands on a road where none may/,
    )
  })
})

test('a site above a tunnel joins its street, though one as near a bridge is on the bridge', async () => {
  const valueBy = async (tags) =>
    (await solved(on(bypassed(tags), [[1000, 0]], from([1000, 90])))).value
  expect(await valueBy({ highway: 'primary', tunnel: 'yes' })).toEqual(metres(90))
  expect(await valueBy({ highway: 'primary', bridge: 'yes' })).toEqual(metres(10 + 2100))
  expect(await valueBy({ highway: 'primary', tunnel: 'no' })).toEqual(metres(10 + 2100))
})

test('a motorway far from any ordinary road takes a facility, but a tunnel there does not', async () => {
  const motorway = { highway: 'motorway', oneway: 'no' }
  const valueBy = async (middle) => {
    const ways = [
      [STREET, [0, 0], [100, 0]],
      [motorway, [100, 0], [3000, 0]],
      [middle, [3000, 0], [7000, 0]],
      [motorway, [7000, 0], [9900, 0]],
      [STREET, [9900, 0], [10_000, 0]],
    ]
    return (
      await solved(
        on(ways, [
          [0, 0],
          [10_000, 0],
        ]),
      )
    ).value
  }
  expect(await valueBy(motorway)).toEqual(metres(5000))
  expect(await valueBy({ ...motorway, tunnel: 'yes' })).toEqual(metres(9900))
})

test('a house behind a rest area joins its street', async () => {
  const ways = [
    [STREET, [0, 0], [4000, 0]],
    [LIMITED[0], [0, 0], [0, 300], [2000, 300], [4000, 300], [4000, 0]],
    [{ highway: 'service' }, [2000, 300], [2000, 200]],
  ]
  expect((await solved(on(ways, [[2000, 180]], from([2000, 0])))).value).toEqual(metres(180))
})

describe('points on a cut-off piece of road', () => {
  const ISLAND = [
    ...[0, 1, 2, 3, 4].map((i) => [STREET, [200 * i, 0], [200 * (i + 1), 0]]),
    [STREET, [1300, 0], [1400, 0]],
  ]

  test('are named, and head the warnings where they decide the answer', async () => {
    const { value, warnings, network } = await solved(
      on(
        ISLAND,
        [
          [500, 0],
          [1350, 0],
        ],
        from([0, 0]),
      ),
    )
    expect([value, strayPoints(network)]).toEqual([metres(1350), [1]])
    expect(warnings.slice(0, 2)).toEqual([
      'This answer is decided by Point 2, which was moved off a cut-off piece of road.',
      'Point 2 is nearest to a cut-off piece of road, and was moved to the network 350 m away.',
    ])
  })

  test('are only named where they do not', async () => {
    const { warnings } = await solved(
      on(
        ISLAND,
        [
          [0, 0],
          [1350, 0],
          [1300, 0],
        ],
        from([1000, 0]),
      ),
    )
    expect(warnings[0]).toMatch(
      /^2 points are nearest to cut-off .* up to 350 m away: Point 2 and Point 3\.$/,
    )
  })

  test('are all named on the command line, however many', async () => {
    const scenario = on(
      ISLAND,
      Array.from({ length: 30 }, (_, i) => [1300 + i, 0]),
    )
    const [hint] = networkHints(readScenario(scenario), (await solved(scenario)).network)
    expect(new Set(hint.match(/Point \d+/g)).size).toBe(30)
  })
})
