/** Where a layer's lines were joined, as rings; and where they cross and are not, as squares. */
import type { Point } from '../../../location/geometry/point'
import type { Mends } from '../../../location/travel/network/road-map'
import type { Brush, Marker } from './brush'

const RADIUS = 3

export function paintMends(brush: Brush, { joins, openCrossings }: Mends): void {
  paintMarks(brush, openCrossings, 'square')
  paintMarks(brush, joins, 'circle')
}

/** Of marks that would cover each other, one is drawn. */
function paintMarks(brush: Brush, places: readonly Point[], shape: Marker): void {
  const taken = new Set<string>()
  for (const place of places) {
    const pixel = brush.view.toScreen(place)
    if (!brush.view.shows(pixel, 2 * RADIUS)) continue
    const cell = pixel.map((each) => Math.round(each / (3 * RADIUS))).join()
    if (taken.has(cell)) continue
    taken.add(cell)
    brush.marker({ stroke: 'label', width: 1.25 }, shape, pixel, RADIUS)
  }
}
