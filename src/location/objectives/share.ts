import { reasonForShare } from '../explain/plan-reason'
import { PRECISION } from '../geometry/tolerance'
import { shareFigure } from '../goals/share'
import type { Objective } from '../solvers/objective'
import { ANY_COST } from '../solvers/p-median/cost-function'
import { distanceForShare, minimizeShare, shareThreshold } from '../solvers/p-median/partial-centre'
import { sumObjective } from './sum-objective'

/** The partial p-centre problem: the least distance within which a share of the weight is served. */
export function shareObjective(share: number): Objective {
  return sumObjective({
    figure: (scenario) => shareFigure(scenario, share),
    score: ({ demand }, _, { distance }) => distanceForShare(demand.weight, distance, share),
    search: (minimize, instance, incumbent) => minimizeShare(minimize, instance, share, incumbent),
    valueOf: (_, searched) => searched,
    thresholdsOn: (instance) => (value) => shareThreshold(instance, share, value),
    leastThreshold: (instance) => shareThreshold(instance, share, ANY_COST),
    critical: ({ problem, rows, slack }, { distance }, value) =>
      [...rows].filter(
        (row) =>
          problem.demand.weight[row] > 0 &&
          Math.abs(distance[row] - value) <= 2 * slack + PRECISION * value,
      ),
    reason: (instance, answer) => reasonForShare(share, instance, answer),
  })
}
