/** Demand, sites and every name. This layer stands still while a large scenario is dragged. */
import { openFacilities } from '../../../location/describe/facility-list'
import type { Point } from '../../../location/geometry/point'
import { paintTowns } from '../map/towns'
import type { Brush } from './brush'
import { facilityColour, paintSpecks, pixelOf, rowsInView } from './demand'
import { MOST_NAMES, paintNames, type ShownSite } from './names'
import type { PointsScene } from './points-scene'

const MOST_SPOKES = 400

export function paintPoints(brush: Brush, scene: PointsScene): void {
  const { scenario, facility, radiusOf, answer } = scene
  const { demand } = scenario
  const leftOut = new Set(answer?.leftOut)
  const colourOf = (row: number): string =>
    leftOut.size > 0 && leftOut.has(row) ? 'axis' : facilityColour(facility ? facility[row] : -1)
  const rows = rowsInView(brush, demand)
  const few = rows && rows.length <= MOST_SPOKES ? rows : []
  paintSpokes(
    brush,
    scene,
    few.filter((row) => !leftOut.has(row)),
  )
  if (!rows) paintSpecks(brush, demand, colourOf)
  for (const row of rows ?? []) {
    if (leftOut.has(row)) {
      paintCross(brush, pixelOf(brush, demand, row), Math.max(2.5, 0.8 * radiusOf(row)))
      continue
    }
    // A point of weight zero does not count, and is hollow.
    const ink =
      demand.weight[row] > 0
        ? { fill: colourOf(row), stroke: 'halo' }
        : { fill: 'surface', stroke: colourOf(row) }
    brush.marker(ink, 'circle', pixelOf(brush, demand, row), radiusOf(row))
  }
  const sites = paintSites(brush, scene)
  paintTowns(brush, scene.towns, paintNames(brush, scene, few, sites))
}

function paintCross(brush: Brush, [x, y]: Point, size: number): void {
  const stroke = (rise: number): Point[] => [
    [x - size, y - rise],
    [x + size, y + rise],
  ]
  brush.paths({ stroke: 'muted', width: 1.5 }, [stroke(size), stroke(-size)])
}

/** A line to each point's facility, so that colour is not the only sign of who serves whom. */
function paintSpokes(
  brush: Brush,
  { scenario, facility, answer }: PointsScene,
  rows: readonly number[],
): void {
  if (!facility || !answer) return
  const hubs = openFacilities(scenario, answer).map(({ at }) => brush.view.toScreen(at))
  const displaced = new Set(answer.displaced)
  for (const row of rows) {
    const ink = displaced.has(row) ? { width: 1.5, dash: [5, 3] } : { alpha: 0.3 }
    const hub = hubs[facility[row]]
    if (hub)
      brush.paths({ stroke: facilityColour(facility[row]), ...ink }, [
        [pixelOf(brush, scenario.demand, row), hub],
      ])
  }
}

function paintSites(
  brush: Brush,
  { scenario: { sites }, answer, facility }: PointsScene,
): ShownSite[] {
  let existing = answer?.facilities.length ?? 0
  return sites.flatMap(({ at, role }, index) => {
    const pixel = brush.view.toScreen(at)
    const colour = role === 'existing' && facility ? facilityColour(existing++) : 'text'
    if (!brush.view.shows(pixel, 10)) return []
    if (role === 'existing')
      brush.marker({ fill: colour, stroke: 'halo', width: 2 }, 'square', pixel, 7)
    else
      brush.marker(
        { fill: 'surface', stroke: 'label', width: 1.5 },
        'triangle',
        pixel,
        sites.length > MOST_NAMES ? 3 : 5.5,
      )
    return { pixel, index }
  })
}
