/** What follows from the scenario and its answer. Each is worked out once, however many parts ask. */
import { useState } from 'react'
import type { Scenario } from '../../location/model/scenario'
import { isSolved, type Answered, type Solved, type Subject } from '../../location/model/solution'
import { projectScenario, type ProjectedScenario } from '../../location/problem/projected-scenario'
import { asFailure } from '../../messages/input-error'
import { useAnswer, useSolution } from './answer'
import { useDocument, useScenario } from './document'
import { useEditor } from './editor'

/** With more points than this, whatever visits them all waits for the end of a drag. */
export const MANY_POINTS = 3000

/** The scenario as it is, and as it was when a drag began, are both asked for in turn. */
let recent: { scenario: Scenario; projected?: ProjectedScenario }[] = []

/** Undefined while something lies outside the projection, which the solver reports. */
export function projectedFor(scenario: Scenario): ProjectedScenario | undefined {
  const entry = recent.find((known) => known.scenario === scenario) ?? {
    scenario,
    projected: attempt(scenario),
  }
  recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, 3)
  return entry.projected
}

function attempt(scenario: Scenario): ProjectedScenario | undefined {
  try {
    return projectScenario(scenario, recent[0]?.projected)
  } catch (error) {
    asFailure(error)
    return undefined
  }
}

export function useSolved(): Solved | undefined {
  const solution = useSolution()
  return isSolved(solution) ? solution : undefined
}

/** The value as it was when `frozen` turned true. */
export function useFrozen<T>(value: T, frozen: boolean): T {
  const [kept, keep] = useState(() => value)
  if (!frozen && kept !== value) keep(() => value)
  return frozen ? kept : value
}

/** Whether what visits every point is waiting for the end of a drag. */
export function isHeld(): boolean {
  const count = useDocument.getState().scenario?.demand.x.length ?? 0
  return useEditor.getState().dragging && count > MANY_POINTS
}

/** The value as it was when a large scenario's drag began, until it is known again who serves whom. */
function useSettled<T>(value: T): T {
  const isSolvedNow = useSolved() !== undefined
  const isServed = useAnswer((state) => state.answered !== undefined)
  return useFrozen(value, useEditor(isHeld) || (isSolvedNow && !isServed))
}

/** The scenario that is being edited, for what visits every point. */
export function useSettledScenario(): Scenario {
  return useSettled(useScenario())
}

/**
 * The latest answer with the scenario that it answers, which may be some edits behind. Its rows and
 * sites are still those of the scenario that is being edited, so it can be drawn over that.
 */
export function useAnswered(): Answered | undefined {
  const answered = useAnswer((state) => state.answered)
  return useSettled(useSolved() && answered)
}

/** Whether there is more than one facility, new or existing, to tell apart. */
export function hasSeveral({ sites }: Scenario, answer: Solved | undefined): boolean {
  return (
    (answer?.facilities.length ?? 0) + sites.filter(({ role }) => role === 'existing').length > 1
  )
}

/** The rules that decide the answer, or that are in conflict. */
export interface Blame {
  readonly subjects: readonly Subject[]
  readonly conflict: boolean
}

export function useBlame(): Blame {
  const solution = useSolution()
  if (solution?.status === 'infeasible')
    return { subjects: solution.conflict.subjects, conflict: true }
  return { subjects: isSolved(solution) ? solution.reason.subjects : [], conflict: false }
}

export function isBlamed({ subjects }: Blame, kind: Subject['kind'], index: number): boolean {
  return subjects.some((subject) => subject.kind === kind && subject.index === index)
}
