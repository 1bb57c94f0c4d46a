/** What changes with every move of the pointer or the answer: facilities, highlights, selection. */
import type { Point } from '../../../location/geometry/point'
import { goalProfile } from '../../../location/goals/profile-of'
import type { Scenario } from '../../../location/model/scenario'
import type { Answered, Solved } from '../../../location/model/solution'
import type { ProjectedScenario } from '../../../location/problem/projected-scenario'
import { hasSeveral, MANY_POINTS, type Blame } from '../../state/derived'
import type { Selection } from '../../state/editor'
import { ballOutline, bandEdge, zoneOutline } from '../outlines'
import { handlesOf } from '../tools/handles'
import { gripsOf } from '../tools/line-grips'
import type { Brush } from './brush'
import { facilityColour, paintSpecks, pixelOf, type RadiusOf } from './demand'

const MOST_MARKS = 400
const MOST_TETHERS = 8
const GRIP_INK = { fill: 'surface', stroke: 'selection', width: 1.5 }

export function paintSiteMarker(brush: Brush, at: Point): void {
  brush.marker(
    { fill: 'surface', stroke: 'accent', width: 3.5 },
    'circle',
    brush.view.toScreen(at),
    7.5,
  )
}

export function paintAnswerMarks(
  brush: Brush,
  scenario: Scenario,
  answer: Solved,
  radiusOf: RadiusOf,
): void {
  const { facilities, critical } = answer
  const several = hasSeveral(scenario, answer)
  const pixels = critical.slice(0, MOST_MARKS).map((row) => pixelOf(brush, scenario.demand, row))
  if (!several && facilities.length === 1 && !answer.routes) {
    const tethers = pixels
      .slice(0, MOST_TETHERS)
      .map((pixel) => [pixel, brush.view.toScreen(facilities[0].site)])
    brush.paths({ stroke: 'critical', width: 1.5, dash: [2, 4] }, tethers)
  }
  pixels.forEach((pixel, i) => {
    brush.marker(
      { fill: 'critical', stroke: 'halo', width: 1.5 },
      'diamond',
      pixel,
      Math.max(5, radiusOf(critical[i]) + 1.5),
    )
  })
  // Under minimax, the reason can also rest on points that are not served worst here, but would be elsewhere.
  const restsOnPoints = goalProfile(scenario).ranksPointsBy === 'cost' && !answer.assignment
  for (const { kind, index } of restsOnPoints ? answer.reason.subjects : []) {
    if (kind !== 'demand' || critical.includes(index)) continue
    brush.marker(
      { stroke: 'critical', width: 1.5 },
      'diamond',
      pixelOf(brush, scenario.demand, index),
      radiusOf(index) + 3,
    )
  }
  if (several) brush.setFont(11, 700)
  facilities.forEach(({ site }, i) => {
    if (!several) return paintSiteMarker(brush, site)
    const [x, y] = brush.view.toScreen(site)
    brush.marker({ fill: facilityColour(i), stroke: 'halo', width: 2 }, 'circle', [x, y], 10)
    brush.text(String(i + 1), [x, y + 0.5], 'surface', 'center', false)
  })
}

/** The limits that bind or conflict, each as the area that it leaves to a facility. */
export function paintLimits(
  brush: Brush,
  projected: ProjectedScenario,
  { subjects, conflict }: Blame,
): void {
  const { demand, scenario } = projected
  const stroke = conflict ? 'danger' : 'critical'
  for (const { kind, index } of subjects.slice(0, MOST_MARKS)) {
    if (kind !== 'limit' && !(kind === 'demand' && conflict)) continue
    brush.marker({ stroke, width: 2 }, 'circle', pixelOf(brush, scenario.demand, index), 10)
    if (kind !== 'limit' || !projected.travel.measuresInPlane || demand.limit[index] === Infinity)
      continue
    const outline = [
      ballOutline(projected, [demand.u[index], demand.v[index]], demand.limit[index], brush.view),
    ]
    brush.paths({ fill: stroke, alpha: 0.06 }, outline, true)
    brush.paths({ stroke, width: 1.5, dash: [5, 3] }, outline, true)
  }
}

