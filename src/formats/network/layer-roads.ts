/** Any layer of lines as a network, with its optional columns of speeds and one-ways. */
import type { Line, Network, Space } from '../../location/model/scenario'
import { roadMapOfLines, type RoadMap } from '../../location/travel/network/road-map'
import { InputError } from '../../messages/input-error'
import { ImportReport, type SourceFile } from '../import/options'
import { readLines } from '../import/read-lines'
import { speedOf, waysIn } from './layer-columns'

const SPEED_HEADING = /speed|kmh|kph|mph/i
const ONE_WAY_HEADING = /one.?way/i

export async function readLayerRoads(
  files: readonly SourceFile[],
  { layer, crs, speedColumn, oneWayColumn }: Network,
  space: Space,
  onProgress: (share: number) => void,
): Promise<RoadMap> {
  const report = new ImportReport(onProgress)
  const { header, features } = await readLines(files, { sheet: layer, crs }, report, space)
  const headingOf = (name: string | undefined): string | undefined => {
    const heading =
      header.find((each) => each === name) ??
      header.find((each) => each.toLowerCase() === name?.toLowerCase())
    if (name === undefined || heading !== undefined) return heading
    throw new InputError(
      `There is no column "${name}". The columns are ${header.join(', ') || 'none'}.`,
    )
  }
  const [speeds, oneWays] = [headingOf(speedColumn), headingOf(oneWayColumn)]
  const ways = oneWays === undefined ? undefined : waysIn(features, oneWays)
  const lines = features.flatMap((feature, i): Line[] => {
    const way = ways?.[i] ?? 'both'
    const speed = speeds === undefined ? undefined : speedOf(feature, speeds)
    const parts = way === 'closed' ? [] : feature.parts
    return parts.map((part) => ({
      through: way === 'backward' ? [...part].reverse() : part,
      oneWay: way !== 'both',
      speed,
    }))
  })

  const unused = (chosen: string | undefined, pattern: RegExp, what: string): string[] => {
    const heading = chosen === undefined && header.find((each) => pattern.test(each))
    return heading
      ? [`The network’s column "${heading}" is not used for ${what} unless you choose it.`]
      : []
  }
  const { notices, leftOut } = report
  return {
    ...roadMapOfLines(lines, 'layer'),
    columns: header,
    notices: [
      ...notices,
      ...(leftOut.length > 0 ? [`Left out of the network: ${leftOut.length}. ${leftOut[0]}`] : []),
      ...unused(speeds, SPEED_HEADING, 'speeds'),
      ...unused(oneWays, ONE_WAY_HEADING, 'one-ways'),
    ],
  }
}
