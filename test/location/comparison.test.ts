import { expect, test } from 'vitest'
import { compare } from '../../src/location/describe/comparison'
import { realDistanceText } from '../../src/location/describe/real-distance'
import { scorecardOf } from '../../src/location/describe/scorecard'
import { planOf, stores } from '../support/plans'

async function linesOf(before, now) {
  const { differences } = compare(await planOf(before), await planOf(now))
  return Object.fromEntries(differences.map(({ topic, ...line }) => [topic, line]))
}

const along = (...xs) => xs.map((x) => ({ at: [x, 0] }))

test('a second store: which sites open and close, and who gains and loses', async () => {
  expect(await linesOf(stores(1), stores(2))).toMatchObject({
    'Average distance': { before: '40 km', now: '8 km', change: '−32 km (−80%)' },
    Opens: { detail: 'West, East' },
    Closes: { detail: 'Mid' },
    'Who gains': {
      change: '2 points, 80% of the demand',
      detail: 'On average 50 km less. Most for Cedar: 60 km → 0 km',
    },
    'Who loses': { change: '1 point, 20% of the demand', detail: 'Birch: 0 km → 40 km' },
  })
})

test('a site is known by its place, whatever its number or its role', async () => {
  const [west, mid, east] = stores(2).sites
  const pinned = stores(1, { sites: [east, mid, { ...west, role: 'existing' }] })
  const lines = await linesOf(stores(2), pinned)
  expect(lines.Stays).toEqual({ detail: 'East, West' })
  expect(lines['Who gains or loses']).toEqual({ detail: 'Nobody' })
  expect([lines.Opens, lines.Closes]).toEqual([undefined, undefined])
})

test('free facilities move to the nearest, and those left over open or close', async () => {
  const euclidean = { metric: { kind: 'euclidean' } }
  const two = { ...euclidean, demand: along(0, 10, 100, 110), place: { count: 2 } }
  const one = { ...euclidean, demand: along(100, 116) }
  expect(await linesOf(two, one)).toMatchObject({
    Moves: { detail: 'Facility 1 by 3 km' },
    Closes: { detail: 'The one at (5, 0)' },
  })
  expect((await linesOf(one, two)).Opens.detail).toMatch(/^Facility \d at \(5, 0\)$/)
})

test('removing a point that has no name leaves the others who they were', async () => {
  const lines = await linesOf({ demand: along(5, 0, 10) }, { demand: along(0, 10) })
  expect(lines.Points).toEqual({ change: '1 removed' })
  expect(lines['Who gains or loses']).toEqual({ detail: 'Nobody' })
})

test('a weighted worst cost has the real distances beside it', async () => {
  const pair = (weight) => ({ demand: [{ at: [0, 0] }, { at: [12, 0], weight }] })
  expect(await linesOf(pair(2), pair(3))).toMatchObject({
    'Worst cost': { before: '8 weighted km', now: '9 weighted km' },
    'Worst distance': { before: '8 km', now: '9 km' },
    'Average distance': { before: '5.333 km', now: '4.5 km' },
  })
})

test('another unit of length is converted, and a time is not compared with a length', async () => {
  const inUnit = (unit) => ({ space: { kind: 'map', unit }, demand: along(0, 1) })
  const converted = await linesOf(inUnit('km'), inUnit('mi'))
  expect(converted['Who gains or loses']).toEqual({ detail: 'Nobody' })
  const timed = { demand: along(0, 8), metric: { speed: [2, 2], timeUnit: 'h' } }
  expect((await linesOf({ demand: along(0, 8) }, timed))['Who gains or loses'].detail).toMatch(
    /units differ/,
  )
})

const TIMED = { metric: { speed: [2, 2], timeUnit: 'min' } }
const covering = (within, fields = {}) =>
  stores(1, { objective: { kind: 'cover', within }, ...fields })

test.each([
  [covering(10, TIMED), covering(10), '2 within 10 min', '2 within 10 km'],
  [covering(10), covering(60), '2 within 10 km', '5 within 60 km'],
])('demand within different reaches is no gain: %#', async (old, today, before, now) => {
  expect((await linesOf(old, today))['Demand covered']).toEqual({
    before,
    now,
    change: 'For different reaches',
  })
})

test('one reach in two units of time is the same reach', async () => {
  const inHours = covering(0.5, { metric: { speed: [120, 120], timeUnit: 'h' } })
  expect(await linesOf(covering(30, TIMED), inHours)).toMatchObject({
    'Demand within 0.5 h': { before: '5', now: '5', change: 'The same' },
    'Who gains or loses': { detail: 'Nobody' },
  })
})

