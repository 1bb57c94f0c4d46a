/** Any layer of lines as a network. */
import type { Network, Space } from '../../location/model/scenario'
import { roadMapOfLines, type RoadMap } from '../../location/travel/network/road-map'
import { InputError } from '../../messages/input-error'
import { ImportReport, type SourceFile } from '../import/options'
import { readLines, type LineLayer } from '../import/read-lines'
import { linesOfFeatures, type LayerLine, type LineColumns } from './layer-lines'
import { classNotices, unusedColumnNotices } from './layer-notices'
import { classColumnOf, tagSetsOf } from './layer-tags'
import { mendLines } from './mend/mend-lines'
import { barrierOfNode } from './osm-access'
import { columnsOfTraits, kilometresOf } from './osm-roads'

export async function readLayerRoads(
  files: readonly SourceFile[],
  network: Network,
  space: Space,
  onProgress: (share: number) => void,
): Promise<RoadMap> {
  const report = new ImportReport(onProgress)
  const layer = await readLines(files, { sheet: network.layer, crs: network.crs }, report, space)
  const columns: LineColumns = {
    classes: classColumnOf(layer),
    speeds: headingOf(layer, network.speedColumn),
    oneWays: headingOf(layer, network.oneWayColumn),
  }
  const linesByFeature = linesOfFeatures(layer, columns)
  const lines = linesByFeature.flat()
  const roads = mendLines(roadMapOf(linesByFeature, layer, columns), lines, {
    isMap: space.kind === 'map',
    joinsCrossings: network.joinCrossings ?? false,
  })
  const unusable = linesByFeature.filter((own) => own.length === 0).length
  const { notices, leftOut } = report
  return {
    ...roads,
    columns: layer.header,
    notices: [
      ...notices,
      ...(leftOut.length > 0 ? [`Left out of the network: ${leftOut.length}. ${leftOut[0]}`] : []),
      ...classNotices(layer, columns, unusable),
      ...roads.notices,
      ...unusedColumnNotices(layer, columns),
    ],
  }
}

function headingOf({ header }: LineLayer, name: string | undefined): string | undefined {
  const heading =
    header.find((each) => each === name) ??
    header.find((each) => each.toLowerCase() === name?.toLowerCase())
  if (name === undefined || heading !== undefined) return heading
  throw new InputError(
    `There is no column "${name}". The columns are ${header.join(', ') || 'none'}.`,
  )
}

function roadMapOf(
  linesByFeature: readonly LayerLine[][],
  layer: LineLayer,
  { classes }: LineColumns,
): RoadMap {
  const lines = linesByFeature.flat()
  const roads = {
    ...roadMapOfLines(lines, classes === undefined ? 'layer' : 'classed layer'),
    ...columnsOfTraits(lines.map(({ traits }) => traits)),
  }
  if (classes === undefined) return roads
  if (layer.space.kind === 'map') setFerrySpeeds(roads, linesByFeature)
  const { x, y, barriers } = roads
  const stops = new Map(
    layer.barriers.map(({ at, attributes }) => [
      at.join(),
      barrierOfNode(tagSetsOf(attributes, classes)[0]),
    ]),
  )
  if (stops.size > 0)
    x.forEach((east, vertex) => (barriers[vertex] = stops.get(`${east},${y[vertex]}`) ?? 0))
  return roads
}

/** A duration is that of all a feature's parts together. A speed from a chosen column comes first. */
function setFerrySpeeds(
  { x, y, starts, course, speed }: RoadMap,
  linesByFeature: readonly LayerLine[][],
): void {
  let end = 0
  for (const lines of linesByFeature) {
    const first = end
    end += lines.length
    const hours = lines.at(0)?.traits.hours ?? NaN
    if (!(hours > 0) || speed[first] > 0) continue
    let kilometres = 0
    for (let road = first; road < end; road++)
      kilometres += kilometresOf(course.subarray(starts[road], starts[road + 1]), x, y)
    speed.fill(kilometres / hours || NaN, first, end)
  }
}
