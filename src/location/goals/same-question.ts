import { goalOf } from '../model/goal'
import type { Properties, Scenario } from '../model/scenario'
import { reachDecides } from './goal-effects'

/** Fields that name, decorate, shade or lie unused, wherever they stand. */
const FOR_SHOW = new Set([
  'name',
  'notes',
  'properties',
  'attributes',
  'importedHeadings',
  'unknownFields',
  'backdrop',
  'rememberedTravel',
  'nearOptimal',
])

/** Whether two scenarios have the same best sites. Any field that is not known to be for show counts. */
export function asksTheSame(first: Scenario, second: Scenario): boolean {
  return isSame(asked(first), asked(second))
}

/** A grid's unit is only a label, and under most goals the reach is only the scorecard's. */
function asked(scenario: Scenario): object {
  const goal = goalOf(scenario)
  return {
    ...scenario,
    space: scenario.space.kind === 'grid' ? undefined : scenario.space,
    objective: reachDecides(scenario) ? goal : { ...goal, within: undefined },
  }
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (a instanceof Float64Array && b instanceof Float64Array) return isSameColumn(a, b)
  if (Array.isArray(a)) {
    const [first, second] = [a as unknown[], b as unknown[]]
    return first.length === second.length && first.every((item, i) => isSame(item, second[i]))
  }
  const [first, second] = [a as Properties, b as Properties]
  return Object.keys({ ...a, ...b }).every(
    (key) => FOR_SHOW.has(key) || isSame(first[key], second[key]),
  )
}

/** A plain loop, as this runs at every step of a drag. */
function isSameColumn(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}
