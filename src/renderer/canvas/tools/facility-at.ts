import { openFacilities } from '../../../location/describe/facility-list'
import { separation, type Point } from '../../../location/geometry/point'
import { currentAnswered } from '../../state/answer'
import type { Viewport } from '../viewport'

/** In pixels: a facility's mark is larger than a point's. */
const REACH = 11

/** The facility under a pixel, counted as the new ones and then the existing ones. */
export function facilityAt(view: Viewport, pixel: Point): number | undefined {
  const answered = currentAnswered()
  const open = answered ? openFacilities(answered.scenario, answered.answer) : []
  const index = open.findIndex(({ at }) => separation(view.toScreen(at), pixel) <= REACH)
  return index < 0 ? undefined : index
}
