import { readSource } from '../../disk/read'
import { importLayer } from '../../formats/import/import-layer'
import { addLayer, scenarioOfLayer } from '../../formats/import/merge-layer'
import {
  ImportReport,
  type ImportOptions,
  type Layer,
  type SourceFile,
} from '../../formats/import/options'
import { updateLayer } from '../../formats/import/update-layer'
import type { ImportPreview } from '../../ipc/channels'
import { withStoredProjection } from '../../location/editing/recentring'
import type { Change } from '../../location/model/change'
import type { Scenario } from '../../location/model/scenario'
import { asFailure } from '../../messages/input-error'
import { plural } from '../../messages/numbers'

export type ImportSource = string | readonly SourceFile[]

export interface PreparedImport {
  readonly preview: ImportPreview
  /** What adds the file to the scenario that was given, or else the file as a scenario. */
  readonly change?: Change
  readonly scenario?: Scenario
  /** In place of `change`: what updates the places that the scenario has, and adds the rest. */
  readonly update?: Change
}

export async function previewImport(
  { source, options, into }: { source: ImportSource; options: ImportOptions; into?: Scenario },
  onProgress: (share: number) => void,
): Promise<PreparedImport> {
  const report = new ImportReport(onProgress)
  const previewWith = (outcome: Pick<ImportPreview, 'summary' | 'error'>): ImportPreview => {
    const { onProgress: _, ...findings } = report
    return { ...findings, ...outcome }
  }
  try {
    const files = typeof source === 'string' ? await readSource(source) : source
    const layer = await importLayer(files, { missingPairs: 'keep', ...options }, report, into)
    const preview = previewWith({ summary: summaryOf(layer, report) })
    if (into) {
      const { change: update, overlap } = updateLayer(into, layer, report) ?? {}
      return { preview: { ...preview, overlap }, change: addLayer(into, layer), update }
    }
    return { preview, scenario: withStoredProjection(scenarioOfLayer(layer, files[0].name)) }
  } catch (error) {
    return { preview: previewWith({ error: asFailure(error).message }) }
  }
}

function summaryOf(
  { space, demand, zones, sites, metric }: Layer,
  { earlierTable }: ImportReport,
): string {
  const kept = earlierTable?.kept ?? 0
  if (metric) return plural(metric.distances.filter(Number.isFinite).length - kept, 'distance')
  const roles = [...new Set(sites.map(({ role }) => role))]
  const counts = [
    [demand.x.length, 'demand point'],
    [zones.length, `${zones[0]?.kind} area`],
    ...roles.map(
      (role) => [sites.filter((site) => site.role === role).length, `${role} site`] as const,
    ),
  ] as const
  const parts = counts.filter(([count]) => count > 0).map(([count, noun]) => plural(count, noun))
  return `${parts.join(' and ')} on a ${space.kind}`
}
