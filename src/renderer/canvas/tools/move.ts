import { moveVertices } from '../../../location/editing/lines'
import { unwrapLongitude } from '../../../location/geometry/longitude'
import type { Point } from '../../../location/geometry/point'
import { gather } from '../../../location/model/demand'
import type { Box } from '../../../location/model/scenario'
import { setZone } from '../../state/actions'
import { beginGesture, currentScenario, edit, editFields } from '../../state/document'
import type { Selection } from '../../state/editor'
import { currentLines, setLines } from '../../state/line-actions'

/** A sum without the stray digits of binary fractions. */
function plus(value: number, by: number): number {
  const digits = 12 - Math.floor(Math.log10(Math.max(Math.abs(value), Math.abs(by))))
  return by === 0 ? value : Number((value + by).toFixed(Math.max(0, Math.min(100, digits))))
}

/** Starts moving the selection. Each call of the result shifts it from where it began, as one undo step. */
export function startMove({ kind, indices }: Selection): (shift: Point) => void {
  const { demand, sites, zones, space } = currentScenario()
  const lines = currentLines()
  const gesture = beginGesture()
  const isMap = space.kind === 'map'
  const movedX = (x: number, by: number): number =>
    isMap ? unwrapLongitude(plus(x, by)) : plus(x, by)
  const movedY = (y: number, by: number): number =>
    isMap ? Math.max(-90, Math.min(90, plus(y, by))) : plus(y, by)
  const [xs, ys] = [demand.x, demand.y].map((column) =>
    gather(column, kind === 'demand' ? indices : []),
  )

  return ([dx, dy]) => {
    const moved = (at: Point): Point => [movedX(at[0], dx), movedY(at[1], dy)]
    if (kind === 'demand') {
      const values = { x: xs.map((x) => movedX(x, dx)), y: ys.map((y) => movedY(y, dy)) }
      edit('Move', { demand: { kind: 'set', rows: indices, values } }, gesture)
    } else if (kind === 'site') {
      editFields(
        'Move',
        {
          sites: sites.map((site, i) =>
            indices.includes(i) ? { ...site, at: moved(site.at) } : site,
          ),
        },
        gesture,
      )
    } else if (kind === 'line') {
      setLines('Move', lines, moveVertices(lines, lines[indices[0]].through, moved), gesture)
    } else if (kind === 'zone') {
      const zone = zones[indices[0]]
      const box: Box | undefined = zone.box && [
        ...moved([zone.box[0], zone.box[1]]),
        ...moved([zone.box[2], zone.box[3]]),
      ]
      setZone(
        indices[0],
        box ? { ...zone, box } : { ...zone, polygon: zone.polygon?.map((ring) => ring.map(moved)) },
        gesture,
      )
    }
  }
}
