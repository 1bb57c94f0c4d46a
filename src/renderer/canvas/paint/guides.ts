/** The aids that can be switched on: cost contours, and each facility's reach. */
import { facilitySummaries } from '../../../location/describe/facility-list'
import type { Point } from '../../../location/geometry/point'
import { goalProfile } from '../../../location/goals/profile-of'
import type { Answered, Solution, Solved } from '../../../location/model/solution'
import { levelWindow } from '../../../location/problem/level-window'
import type { ProjectedScenario } from '../../../location/problem/projected-scenario'
import { formatCost } from '../../../location/travel/quantities'
import { roundStep } from '../../../messages/numbers'
import { ballOutline, ringPath } from '../outlines'
import type { Brush } from './brush'
import { facilityColour } from './demand'

const CONTOURS = 6

export interface Contour {
  readonly text: string
  readonly path: readonly Point[]
}

interface Reach {
  readonly at: Point
  readonly radius: number
}

/** Where one facility would have a round worst cost, whatever the rules and limits say. */
export function contoursOf(projected: ProjectedScenario, { value }: Solved): Contour[] {
  const step = roundStep(Math.abs(value) / 8 || 1)
  const demand = { ...projected.demand, limit: projected.demand.limit.map(() => Infinity) }
  return Array.from({ length: CONTOURS }, (_, i) => {
    const level = step * (Math.floor(value / step + 1e-9) + 1 + i)
    const ring = levelWindow(demand, { norm: projected.frame.norm, tolerance: 0 }, level)
    return { text: formatCost(projected.scenario, level), path: ringPath(projected, ring) }
  })
}

export function paintContours(brush: Brush, contours: readonly Contour[]): void {
  brush.setFont(10)
  for (const { text, path } of contours) {
    const pixels = brush.view.pathToScreen(path)
    brush.paths({ stroke: 'accent', alpha: 0.45 }, [pixels], true)
    const inView = pixels.filter((pixel) => brush.view.shows(pixel, -24))
    const corner = inView.reduce(
      (best, pixel) => (pixel[0] + pixel[1] > best[0] + best[1] ? pixel : best),
      inView[0],
    )
    if (corner) brush.text(text, corner, 'accent-text', 'center')
  }
}

/** Out to the goal's reach, or else to the farthest point that each facility serves. */
export function reachesOf(answered: Answered): Reach[] {
  const reach = goalProfile(answered.scenario).reachAt?.(answered.answer.value)
  return facilitySummaries(answered).map(({ at, worst }) => ({ at, radius: reach ?? worst }))
}

export function paintReach(
  brush: Brush,
  projected: ProjectedScenario,
  reaches: readonly Reach[],
): void {
  const { plane, frame } = projected
  reaches.forEach(({ at, radius }, index) => {
    const colour = reaches.length > 1 ? facilityColour(index) : 'accent'
    const outline = [ballOutline(projected, frame.enter(plane.project(at)), radius, brush.view)]
    brush.paths({ fill: colour, alpha: 0.05 }, outline, true)
    brush.paths({ stroke: colour, dash: [2, 3], width: 1.25 }, outline, true)
  })
}

/** Contours are those of one facility's worst cost in the plane. */
export function hasContours(solution: Solution | undefined): boolean {
  return (
    solution?.status === 'optimal' &&
    ['closed-form', 'rectangles', 'circles'].includes(solution.method.kind)
  )
}
