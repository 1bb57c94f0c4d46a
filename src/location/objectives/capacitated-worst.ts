import { reasonForCapacitatedWorst } from '../explain/plan-reason'
import { excessCosts } from '../explain/runners-up'
import { criticalRows } from '../problem/assignment'
import { floorOfWorst } from '../problem/projected-demand'
import { minimizeCapacitatedWorst, worstThreshold } from '../solvers/capacitated/capacitated-centre'
import type { Objective } from '../solvers/objective'
import { sumObjective } from './sum-objective'
import { worstObjective } from './worst'

/** The capacitated p-centre problem: minimax where a facility can be full. */
export const capacitatedWorstObjective: Objective = {
  ...sumObjective({
    score: worstObjective.score,
    search: minimizeCapacitatedWorst,
    criteria: ({ problem }) => ({ floor: floorOfWorst(problem.demand) }),
    valueOf: (_, searched) => searched,
    thresholdsOn: (instance) => (value) => worstThreshold(instance, value),
    critical: ({ problem, searchSpace }, { distance }, value) =>
      criticalRows(problem.demand, distance, value, searchSpace),
    reason: reasonForCapacitatedWorst,
  }),
  swapCosts: excessCosts,
}
