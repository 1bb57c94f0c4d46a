/** The location model, written out plainly from its definition and sharing no code with the solvers. */
import { expect } from 'vitest'
import { solve } from '../../src'

export const grid = (fields) => ({
  format: 'tropisite',
  version: 1,
  space: { kind: 'grid' },
  ...fields,
})
export const map = (fields, space = {}) => grid({ ...fields, space: { kind: 'map', ...space } })
export const points = (...places) => places.map((at) => ({ at }))

export async function solved(scenario, options?) {
  const solution = await solve(scenario, options)
  expect(solution, solution.message).toMatchObject({ status: 'optimal' })
  return solution
}

/** The value, or Infinity where there is none. An error is neither. */
export function valueOrInfinity(solution) {
  expect(['optimal', 'infeasible'], solution.message).toContain(solution.status)
  return solution.status === 'optimal' ? solution.value : Infinity
}

export const subsetsOf = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, i) =>
        subsetsOf(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]),
      )

export const upTo = (items, most) =>
  Array.from({ length: most + 1 }, (_, size) => subsetsOf(items, size)).flat()

/** The worst cost in a table's scenario with these sites open, or Infinity if a limit is broken. */
export function worstInTable({ demand, metric }, open) {
  const costs = demand.map(({ weight = 1, offset = 0, limit = Infinity }, row) => {
    const away = Math.min(...open.map((site) => metric.distances[row][site] ?? Infinity))
    return away > limit ? Infinity : weight > 0 ? weight * away + offset : -Infinity
  })
  return Math.max(...costs)
}

export function distance({ kind = 'chebyshev', rotation = 0, speed = [1, 1] } = {}, a, b) {
  const [dx, dy, turn] = [a[0] - b[0], a[1] - b[1], (rotation * Math.PI) / 180]
  const first = Math.abs(dx * Math.cos(turn) + dy * Math.sin(turn)) / speed[0]
  const second = Math.abs(dy * Math.cos(turn) - dx * Math.sin(turn)) / speed[1]
  return kind === 'chebyshev'
    ? Math.max(first, second)
    : kind === 'rectilinear'
      ? first + second
      : Math.hypot(first, second)
}

/** The worst cost with facilities at these sites, or Infinity if a limit is broken. */
export function worstCost({ demand, metric }, sites, slack = 1e-9) {
  let worst = -Infinity
  for (const { at, weight = 1, offset = 0, limit = Infinity } of demand) {
    const away = Math.min(...sites.map((site) => distance(metric, site, at)))
    if (away > limit + slack) return Infinity
    if (weight > 0) worst = Math.max(worst, weight * away + offset)
  }
  return worst
}

const pairsOf = (path) => path.slice(1).map((end, i) => [path[i], end])

function onPath(path, [x, y], slack) {
  return pairsOf(path).some(([[ax, ay], [bx, by]]) => {
    const t = Math.max(
      0,
      Math.min(
        1,
        ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0,
      ),
    )
    return Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y) <= slack
  })
}

function inRings(rings, [x, y], slack) {
  const crossings = rings
    .flatMap(pairsOf)
    .filter(
      ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay),
    )
  return crossings.length % 2 === 1 || rings.some((ring) => onPath(ring, [x, y], slack))
}

export function ringsOf({ box, polygon }) {
  if (polygon) return polygon
  const [a, b, c, d] = box
  return [
    [
      [a, b],
      [c, b],
      [c, d],
      [a, d],
      [a, b],
    ],
  ]
}

/** A site is inside the union of the forbidden zones if a tiny circle around it is. */
export function permitted({ zones = [], bands = [] }, [x, y]) {
  const ofKind = (kind) => zones.filter((zone) => zone.kind === kind).map(ringsOf)
  const [allowed, forbidden] = [ofKind('allowed'), ofKind('forbidden')]
  const isFree = (angle) =>
    !forbidden.some((rings) =>
      inRings(rings, [x + 1e-5 * Math.cos(angle), y + 1e-5 * Math.sin(angle)], 0),
    )
  const onEdge = forbidden.some((rings) => rings.some((ring) => onPath(ring, [x, y], 1e-5)))
  const directions = Array.from(
    { length: onEdge ? 1500 : 1 },
    (_, i) => 0.001 + (2 * Math.PI * i) / 1500,
  )
  return (
    bands.every(
      ({ of, min = -Infinity, max = Infinity }) =>
        Math.abs(
          Math.min(0, (of === 'x-y' ? x - y : x + y) - min, max - (of === 'x-y' ? x - y : x + y)),
        ) < 1e-9,
    ) &&
    (allowed.length === 0 || allowed.some((rings) => inRings(rings, [x, y], 1e-9))) &&
    directions.some(isFree)
  )
}

export function holds({ type, coordinates, geometries }, at, slack = 1e-7) {
  if (geometries) return geometries.some((part) => holds(part, at, slack))
  if (type.startsWith('Multi'))
    return coordinates.some((part) => holds({ type: type.slice(5), coordinates: part }, at, slack))
  if (type === 'Polygon') return inRings(coordinates, at, slack)
  return onPath(type === 'Point' ? [coordinates, coordinates] : coordinates, at, slack)
}

export function verticesOf({ coordinates, geometries }) {
  if (geometries) return geometries.flatMap(verticesOf)
  const flat = [coordinates].flat(5)
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]])
}

export function extentOf(geometry) {
  const [xs, ys] = [0, 1].map((axis) => verticesOf(geometry).map((at) => at[axis]))
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]
}

export function lattice(from, to, step) {
  const values = Array.from(
    { length: Math.round((to - from) / step) + 1 },
    (_, i) => from + i * step,
  )
  return values.flatMap((x) => values.map((y) => [x, y]))
}

/** The least value of a convex function on an interval. */
export function leastOf(f, low, high) {
  for (let step = 0; step < 90; step++) {
    const [a, b] = [low + 0.382 * (high - low), low + 0.618 * (high - low)]
    if (f(a) <= f(b)) high = b
    else low = a
  }
  return f((low + high) / 2)
}

export const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits))

/** In km, on the sphere of the mean radius. */
export function haversine(...ends) {
  const [[lon1, lat1], [lon2, lat2]] = ends.map((at) =>
    at.map((degrees) => (degrees * Math.PI) / 180),
  )
  const h =
    Math.sin((lat2 - lat1) / 2) ** 2 +
    Math.cos(lat1) * Math.cos(lat2) * Math.sin((lon2 - lon1) / 2) ** 2
  return 2 * 6371.0088 * Math.asin(Math.min(1, Math.sqrt(h)))
}
