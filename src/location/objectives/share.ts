import { reasonForShare } from '../explain/plan-reason'
import { PRECISION } from '../geometry/tolerance'
import { shareFigure } from '../goals/share'
import { ANY_CHARGE } from '../solvers/ground/charges'
import type { Objective } from '../solvers/objective'
import { distanceForShare, minimizeShare, shareStandard } from '../solvers/sum/share'
import { plannedObjective } from './planned'

/** The partial p-centre problem: the least distance within which a share of the weight is served. */
export function shareObjective(share: number): Objective {
  return plannedObjective({
    figure: (scenario) => shareFigure(scenario, share),
    score: ({ demand }, _, { distance }) => distanceForShare(demand.weight, distance, share),
    search: (ground, race, budget) => minimizeShare(ground, share, race, budget),
    valueOf: (_, raced) => raced,
    standardsOn: (ground) => (value) => shareStandard(ground, share, value),
    leastStandard: (ground) => shareStandard(ground, share, ANY_CHARGE),
    critical: ({ problem, rows, slack }, { distance }, value) =>
      [...rows].filter(
        (row) =>
          problem.demand.weight[row] > 0 &&
          Math.abs(distance[row] - value) <= 2 * slack + PRECISION * value,
      ),
    reason: (ground, answer) => reasonForShare(share, ground, answer),
  })
}
