import { describe, expect, test } from 'vitest'
import { signedArea } from '../../src/location/geometry/ring'
import { rings } from '../support/features'
import { read } from '../support/imports'
import { multipatch } from '../support/shapefile'

const [OUTLINE, YARD] = rings('0 0, 0 20, 30 20, 30 0; 10 5, 20 5, 20 15, 10 15')
const at = (height, ring) => ring.map(([x, y]) => [x, y, height])
const strip = (ring) => [0, ring.flatMap((corner) => [...at(0, [corner]), ...at(9, [corner])])]
const WALL_RINGS = OUTLINE.slice(1).map((to, i) => {
  const from = OUTLINE[i]
  return [2, [...at(0, [from, to]), ...at(9, [to, from]), ...at(0, [from])]]
})
const PITCHED_ROOF = [1, [[15, 10, 12], ...at(9, OUTLINE)]]
const FLOOR = [2, at(0, OUTLINE)]

describe.each([
  ['a strip, a fan and a ring', [strip(OUTLINE), PITCHED_ROOF, FLOOR], [600]],
  ['a fan alone', [PITCHED_ROOF], [600]],
  ['rings alone', [FLOOR, [2, at(9, OUTLINE)], ...WALL_RINGS], [600]],
  ['a roof with a hole', [strip(OUTLINE), [2, at(9, OUTLINE)], [3, at(9, YARD)]], [600, 100]],
  ['walls alone', [strip(OUTLINE), strip(YARD)], [600, 100]],
])('a multipatch of %s', (_, parts, areas) => {
  const open = (options) => read(multipatch(parts), { name: 'a.shp', crs: 'grid', ...options })

  test('is one zone, the ground that it covers', async () => {
    const { zones, notices } = await open({ pointsAs: 'none', areasAs: 'forbidden' })
    const sizes = zones.map(({ polygon }) => polygon.map((ring) => Math.abs(signedArea(ring))))
    expect(sizes).toEqual([areas])
    expect(notices).toMatch(/three dimensions/)
  })

  test('is one point, in the middle unless that is a yard', async () => {
    const { rows } = await open({ pointsAs: 'demand' })
    expect(rows).toEqual([['', areas.length > 1 ? expect.toBeOneOf([5, 25]) : 15, 10, 1]])
  })
})

test('a small part of a multipatch is kept beside a vast one', async () => {
  const parts = rings('0 0, 0 5000, 5000 5000, 5000 0; -9 0, -9 4, -5 4, -5 0')
  const { zones } = await read(multipatch(parts.map((ring) => [2, at(0, ring)])), {
    name: 'a.shp',
    crs: 'grid',
    pointsAs: 'none',
    areasAs: 'forbidden',
  })
  const areas = zones.map(({ polygon: [outline] }) => Math.abs(signedArea(outline)))
  expect(areas.sort((a, b) => a - b)).toEqual([16, 25_000_000])
})