export function paintSelection(
  brush: Brush,
  projected: ProjectedScenario,
  { kind, indices }: Selection,
  radiusOf: RadiusOf,
): void {
  const { view } = brush
  const { demand, sites, bands, zones } = projected.scenario
  const ring = { stroke: 'selection', width: 2 }
  if (kind === 'demand' && indices.length > MANY_POINTS)
    return paintSpecks(brush, demand, () => 'selection', indices)
  for (const index of indices) {
    if (kind === 'demand')
      brush.marker(ring, 'circle', pixelOf(brush, demand, index), Math.max(8, radiusOf(index) + 4))
    if (kind === 'site') brush.marker(ring, 'circle', view.toScreen(sites[index].at), 13)
    if (kind === 'line') {
      const line = projected.scenario.network!.lines![index]
      brush.paths(ring, [view.pathToScreen(line.through)])
      for (const { pixel, adds } of gripsOf(line, view))
        brush.marker(GRIP_INK, adds ? 'circle' : 'square', pixel, adds ? 3 : 4)
    }
    if (kind === 'band') {
      const { of, min, max } = bands[index]
      brush.paths(ring, [bandEdge(projected, of, min, view), bandEdge(projected, of, max, view)])
    }
    if (kind === 'zone') {
      brush.paths(ring, zoneOutline(projected, projected.zoning.zones[index], view), true)
      for (const { pixel, adds } of handlesOf(zones[index], view))
        brush.marker(GRIP_INK, adds ? 'circle' : 'square', pixel, adds ? 3 : 4)
    }
  }
}

/** The baseline's facilities, and its points that are gone or have moved, if they are few. */
export function paintBaseline(
  brush: Brush,
  { scenario: { demand }, answer }: Answered<Solved>,
  now: Scenario,
): void {
  if (demand.x.length <= MOST_MARKS) {
    const { x, y } = now.demand
    const isGone = (row: number): boolean =>
      x.length > MOST_MARKS || !x.some((own, i) => own === demand.x[row] && y[i] === demand.y[row])
    for (const row of [...demand.x.keys()].filter(isGone))
      brush.marker({ stroke: 'baseline', alpha: 0.6 }, 'circle', pixelOf(brush, demand, row), 5)
  }
  for (const { site } of answer.facilities) {
    brush.marker(
      { fill: 'surface', stroke: 'baseline', width: 2.5, dash: [3, 2] },
      'circle',
      brush.view.toScreen(site),
      7,
    )
  }
}

export function paintTrial(brush: Brush, at: Point, text: string): void {
  const [x, y] = brush.view.toScreen(at)
  brush.draw({ fill: 'trial', stroke: 'halo', width: 1.5 }, (context) => {
    context.moveTo(x, y)
    context.arc(x, y - 16, 7.5, 0.8 * Math.PI, 0.2 * Math.PI)
    context.closePath()
  })
  brush.marker({ fill: 'surface' }, 'circle', [x, y - 16], 2.5)
  brush.setFont(12, 600)
  brush.text(text, [x + 12, y - 16], 'trial')
}

/** The shape being drawn, from the corners placed so far to the pointer. */
export function paintDraft(
  brush: Brush,
  shape: 'box' | 'path' | 'line',
  corners: readonly Point[],
): void {
  const pixels = brush.view.pathToScreen(corners)
  const [first, last] = [pixels[0], pixels[pixels.length - 1]]
  const outline: Point[] =
    shape === 'box' ? [first, [last[0], first[1]], last, [first[0], last[1]]] : pixels
  if (shape !== 'line') brush.paths({ fill: 'selection', alpha: 0.08 }, [outline], true)
  brush.paths(
    { stroke: 'selection', width: 1.5, dash: [4, 3] },
    [outline],
    shape !== 'line' && outline.length > 2,
  )
  for (const pixel of pixels.slice(0, -1)) brush.marker(GRIP_INK, 'square', pixel, 3.5)
}
