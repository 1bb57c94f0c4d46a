/** Gives a layer's lines the junctions that they were meant to have, and says what was done. */
import { boundsOf, separation, type Point } from '../../../location/geometry/point'
import { segmentsOf } from '../../../location/geometry/shape'
import { sumOf } from '../../../location/model/goal'
import { FERRY, MOTORWAY } from '../../../location/travel/network/road-classes'
import type { RoadMap } from '../../../location/travel/network/road-map'
import { formatNumber, plural } from '../../../messages/numbers'
import type { LayerLine } from '../layer-lines'
import { countPieces, joinCrossings } from './crossings'
import { LEAST_CLEARANCE, separateFlyovers } from './flyovers'
import { Segments, type Mesh } from './mesh'
import { joinNearEnds } from './near-ends'

/** The centre lines of two roads that do not meet are never this close. */
const TOLERANCE_METRES = 1
/** On a grid, the tolerance is the lesser of these shares: of the layer's width, and of its median line. */
const SHARE_OF_WIDTH = 1e-4
const SHARE_OF_LINE = 1e-2

interface Settings {
  readonly isMap: boolean
  readonly joinsCrossings: boolean
}

/** `roads` has a road for each of the lines, with the same vertices. */
export function mendLines(
  roads: RoadMap,
  lines: readonly LayerLine[],
  { isMap, joinsCrossings }: Settings,
): RoadMap {
  if (lines.length === 0) return roads
  const { x, y, starts, course } = roads
  const barriers = new Map<number, number>()
  roads.barriers.forEach((bits, vertex) => bits && barriers.set(vertex, bits))
  const flat = {
    isMap,
    barriers,
    places: Array.from(x, (east, vertex): Point => [east, y[vertex]]),
    paths: lines.map((_, line) => Array.from(course.subarray(starts[line], starts[line + 1]))),
    levels: lines.map(({ level }) => level),
    takesCrossroads: lines.map(
      ({ traits: { roadClass } }) => roadClass !== MOTORWAY && roadClass !== FERRY,
    ),
  }
  const tolerance = isMap ? TOLERANCE_METRES : toleranceOnGrid(flat.places, lines)
  const { mesh, flyovers } = separateFlyovers(
    flat,
    lines.map(({ heights }) => heights),
  )
  const segments = new Segments(mesh)
  // OpenStreetMap's junctions are exact, so only a line that was added to it can need a join.
  const ends = joinNearEnds(segments, tolerance, roads.source === 'classed layer')
  const crossings = joinCrossings(
    ends.mesh === mesh ? segments : new Segments(ends.mesh),
    tolerance,
  )

  const within = `${formatNumber(tolerance)}${isMap ? ' m' : ''}`
  const notices = [
    ends.junctions.length > 0 &&
      `The network’s lines were joined at ${plural(ends.junctions.length, 'place')} where an end lies within ${within} of another line.`,
    flyovers > 0 &&
      `${plural(flyovers, 'shared vertex is taken as a flyover', 'shared vertices are taken as flyovers')}, as the lines’ heights there differ by ${LEAST_CLEARANCE} or more.`,
    crossings.junctions.length > 0 && crossingsNotice(crossings, ends.mesh, joinsCrossings),
  ]
  return {
    ...roads,
    ...columnsOf(joinsCrossings ? crossings.mesh : ends.mesh),
    mends: {
      joins: joinsCrossings ? [...ends.junctions, ...crossings.junctions] : ends.junctions,
      openCrossings: joinsCrossings ? [] : crossings.junctions,
    },
    notices: notices.filter((notice) => notice !== false),
  }
}

function toleranceOnGrid(places: readonly Point[], lines: readonly LayerLine[]): number {
  const [left, bottom, right, top] = boundsOf(places)
  const lengths = Float64Array.from(lines, ({ through }) =>
    sumOf(segmentsOf(through).map((segment) => separation(...segment))),
  ).sort()
  const width = Math.max(right - left, top - bottom)
  const median = lengths[lengths.length >> 1]
  return Number(Math.min(SHARE_OF_WIDTH * width, SHARE_OF_LINE * median).toPrecision(1))
}

function crossingsNotice(
  { junctions, mesh: joined }: ReturnType<typeof joinCrossings>,
  unjoined: Mesh,
  areJoined: boolean,
): string {
  const places = plural(junctions.length, 'place')
  if (areJoined)
    return `The network’s lines were joined at ${places} where they cross without a vertex.`
  const notice = `The network’s lines cross without a vertex at ${places}, where no route can turn.`
  const [pieces, fewer] = [countPieces(unjoined), countPieces(joined)]
  return pieces > fewer
    ? `${notice} That splits the network: it has ${formatNumber(pieces)} pieces, and would have ${formatNumber(fewer)} with them joined.`
    : notice
}

function columnsOf({
  places,
  barriers,
  paths,
}: Mesh): Pick<RoadMap, 'x' | 'y' | 'barriers' | 'starts' | 'course'> {
  const starts = new Int32Array(paths.length + 1)
  paths.forEach((path, line) => (starts[line + 1] = starts[line] + path.length))
  const course = new Int32Array(starts[paths.length])
  paths.forEach((path, line) => course.set(path, starts[line]))
  return {
    x: new Float64Array(places.map((at) => at[0])),
    y: new Float64Array(places.map((at) => at[1])),
    barriers: new Uint8Array(places.length).map((_, vertex) => barriers.get(vertex) ?? 0),
    starts,
    course,
  }
}
