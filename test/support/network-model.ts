/** Travel on a network from its definition: every line cut finely, and Floyd and Warshall's method. */
import fc from 'fast-check'
import { boxZone, limitedPoint, several } from './arbitraries'

const whole = (min, max) => fc.integer({ min, max })
const STEP = 4

/** Streets along a 3 × 3 lattice, some one-way, some long and some missing. Demand is on whole numbers. */
export const streetScenario = fc.record({
  version: fc.constant(2),
  metric: fc.record({
    kind: fc.constant('network'),
    cost: fc.constantFrom('distance', 'time'),
    direction: fc.constantFrom('outbound', 'inbound'),
    access: fc.boolean(),
  }),
  network: fc.record({
    lines: several(
      fc
        .tuple(
          whole(0, 2),
          whole(0, 1),
          fc.boolean(),
          fc.boolean(),
          fc.constantFrom(false, false, true),
          fc.constantFrom(1, 1, 2, 0.5),
        )
        .map(([across, along, isUpright, isReversed, oneWay, speed]) => {
          const through = [along, along + 1].map((at) =>
            isUpright ? [STEP * across, STEP * at] : [STEP * at, STEP * across],
          )
          return { through: isReversed ? through.reverse() : through, oneWay, speed }
        }),
      5,
      14,
    ).map((lines) => [
      ...new Map(lines.map((line) => [line.through.toSorted().join(), line])).values(),
    ]),
  }),
  demand: several(limitedPoint, 1, 5),
  zones: several(boxZone, 0, 1),
})

/**
 * The whole lattice as a layer's file, with some streets as bridges. Three inner streets may be one-way,
 * which still leaves a way to and from everywhere, so that no piece is passed over.
 */
export const bridgedScenario = fc
  .tuple(
    streetScenario,
    several(fc.constantFrom(false, false, true), 12, 12),
    several(fc.boolean(), 6, 6),
  )
  .map(([{ metric }, bridges, flags]) => {
    let inner = 0
    const lines = bridges.map((bridge, i) => {
      const [across, along, isUpright] = [i % 3, Math.floor(i / 3) % 2, i >= 6]
      const through = [along, along + 1].map((at) =>
        isUpright ? [STEP * across, STEP * at] : [STEP * at, STEP * across],
      )
      const [oneWay = false, isReversed] = across === 1 ? flags.slice(2 * inner++) : []
      return {
        through: isReversed ? through.reverse() : through,
        oneWay,
        speed: 1,
        bridge: bridge && i > 0,
      }
    })
    return { metric, network: { lines } }
  })

/** A point prefers a street to a bridge that is up to a fifth of the network's width nearer. */
const REACH = (2 * STEP) / 5

/** `spots` lie every `fineness` along the lines. */
export function modelOf({ metric, network }, fineness) {
  const spots = []
  const indexOf = (at) => {
    const known = spots.findIndex((spot) => spot[0] === at[0] && spot[1] === at[1])
    return known < 0 ? spots.push(at) - 1 : known
  }
  const arcs = []
  const onStreet = new Set()
  for (const {
    through: [a, b],
    oneWay,
    speed,
    bridge,
  } of network.lines) {
    const at = (i) => a.map((start, axis) => start + ((b[axis] - start) * i * fineness) / STEP)
    for (let i = 0; i < STEP / fineness; i++) {
      const [from, to, cost] = [
        indexOf(at(i)),
        indexOf(at(i + 1)),
        fineness / (metric.cost === 'time' ? speed : 1),
      ]
      if (!bridge) onStreet.add(from).add(to)
      arcs.push([from, to, cost], ...(oneWay ? [] : [[to, from, cost]]))
    }
  }
  const costs = spots.map((_, i) => Float64Array.from(spots, (__, j) => (i === j ? 0 : Infinity)))
  for (const [from, to, cost] of arcs) costs[from][to] = Math.min(costs[from][to], cost)
  for (const [via, onward] of costs.entries())
    for (const row of costs)
      for (let to = 0; to < row.length; to++) row[to] = Math.min(row[to], row[via] + onward[to])

  const allGapsTo = (at) => spots.map((spot) => Math.hypot(spot[0] - at[0], spot[1] - at[1]))
  /** Infinity for a spot that the place may not join. */
  const gapsTo = (at) => {
    const all = allGapsTo(at)
    const toStreets = all.map((gap, i) => (onStreet.has(i) ? gap : Infinity))
    return Math.min(...toStreets) - Math.min(...all) > REACH ? all : toStreets
  }
  const joinOf = (at) => gapsTo(at).indexOf(Math.min(...gapsTo(at)))
  return {
    spots,
    /** Those where a free facility may stand. */
    stands: spots.filter((_, i) => onStreet.has(i)),
    joinOf,
    /** Whether just one spot is nearest, and a site there would join where a point does. */
    isClear: (at) =>
      gapsTo(at).filter((gap) => gap <= Math.min(...gapsTo(at)) + 1e-9).length === 1 &&
      allGapsTo(at).includes(0) === gapsTo(at).includes(0),
    legOf: (at) => (metric.access ? Math.min(...gapsTo(at)) : 0),
    between: (spot, join) =>
      metric.direction === 'outbound' ? costs[spot][join] : costs[join][spot],
  }
}
