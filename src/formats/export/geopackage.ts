/** The features of the GeoJSON export, with a layer for each kind. */
import { OWN_COLUMNS, writeGeoPackage } from '../../gdal/geopackage'
import type { Properties } from '../../location/model/scenario'
import type { Scorecard } from '../../location/model/scorecard'
import type { Answered } from '../../location/model/solution'
import { cellText } from '../import/table'
import { columnRenamer } from './column-names'
import { exportGeoJson } from './geojson'

interface Feature {
  readonly properties: Properties
}

export function exportGeoPackage(answered: Answered): Promise<Uint8Array> {
  const collection = JSON.parse(exportGeoJson(answered)) as {
    features: Feature[]
    answer: Record<string, string | number>
    scorecard: Scorecard
  }
  const kinds = new Map<string, Feature[]>()
  for (const feature of collection.features) {
    const kind = String(feature.properties.feature)
    if (!kinds.has(kind)) kinds.set(kind, [])
    kinds.get(kind)!.push(feature)
  }
  const layers = [...kinds].map(([kind, features]) => ({
    name: kind.replace(/\W/g, '_'),
    features: withOneTypeEach(withDistinctColumns(features)),
  }))
  const { worst, average, within } = collection.scorecard
  const scores = {
    worst_distance: worst,
    average_distance: average,
    ...(within && { reach: within.reach, share_within_reach: within.share }),
  }
  const summary = Object.entries({ ...collection.answer, ...scores }).map(
    ([key, value]) => [key, String(value)] as const,
  )
  const metadata = { ...Object.fromEntries(summary), generator: 'tropisite' }
  return writeGeoPackage(layers, answered.scenario.space.kind === 'map', metadata)
}

/** A column has one type. GDAL would mark one of numbers and text as JSON, which its text is not. */
function withOneTypeEach(features: Feature[]): Feature[] {
  const types = new Map<string, string>()
  const mixed = new Set<string>()
  for (const { properties } of features) {
    for (const [key, value] of Object.entries(properties)) {
      if (value === null) continue
      if (!types.has(key)) types.set(key, typeof value)
      else if (types.get(key) !== typeof value) mixed.add(key)
    }
  }
  if (mixed.size === 0) return features
  return features.map((feature) => {
    const entries = Object.entries(feature.properties).map(
      ([key, value]) => [key, mixed.has(key) && value !== null ? cellText(value) : value] as const,
    )
    return { ...feature, properties: Object.fromEntries(entries) }
  })
}

/** A database ignores letter case, and has columns of its own. */
function withDistinctColumns(features: readonly Feature[]): Feature[] {
  const rename = columnRenamer([...OWN_COLUMNS, 'name'], { ignoresCase: true })
  const columns = new Map([['name', 'name']])
  const columnFor = (key: string): string => {
    if (!columns.has(key)) columns.set(key, rename(key || 'column'))
    return columns.get(key)!
  }
  return features.map((feature) => {
    const kept = Object.entries(feature.properties).filter(([key]) => key !== 'feature')
    return {
      ...feature,
      properties: Object.fromEntries(kept.map(([key, value]) => [columnFor(key), value])),
    }
  })
}
