import type { Baseline } from '../../location/describe/comparison'
import type { Scenario } from '../../location/model/scenario'
import type { Answer } from '../../location/model/solution'
import { exportCsv } from './csv'
import { exportGeoJson } from './geojson'

export const DATA_FORMATS = ['geojson', 'gpkg', 'csv', 'xlsx'] as const
export type DataFormat = (typeof DATA_FORMATS)[number]

/** Only a workbook has room for a comparison with the baseline. */
export async function exportResult(
  format: DataFormat,
  scenario: Scenario,
  answer: Answer,
  baseline?: Baseline,
): Promise<string | Uint8Array> {
  const answered = { scenario, answer }
  if (format === 'xlsx') return (await import('./xlsx')).exportXlsx(answered, baseline)
  if (format === 'gpkg') return (await import('./geopackage')).exportGeoPackage(answered)
  return format === 'csv' ? exportCsv(answered) : exportGeoJson(answered)
}
