/** What an answer on a network adds to the map, and the lines that the analyst draws. */
import { along, separation, type Point, type Segment } from '../../../location/geometry/point'
import { segmentsOf } from '../../../location/geometry/shape'
import type { Line, Scenario } from '../../../location/model/scenario'
import type { FarPlace, Survey } from '../../../location/model/solution'
import { Brush } from './brush'
import { pixelOf } from './demand'

/** The lines that a scenario holds, with an arrow along each one-way stretch. */
export function paintLines(brush: Brush, lines: readonly Line[]): void {
  const paths = lines.map(({ through }) => brush.view.pathToScreen(through))
  brush.paths({ stroke: 'aisle', width: 3 }, paths)
  const arrows = paths.flatMap((path, i) =>
    lines[i].oneWay ? segmentsOf(path).flatMap(arrowOn) : [],
  )
  brush.paths({ stroke: 'label', width: 1.5 }, arrows)
}

function arrowOn([a, b]: Segment): Point[][] {
  const size = separation(a, b)
  if (size < 24) return []
  const [x, y] = along(a, b, 0.5)
  const [dx, dy] = [(5 * (b[0] - a[0])) / size, (5 * (b[1] - a[1])) / size]
  return [
    [
      [x - dx - dy, y - dy + dx],
      [x + dx / 2, y + dy / 2],
      [x - dx + dy, y - dy - dx],
    ],
  ]
}

export function paintRoutes(
  brush: Brush,
  routes: readonly (readonly Point[])[],
  stroke: string,
): void {
  const paths = routes.map((route) => brush.view.pathToScreen(route))
  brush.paths({ stroke: 'halo', width: 4, alpha: 0.7 }, paths)
  brush.paths({ stroke, width: 2 }, paths)
}

const MOST_MARKS = 400

/** What is far from the network, or was moved to it, has a dotted leg. What has no route has a cross. */
export function paintSurvey(
  brush: Brush,
  { demand, sites }: Scenario,
  { farFrom, farPoints, farSites, movedPoints, movedSites, cutOff }: Survey,
): void {
  const { view } = brush
  const marked = (far: readonly FarPlace[], moved: readonly FarPlace[]): FarPlace[] =>
    [...far, ...moved.filter(({ gap }) => gap <= farFrom)].slice(0, MOST_MARKS)
  const legs = [
    ...marked(farPoints, movedPoints).map(({ index, joinsAt }) => [
      [demand.x[index], demand.y[index]] as const,
      joinsAt,
    ]),
    ...marked(farSites, movedSites).map(({ index, joinsAt }) => [sites[index].at, joinsAt]),
  ]
  brush.paths(
    { stroke: 'danger', dash: [2, 3], width: 1.25 },
    legs.map((leg) => view.pathToScreen(leg)),
  )
  const crosses = cutOff.slice(0, MOST_MARKS).flatMap((row) => {
    const [x, y] = pixelOf(brush, demand, row)
    return [-7, 7].map((lean): Point[] => [
      [x - 7, y - lean],
      [x + 7, y + lean],
    ])
  })
  brush.paths({ stroke: 'danger', width: 2 }, crosses)
}
