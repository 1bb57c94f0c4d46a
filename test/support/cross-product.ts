/** Small scenarios over every goal, travel, kind of site and rule, with distances from their definitions. */
import fc from 'fast-check'
import { anyMetric, band, limitedPoint, place, several, zone } from './arbitraries'
import { collection, feature } from './features'
import {
  badness,
  badnessOfPacking,
  cover,
  everyWay,
  nearestOf,
  openingOf,
  share,
  total,
} from './goal-model'
import { written } from './layers'
import { distance, grid, haversine, permitted, upTo } from './model'
import { bridgedScenario, modelOf, streetScenario } from './network-model'

export const QUESTIONS = {
  worst: fc.record({ objective: fc.constant({ kind: 'worst' }) }),
  fewest: fc.record({ place: fc.record({ within: fc.constantFrom(1, 2, 2.5, 4, 6, 10) }) }),
  total: fc.record({
    objective: fc.oneof(
      total,
      fc.record({ kind: fc.constant('total'), farthest: fc.integer({ min: 2, max: 8 }) }),
    ),
  }),
  cover: fc.record({ objective: cover }),
  share: fc.record({ objective: share }),
}

/** On the globe, a step of the lattice is so many degrees, which is about 1.1 km. */
const STEP = 0.01
const MOST_POINTS = 5
const MOST_SITES = 4

const rules = fc.record({
  zones: several(zone, 0, 2),
  bands: fc.oneof(fc.constant([]), several(band, 0, 1)),
})
const cell = fc.option(fc.integer({ min: 0, max: 9 }))

/** Each gives the fields of a scenario, and `between`, the distance from a place or a site to a point. */
export const TRAVELS = {
  plane: fc.tuple(anyMetric, rules).map(([metric, own]) => ({
    fields: { metric, ...own },
    between: (from, to) => distance(metric, from.at, to.at),
  })),
  table: fc
    .tuple(several(several(cell, MOST_SITES, MOST_SITES), MOST_POINTS, MOST_POINTS), rules)
    .map(([table, own]) => ({
      fields: { metric: { kind: 'matrix', distances: table }, ...own },
      between: (_, __, site, row) => table[row][site] ?? Infinity,
    })),
  globe: fc.constantFrom([0, 0], [179.96, 50], [-70, 89.92]).map(([lon, lat]) => ({
    fields: { space: { kind: 'map', unit: 'km' }, metric: { kind: 'great-circle' } },
    onEarth: ([x, y]) => [((lon + STEP * x + 540) % 360) - 180, Math.min(90, lat + STEP * y)],
    between: (from, to) => haversine(from.at, to.at),
  })),
  network: fc.tuple(streetScenario, rules).map(alongStreets),
  bridges: fc.tuple(bridgedScenario, rules).map(alongStreets),
}

function alongStreets([{ metric, network }, own]) {
  const streets = modelOf({ metric, network }, 1)
  return {
    fields: { metric, network, ...own },
    isClear: streets.isClear,
    spots: streets.stands,
    between: (from, to) =>
      streets.legOf(from.at) +
      streets.between(streets.joinOf(from.at), streets.joinOf(to.at)) +
      streets.legOf(to.at),
  }
}

/** A scenario's own lines know no bridges, so those that have them go into a layer's file. */
export function withBridgesInFile(scenario) {
  const { network, space } = scenario
  if (!network?.lines.some((line) => 'bridge' in line)) return scenario
  const features = network.lines.map(({ through, bridge, oneWay }) =>
    feature({ type: 'LineString', coordinates: through }, { bridge, oneWay }),
  )
  const path = written('geojson', collection(features))
  const crs = space.kind === 'grid' ? 'grid' : undefined
  return { ...scenario, network: { path, crs, oneWayColumn: 'oneWay' } }
}

const point = fc
  .tuple(limitedPoint, fc.constantFrom({}, {}, {}, { weight: 0 }, { load: 0 }, { load: 2.5 }))
  .map(([own, extra]) => ({ ...own, ...extra }))
const site = fc.record({
  at: place,
  role: fc.constantFrom('candidate', 'candidate', 'candidate', 'existing'),
  capacity: fc.constantFrom(undefined, 1, 3, 4.5, 8.3),
  cost: fc.constantFrom(undefined, undefined, 2, 6.5),
})