test('nor is the reach for another share, a cost that is no longer weighted, or a nameless time', async () => {
  const sharing = (share) => stores(1, { objective: { kind: 'share', share } })
  expect((await linesOf(sharing(1), sharing(0.4)))['Reach needed']).toEqual({
    before: '60 km for 100%',
    now: '0 km for 40%',
    change: 'For different shares',
  })
  const plain = { demand: along(0, 12) }
  const weighted = { demand: [{ at: [0, 0] }, { at: [12, 0], weight: 2 }] }
  expect((await linesOf(weighted, plain))['Worst cost'].change).toBe('In different units')
  const nameless = { ...plain, space: { kind: 'grid' } }
  const lines = await linesOf(nameless, { ...nameless, metric: { speed: [2, 2] } })
  expect(lines['Worst cost']).toEqual({ before: '6', now: '3', change: 'In different units' })
})

test('a point that gets a route gains most, and is left out of the average', async () => {
  const reaching = (distances) =>
    stores(1, {
      objective: { kind: 'cover', within: 50 },
      sites: stores(1).sites.slice(0, 1),
      metric: { kind: 'matrix', distances },
    })
  const lines = await linesOf(reaching([[4], [9], [null]]), reaching([[1], [3], [7]]))
  expect(lines['Who gains'].detail).toBe('On average 4 km less. Most for Cedar: no route → 7 km')
})

test('a value that is no distance is given one', async () => {
  const textOf = async (fields) => realDistanceText(await planOf(fields))
  const sites = [{ at: [0, 0], role: 'candidate' }]
  const demand = [{ at: [9, 0] }, { name: 'Port', at: [4, 0], weight: 3, offset: 2 }]
  expect(await textOf({ demand, sites })).toBe(
    'That is 4 km for Port, with a weight of 3 and an offset of 2. The worst distance of any point is 9 km.',
  )
  expect(await textOf(stores(1, { demand, sites: [{ ...sites[0], cost: 7 }] }))).toBe(
    'The average distance is 5.25 km.',
  )
  expect(await textOf({ demand: along(0, 4) })).toBeUndefined()
})

const apart = (point, site, within?) => ({
  version: 2,
  objective: { kind: 'worst', within },
  demand: [{ name: 'Well', at: [0, point] }],
  sites: [{ at: [0, site], role: 'candidate' }],
})

test.each([
  [0.1, 1],
  [0.09999, 0],
])('far from the origin, a distance of 0.1 against a reach of %d', async (reach, share) => {
  const { scenario, answer } = await planOf(apart(5812000.1, 5812000.2, reach))
  expect(scorecardOf(scenario, answer).within.share).toBe(share)
})

test('far from the origin, the same distance is no gain or loss', async () => {
  expect(await linesOf(apart(5812000.1, 5812000.2), apart(5812000.1, 5812000))).toMatchObject({
    'Worst cost': { change: 'The same' },
    'Average distance': { change: 'The same' },
    'Who gains or loses': { detail: 'Nobody' },
  })
})

test('another kind of travel leads the comparison, and is no gain', async () => {
  const objective = { kind: 'cover', within: 50 }
  const sites = stores(1).sites.slice(0, 1)
  const [table, straight] = [
    { kind: 'matrix', distances: [[0], [55], [130]] },
    { kind: 'euclidean' },
  ]
  const { differences, service } = compare(
    await planOf(stores(1, { objective, sites, metric: table })),
    await planOf(stores(1, { objective, sites, metric: straight })),
  )
  const change = 'Measured differently'
  expect(differences).toEqual([
    { topic: 'Distance', before: 'From a table', now: 'Straight line' },
    { topic: 'Demand within 50 km', before: '2', now: '3', change },
    { topic: 'Worst distance', before: '130 km', now: '100 km', change },
    { topic: 'Average distance', before: '63 km', now: '48 km', change },
    { topic: 'Stays', detail: 'West' },
    { topic: 'Who gains or loses', detail: 'Cannot be said, since the kinds of travel differ' },
  ])
  expect(service).toBeUndefined()
})

test('a higher speed is a gain, and is told first', async () => {
  const at = (speed) => stores(1, { metric: { speed: [speed, speed], timeUnit: 'min' } })
  const lines = await linesOf(at(2), at(4))
  expect(Object.keys(lines)[0]).toBe('Distance')
  expect(lines['Average travel time'].change).toBe('−10 min (−50%)')
})
