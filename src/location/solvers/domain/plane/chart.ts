import { overlayRings } from '../../../geometry/overlay'
import {
  along,
  boundsOf,
  distanceToSegment,
  meanOf,
  nearestShare,
  padBounds,
} from '../../../geometry/point'
import type { LocationProblem } from '../../../problem/location-problem'
import type { SearchSpace } from '../../../problem/search-space'
import { normOf } from '../../../space/frame'
import { publishShape } from '../../../space/publish'
import type { Position } from '../../../travel/travel'
import { indicesBelow } from '../../search/order'
import { freeMedianOf, weberProblemOf } from '../../weber/weber-problem'
import type { Surface } from '../surface'

/** The plane, charted by the frame itself. */
export function planeChart(problem: LocationProblem, searchSpace: SearchSpace): Surface {
  const { demand } = problem
  const { norm, permitted, tolerance } = searchSpace
  return {
    probe: (at) => ({ at }),
    pointOf: ({ at }) => at,
    pointOfRow: (row) => [demand.u[row], demand.v[row]],
    around: (point, distance) => padBounds(boundsOf([point]), distance),
    radiusOf: ([left, bottom, right, top]) => normOf(norm, right - left, top - bottom) / 2,
    permittedNear(point, distance) {
      if (!permitted || permitted.permits(point)) return { at: point }
      let [least, nearest]: [number, Position?] = [Math.SQRT2 * distance + tolerance]
      for (const [from, to] of permitted.boundaryNear(point, distance)) {
        const gap = distanceToSegment(from, to, point)
        if (gap < least)
          [least, nearest] = [gap, { at: along(from, to, nearestShare(from, to, point)) }]
      }
      return nearest
    },
    towardsMedian(rows, from) {
      const task = weberProblemOf(demand, searchSpace, rows)
      const median = freeMedianOf(task, indicesBelow(rows.length))
      return median ? task.toFrame(meanOf(median.ring)) : from
    },
    publish: (rings) =>
      publishShape(
        problem,
        permitted?.clipRings(rings) ??
          overlayRings(rings, { allowed: [], forbidden: [] }, tolerance),
      ),
  }
}
