import { middleOf, NO_SHAPE } from '../geometry/shape'
import { nearLevel } from '../goals/goal-effects'
import { worstFigure } from '../goals/worst'
import { isBelow, tidyCost } from '../model/cost'
import { methodOf } from '../model/method'
import { assignToNearest, criticalRows } from '../problem/assignment'
import type { LocationProblem } from '../problem/location-problem'
import type { Found } from '../solvers/objective'
import { closedForm } from '../solvers/one-centre/closed-form'
import type { DecidingDemand } from '../solvers/one-centre/deciding-demand'
import type { Located } from '../solvers/one-centre/few-points'
import { sitesWithin } from '../solvers/one-centre/level-set'
import { normOf } from '../space/frame'
import { publishPoint, publishShape } from '../space/publish'
import { reasonForSingle } from './single-reason'

/** One facility's answer, by the paper's closed form wherever that applies. */
export function describeSingle(
  problem: LocationProblem,
  deciding: DecidingDemand,
  best: Located,
): Found {
  const { demand, searchSpace } = deciding
  const closed = closedForm(problem, demand, searchSpace.tolerance)
  const value = tidyCost(closed?.value ?? best.value)
  const optimalSet = closed?.optimalSet ?? sitesWithin(demand, searchSpace, deciding, best.value)
  const site = closed?.site ?? middleOf(optimalSet) ?? best.site

  const level = nearLevel(problem.scenario, value)
  const nearOptimalSet = isBelow(level, value)
    ? NO_SHAPE
    : isBelow(value, level)
      ? sitesWithin(demand, searchSpace, deciding, Math.max(level, best.value))
      : optimalSet

  const distance = demand.u.map((u, row) =>
    normOf(searchSpace.norm, u - site[0], demand.v[row] - site[1]),
  )
  const critical = [
    ...new Set(criticalRows(demand, distance, value, searchSpace).map(deciding.rowOf)),
  ]
  const kind = searchSpace.norm === 'square' ? 'rectangles' : 'circles'
  return {
    status: 'optimal',
    figure: worstFigure(problem.scenario),
    value,
    lowerBound: value,
    level,
    facilities: [
      {
        site: publishPoint(problem, site),
        optimalSet: publishShape(problem, optimalSet),
        nearOptimalSet: publishShape(problem, nearOptimalSet),
      },
    ],
    critical: critical.sort((a, b) => a - b),
    reason: reasonForSingle(problem, deciding, best),
    method: closed?.method ?? methodOf([kind], deciding.support.length),
    warnings: [],
    claim: { positions: [{ at: site }], value, bound: best.value, proven: true },
    assign: () => assignToNearest(problem, [{ at: site }]),
  }
}
