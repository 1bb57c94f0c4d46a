/** The time that a car loses at junctions. They come thick in a town, which is what makes it slow. */
import { RESIDENTIAL } from './road-classes'
import { directionsOf, type RoadMap } from './road-map'

/** By the number of streets that meet: a side turning, then a crossroads. */
const SECONDS_BY_ARMS = [0, 0, 0, 1, 3]
const MOST_ARMS = SECONDS_BY_ARMS.length - 1

/** For each vertex, the seconds lost in passing it. Driveways and tracks make no junction. */
export function junctionSeconds(roads: RoadMap): Uint8Array {
  const vertexCount = roads.x.length
  const segmentsAt = new Uint8Array(vertexCount)
  forEachArm(roads, (vertex) => {
    if (segmentsAt[vertex] < MOST_ARMS) segmentsAt[vertex]++
  })

  // A layer can draw a street once for each direction, so arms are told apart by where they lead.
  const slotOf = new Int32Array(vertexCount)
  let slots = 0
  for (let vertex = 0; vertex < vertexCount; vertex++)
    slotOf[vertex] = segmentsAt[vertex] > 2 ? MOST_ARMS * slots++ : -1
  const leadsTo = new Int32Array(MOST_ARMS * slots)
  const arms = new Uint8Array(vertexCount)
  forEachArm(roads, (vertex, neighbour) => {
    const slot = slotOf[vertex]
    if (slot < 0 || arms[vertex] === MOST_ARMS) return
    for (let arm = 0; arm < arms[vertex]; arm++) if (leadsTo[slot + arm] === neighbour) return
    leadsTo[slot + arms[vertex]++] = neighbour
  })
  return arms.map((count) => SECONDS_BY_ARMS[count])
}

/** Visits each segment of a street from both its ends. */
function forEachArm(
  { starts, course, open, roadClass }: RoadMap,
  visit: (vertex: number, neighbour: number) => void,
): void {
  for (let road = 0; road < open.length; road++) {
    if (roadClass[road] > RESIDENTIAL || !directionsOf('car', open[road])) continue
    for (let i = starts[road] + 1; i < starts[road + 1]; i++) {
      if (course[i] === course[i - 1]) continue
      visit(course[i], course[i - 1])
      visit(course[i - 1], course[i])
    }
  }
}

/**
 * Adds the delays to one road's minutes, which are given for each of its `vertices`. Each stretch
 * between junctions takes half the delay at either end, spread evenly, so that time has no jumps.
 */
export function addJunctionDelays(
  minutes: Float64Array,
  vertices: Int32Array,
  seconds: Uint8Array,
): void {
  const last = vertices.length - 1
  let [start, undelayedStart] = [0, 0]
  for (let end = 1; end <= last; end++) {
    if (end < last && seconds[vertices[end]] === 0) continue
    const undelayedEnd = minutes[end]
    const driving = undelayedEnd - undelayedStart
    const delay = (seconds[vertices[start]] + seconds[vertices[end]]) / 2 / 60
    const stretch = driving > 0 ? 1 + delay / driving : 1
    for (let i = start + 1; i <= end; i++)
      minutes[i] = minutes[start] + stretch * (minutes[i] - undelayedStart)
    start = end
    undelayedStart = undelayedEnd
  }
}
