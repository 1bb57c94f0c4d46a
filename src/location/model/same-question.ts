import type { Properties, Scenario } from './scenario'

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
  'fingerprint',
])

/** Whether two scenarios have the same best sites. Any field that is not known to be for show counts. */
export function asksTheSame(first: Scenario, second: Scenario): boolean {
  // A grid's unit is only a label.
  const plain = (scenario: Scenario): object =>
    scenario.space.kind === 'grid' ? { ...scenario, space: undefined } : scenario
  return isSame(plain(first), plain(second))
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [first, second] = [a as unknown[], b as unknown[]]
    return first.length === second.length && first.every((item, i) => isSame(item, second[i]))
  }
  const [first, second] = [a as Properties, b as Properties]
  return Object.keys({ ...a, ...b }).every(
    (key) => FOR_SHOW.has(key) || isSame(first[key], second[key]),
  )
}
