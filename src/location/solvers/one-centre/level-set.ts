import { DiscIntersection, OUTLINE_ACCURACY } from '../../geometry/discs'
import { overlay } from '../../geometry/overlay'
import { boundsOf, centreOf, distanceToSegment, type Point } from '../../geometry/point'
import { encloses, touches, type Ring } from '../../geometry/ring'
import { boundaryOf, cornersOfShape, NO_SHAPE, type Shape } from '../../geometry/shape'
import { OPTIMALITY_GAP } from '../../geometry/tolerance'
import { discsAt, levelWindow } from '../../problem/level-window'
import type { ProjectedDemand } from '../../problem/projected-demand'
import type { SearchSpace } from '../../problem/search-space'
import { costTolerance } from './few-points'
import { worstServed, type Location } from './locate'

/** Every permitted site that keeps each point within its limit and at a cost of at most `level`. */
export function sitesWithin(
  demand: ProjectedDemand,
  searchSpace: SearchSpace,
  location: Location,
  level: number,
): Shape {
  const { best, support } = location
  if (!best) return NO_SHAPE
  const tie = costTolerance(support, best.value, searchSpace)
  if (level < best.value - tie) return NO_SHAPE

  const optima = (): Point[] =>
    distinct(best.ties, searchSpace).filter(
      (site) => site === best.site || worstServed(demand, searchSpace, site, best.value + tie) < 0,
    )
  // Discs are strictly convex, so at the optimum they leave single points.
  if (searchSpace.norm === 'round' && level <= best.value + tie)
    return { ...NO_SHAPE, points: optima() }

  const reached = Math.max(level, best.value)
  const discs = searchSpace.norm === 'round' ? discsAt(demand, reached) : undefined
  const window = discs?.outline ?? levelWindow(demand, searchSpace, reached)
  // An optimal set has no area, so a window that has some meets the region only on these edges.
  const edges = level <= best.value + tie && window.length > 2 && best.edges
  const shape = edges
    ? overlay(window, { allowed: edges, forbidden: [] }, searchSpace.tolerance)
    : permittedPart(window, searchSpace)
  const isEmpty = cornersOfShape(shape).length === 0
  if (!discs) return isEmpty ? { ...NO_SHAPE, points: optima() } : shape
  // A curved outline is drawn from inside, and can miss a sliver around an optimum.
  const missed = optima().filter(
    (site) =>
      isEmpty || (!encloses([window], site) && !touches([window], site, 2 * searchSpace.tolerance)),
  )
  const lone = loneTouches(discs, shape, searchSpace).filter(
    (site) => worstServed(demand, searchSpace, site, reached + tie) < 0,
  )
  return { ...shape, points: distinct([...shape.points, ...missed, ...lone], searchSpace) }
}

/** Where the permitted region only touches the discs' rims, away from the rest of the set. */
function loneTouches(
  discs: DiscIntersection,
  shape: Shape,
  { permitted, tolerance }: SearchSpace,
): Point[] {
  if (!permitted || discs.outline.length === 0) return []
  const bounds = boundsOf(discs.outline)
  const size = bounds[2] - bounds[0] + bounds[3] - bounds[1]
  const places = permitted
    .boundaryNear(centreOf(bounds), size)
    .flatMap((edge) => discs.touchesOf(edge, tolerance))
  const edges = places.length > 0 ? boundaryOf(shape) : []
  return places.filter((at) =>
    edges.every(([a, b]) => distanceToSegment(a, b, at) > 2 * OUTLINE_ACCURACY * size),
  )
}

export function permittedPart(window: Ring, { permitted, tolerance }: SearchSpace): Shape {
  if (permitted) return permitted.clip(window)
  if (window.length > 2) return { ...NO_SHAPE, polygons: [[window]] }
  if (window.length === 2) return { ...NO_SHAPE, lines: [window] }
  return overlay(window, { allowed: [], forbidden: [] }, tolerance)
}

/** Neighbouring stretches of a boundary both find the corner that they share. */
function distinct(sites: readonly Point[], { size }: SearchSpace): Point[] {
  // The cells are shifted by an odd share, so that round coordinates do not fall on their edges.
  const cell = (coordinate: number): number =>
    Math.round(coordinate / (size * OPTIMALITY_GAP) + 0.137)
  const byCell = new Map<string, Point>()
  for (const site of sites) {
    const key = `${cell(site[0])} ${cell(site[1])}`
    if (!byCell.has(key)) byCell.set(key, site)
  }
  return [...byCell.values()]
}