/** `siting` is "candidates", "capacities" or "free". */
export function casesOf(question, travel, siting) {
  const parts = fc.tuple(
    question,
    travel,
    several(point, 1, MOST_POINTS),
    several(site, 1, MOST_SITES),
    fc.integer({ min: 1, max: 3 }),
  )
  return fc
    .noBias(parts)
    .map(([asked, way, points, allSites, count]) => {
      const { fields, onEarth = (at) => at, isClear = () => true } = way
      const placed = (items) =>
        items.filter(({ at }) => isClear(at)).map((item) => ({ ...item, at: onEarth(item.at) }))
      const demand = placed(points)
      const sites = placed(allSites)
        .filter(({ role }) => siting !== 'free' || role === 'existing')
        .map((each) => (siting === 'capacities' ? each : { ...each, capacity: undefined }))
      const table = fields.metric.distances
        ?.slice(0, demand.length)
        .map((row) => row.slice(0, sites.length))
      const metric = table ? { kind: 'matrix', distances: table } : fields.metric
      const scenario = grid({
        version: 2,
        place: { count },
        ...fields,
        ...asked,
        metric,
        demand,
        sites,
      })
      const columnOf = (from, index) => demand.map((to, row) => way.between(from, to, index, row))
      const spots = way.spots ?? demand.map(({ at }) => at)
      return { scenario, columnOf, spots }
    })
    .filter(
      ({ scenario: { demand, sites } }) =>
        demand.some(({ weight }) => weight > 0) &&
        (siting === 'free' || sites.some(({ role }) => role === 'candidate')),
    )
}

/** The least badness with up to `count` of the permitted candidates, by trying every choice and every assignment. */
export function bestByTrying({ scenario, columnOf }, count) {
  const { sites, demand } = scenario
  const columns = sites.map(columnOf)
  const inRole = (role) => [...sites.keys()].filter((index) => sites[index].role === role)
  const choices = upTo(
    inRole('candidate').filter((index) => permitted(scenario, sites[index].at)),
    count,
  )
  const paying =
    scenario.objective?.kind === 'total'
      ? scenario
      : { ...scenario, sites: sites.map((each) => ({ ...each, cost: 0 })) }
  const asTable = {
    ...paying,
    metric: { distances: demand.map((_, row) => columns.map((column) => column[row])) },
  }
  const values = choices.flatMap((chosen) => {
    const open = [...chosen, ...inRole('existing')]
    if (open.length === 0) return []
    if (sites.some(({ capacity }) => capacity !== undefined))
      return everyWay(open, demand.length).map((siteOf) => badnessOfPacking(asTable, open, siteOf))
    return badness(
      scenario,
      nearestOf(
        open.map((index) => columns[index]),
        demand.length,
      ),
      openingOf(paying, open),
    )
  })
  return values.reduce((least, value) => Math.min(least, value), Infinity)
}

/** The same scenario on a grid, with every length 10.1 times as long and the origin where UTM has it. */
export function farAway(scenario) {
  const [east, north] = [431_000.3, 5_812_000.7]
  const longer = (value) => value && FARTHER * value
  const { demand, sites, zones, network } = withPlaces(scenario, ([x, y]) => [
    east + FARTHER * x,
    north + FARTHER * y,
  ])
  const { bands, metric, objective, place: asked } = scenario
  const edge = (of, value) =>
    value === undefined ? value : longer(value) + (of === 'x-y' ? east - north : east + north)
  return {
    ...scenario,
    demand: demand.map((each) => ({
      ...each,
      offset: longer(each.offset),
      limit: longer(each.limit),
    })),
    sites: sites.map((each) => ({ ...each, cost: longer(each.cost) })),
    zones,
    bands: bands.map(({ of, min, max }) => ({ of, min: edge(of, min), max: edge(of, max) })),
    network,
    metric: metric.distances
      ? { ...metric, distances: metric.distances.map((row) => row.map(longer)) }
      : metric,
    objective: objective && {
      ...objective,
      within: longer(objective.within),
      farthest: longer(objective.farthest),
    },
    place: asked.within === undefined ? asked : { within: longer(asked.within) },
  }
}

export const FARTHER = 10.1

/** The same drawing on a map, across the coast of Portugal, with steps of about a kilometre. */
export function onTheCoast(scenario) {
  const moved = ([x, y]) => [-8.75 + 1.3 * STEP * x, 41.1 + STEP * y]
  return {
    ...scenario,
    ...withPlaces(scenario, moved),
    bands: [],
    space: { kind: 'map', unit: 'km' },
  }
}

function withPlaces({ demand, sites, zones, network }, moved) {
  return {
    demand: demand.map((each) => ({ ...each, at: moved(each.at) })),
    sites: sites.map((each) => ({ ...each, at: moved(each.at) })),
    zones: zones.map(({ kind, box, polygon }) =>
      box
        ? { kind, box: [...moved(box), ...moved(box.slice(2))] }
        : { kind, polygon: polygon.map((ring) => ring.map(moved)) },
    ),
    network: network && {
      lines: network.lines.map((line) => ({ ...line, through: line.through.map(moved) })),
    },
  }
}
