/** Speeds, durations and sizes as OpenStreetMap writes them. Each is NaN where it cannot be read. */
import { METRES_PER } from '../../location/space/plane'

const WALKING_PACE = 6
/** The limit in built-up areas, in most countries. */
const IN_TOWN = 50
export const KMH_PER: Readonly<Record<string, number>> = { mph: 1.609344, knots: 1.852 }

/** "50", "30 mph", "walk", "DE:zone30" or "RO:urban". Words such as "none" and "DE:rural" set no limit. */
export function speedIn(text = ''): number {
  if (/walk|living_street/.test(text)) return WALKING_PACE
  if (text.endsWith(':urban')) return IN_TOWN
  const number = /^(?:\w+:zone:?)?(\d+(?:\.\d+)?)/.exec(text)?.[1]
  // In "25;35 mph" the unit is that of both.
  const unit = /km\/?h|kph|mph|knots/.exec(text.toLowerCase())?.[0] ?? ''
  return Number(number) * (KMH_PER[unit] ?? 1) || NaN
}

/** Minutes, hh:mm, hh:mm:ss, or ISO 8601 as in "PT1H20M". */
export function hoursIn(text = ''): number {
  const iso = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(text)?.slice(1)
  const clock = text.includes(':') ? text.split(':') : ['0', text]
  const [hours, minutes, seconds = 0] = (iso ?? clock).map((part) => Number(part ?? 0))
  return hours + minutes / 60 + seconds / 3600 || NaN
}

/** "2.1", "2.1 m", or feet and inches as in 6'6". */
export function metresIn(text = ''): number {
  const [, feet, inches = 0] = /^(\d+(?:\.\d+)?) ?(?:'|ft) ?(\d+)?/.exec(text) ?? []
  if (feet) return (Number(feet) + Number(inches) / 12) * METRES_PER.ft
  return Number(/^(\d+(?:\.\d+)?) ?m?$/.exec(text)?.[1]) || NaN
}

/** "3.5" or "3.5 t". */
export function tonnesIn(text = ''): number {
  return Number(/^(\d+(?:\.\d+)?) ?t?$/.exec(text)?.[1]) || NaN
}
