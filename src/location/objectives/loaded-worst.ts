import { reasonForLoadedWorst } from '../explain/plan-reason'
import { excessCharges } from '../explain/runners-up'
import { worstFigure } from '../goals/worst'
import { criticalRows } from '../problem/assignment'
import {
  floorOfWorst,
  minimizeWorstLoaded,
  worstStandard,
} from '../solvers/capacity/worst-with-capacities'
import type { Objective } from '../solvers/objective'
import { plannedObjective } from './planned'
import { worstObjective } from './worst'

/** The capacitated p-centre problem: minimax where a facility can be full. */
export const loadedWorstObjective: Objective = {
  ...plannedObjective({
    figure: worstFigure,
    score: worstObjective.score,
    search: minimizeWorstLoaded,
    valueOf: ({ problem }, raced) => raced + floorOfWorst(problem.demand),
    standardsOn: (ground) => (value) => worstStandard(ground, value),
    critical: ({ problem, searchSpace }, { distance }, value) =>
      criticalRows(problem.demand, distance, value, searchSpace),
    reason: reasonForLoadedWorst,
  }),
  swapCharges: excessCharges,
}
