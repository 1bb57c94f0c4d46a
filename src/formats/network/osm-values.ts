/** Speeds and durations as OpenStreetMap writes them. */

const WALKING_PACE = 6
const KMH_PER: Readonly<Record<string, number>> = { mph: 1.609344, knots: 1.852 }

/** "50", "30 mph", "walk" or "DE:zone30". Words such as "none" and "DE:rural" set no limit. */
export function speedIn(text = ''): number {
  if (/walk|living_street/.test(text)) return WALKING_PACE
  const [, number, unit = ''] = /^(?:\w+:zone:?)?(\d+(?:\.\d+)?) ?(mph|knots)?/.exec(text) ?? []
  return Number(number) * (KMH_PER[unit] ?? 1) || NaN
}

/** Minutes, hh:mm, hh:mm:ss, or ISO 8601 as in "PT1H20M". */
export function hoursIn(text = ''): number {
  const iso = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(text)?.slice(1)
  const clock = text.includes(':') ? text.split(':') : ['0', text]
  const [hours, minutes, seconds = 0] = (iso ?? clock).map((part) => Number(part ?? 0))
  return hours + minutes / 60 + seconds / 3600 || NaN
}
