/** GeoNames' towns, largest first. */
import { useMemo } from 'react'
import type { Brush } from '../paint/brush'
import type { Labels } from '../paint/labels'
import { useMapValue } from '../use-map-value'
import { loadMapFile, useMapFile } from './use-map-file'

export type Town = readonly [
  name: string,
  country: string,
  lon: number,
  lat: number,
  population: number,
]

const MINOR_TOWNS_ZOOM = 6.5
const PIXELS_PER_TOWN = 16_000

const asTowns = (raw: unknown): Town[] => raw as Town[]

export function useTowns(wanted: boolean): readonly Town[] {
  const zoom = useMapValue((map) => map.getZoom())
  const major = useMapFile(wanted ? 'towns-major' : undefined, asTowns)
  const minor = useMapFile(wanted && zoom >= MINOR_TOWNS_ZOOM ? 'towns-minor' : undefined, asTowns)
  return useMemo(() => (major ?? []).concat(minor ?? []), [major, minor])
}

export function paintTowns(brush: Brush, towns: readonly Town[], labels: Labels): void {
  const { view } = brush
  const [north, south] = [0, view.height].map((top) => view.fromScreen([0, top])[1])
  let room = (view.width * view.height) / PIXELS_PER_TOWN
  let attempts = 8 * room
  for (const town of towns) {
    if (town[3] > north || town[3] < south) continue
    const pixel = view.toScreen([town[2], town[3]])
    if (!view.shows(pixel) || labels.texts.has(town[0])) continue
    brush.setFont(town[4] >= 500_000 ? 12 : 11)
    if (labels.beside(town[0], pixel, 1, 'town', 9)) {
      brush.marker({ fill: 'town', alpha: 0.7 }, 'circle', pixel, 1.5)
      room--
    }
    if (room <= 0 || --attempts <= 0) return
  }
}

const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim()

let index: Promise<{ town: Town; key: string }[]> | undefined

/** Whole names first, then beginnings. "Paris, US" narrows it to a country. */
export async function findTowns(query: string, most: number): Promise<Town[]> {
  index ??= Promise.all(
    ['towns-major', 'towns-minor'].map((name) => loadMapFile(name, asTowns)),
  ).then((lists) => lists.flat().map((town) => ({ town, key: plain(town[0]) })))
  const [name, country = ''] = query.split(',').map(plain)
  const matches = (await index).filter(
    ({ town, key }) => key.startsWith(name) && town[1].toLowerCase().startsWith(country),
  )
  const exact = matches.filter(({ key }) => key === name)
  return [...new Set([...exact, ...matches])].slice(0, most).map(({ town }) => town)
}
