/** What pressing the pointer starts. */
import { isSamePlace } from '../../../location/editing/lines'
import type { Point } from '../../../location/geometry/point'
import { zoneRings } from '../../../location/model/scenario'
import { setBand, setZone } from '../../state/actions'
import { projectedFor } from '../../state/derived'
import { beginGesture, currentScenario } from '../../state/document'
import { select, selected, toggleSelected, useEditor } from '../../state/editor'
import { currentLines, setLines } from '../../state/line-actions'
import { notify } from '../../state/notices'
import type { Viewport } from '../viewport'
import { applyTool, bandValueAt, takesTwoPoints } from './drawing'
import { hitTest, rowsBetween, type Hit } from './hit-test'
import { snapToLines, withGripAt } from './line-grips'
import { startMove } from './move'

/** Among more points than this every press is on one, so only a selected point is picked up. */
const CROWD = 10_000

export interface Pointer {
  readonly view: Viewport
  readonly pixel: Point
  /** Rounded or snapped. */
  readonly at: Point
  readonly snap: boolean
  /** Whether it adds to the selection. */
  readonly adds: boolean
}

/** One without `drag` leaves dragging to Leaflet, which pans. */
export interface Gesture {
  readonly drag?: (pointer: Pointer) => void
  readonly drop?: (pointer: Pointer) => void
  readonly click?: () => void
}

export function startGesture(start: Pointer): Gesture {
  const { view, at } = start
  const { tool, draft } = useEditor.getState()
  if (takesTwoPoints(tool)) {
    applyTool(view, at)
    return { drag() {}, drop: (end) => draft.length === 0 && applyTool(view, end.at) }
  }
  const hit = hitTest(view, start.pixel)
  const crowded = currentScenario().demand.x.length > CROWD
  if (tool !== 'select') {
    const ownKind =
      tool === 'demand'
        ? 'demand'
        : tool === 'existing' || tool === 'candidate'
          ? 'site'
          : undefined
    return hit && hit.kind === ownKind && !crowded
      ? grab(hit, start)
      : { click: () => applyTool(view, at) }
  }
  if (start.adds) {
    const toggles = hit?.kind === 'demand' || hit?.kind === 'site'
    return { ...marquee(start), click: () => toggles && toggleSelected(hit.kind, hit.index) }
  }
  if (!hit) return { click: () => select('demand', []) }
  if (hit.kind === 'zone' && !hit.held) return { click: () => select('zone', [hit.index]) }
  if (hit.kind === 'demand' && crowded && !selected('demand').includes(hit.index)) {
    return { click: () => select('demand', [hit.index]) }
  }
  return grab(hit, start)
}

function marquee({ view, pixel }: Pointer): Gesture {
  return {
    drag: () => useEditor.setState({ marquee: view.fromScreen(pixel) }),
    drop(end) {
      useEditor.setState({ marquee: undefined })
      select('demand', [
        ...new Set([
          ...selected('demand'),
          ...rowsBetween(view, currentScenario().demand, pixel, end.pixel),
        ]),
      ])
    },
  }
}

function grab(hit: Hit, start: Pointer): Gesture {
  const scenario = currentScenario()
  const gesture = beginGesture()
  if (hit.kind === 'trial') return { drag: ({ at }) => useEditor.setState({ trial: at }) }
  if (hit.kind === 'handle') {
    let fault: string | undefined
    return {
      drag: ({ at }) => (fault = setZone(hit.index, hit.handle.moveTo(at), gesture)),
      drop: () => fault && notify('error', `The corner was stopped: ${fault}.`),
    }
  }
  if (hit.kind === 'grip') {
    const lines = currentLines()
    const held = hit.grip.adds ? undefined : lines[hit.index].through[hit.grip.vertex]
    const still = lines.filter(
      ({ through }, i) => i !== hit.index && !through.some((at) => held && isSamePlace(at, held)),
    )
    return {
      drag({ view, at }) {
        const to = snapToLines(
          view,
          still.map(({ through }) => through),
          at,
        )
        setLines('Change Aisle', lines, withGripAt(lines, hit.index, hit.grip, to), gesture)
      },
    }
  }
  const { kind, index } = hit
  if (!selected(kind).includes(index)) select(kind, [index])
  if (hit.kind === 'band') {
    const [band, projected] = [scenario.bands[index], projectedFor(scenario)!]
    return {
      drag: ({ view, at }) =>
        setBand(index, { ...band, [hit.side]: bandValueAt(projected, view, band.of, at) }, gesture),
    }
  }

  // The thing that is held is what snaps, and the rest of the selection keeps its distance.
  const { demand, sites, zones } = scenario
  const held: Point =
    kind === 'demand'
      ? [demand.x[index], demand.y[index]]
      : kind === 'site'
        ? sites[index].at
        : kind === 'line'
          ? currentLines()[index].through[0]
          : zoneRings(zones[index])[0][0]
  const from = start.view.toScreen(held)
  const move = startMove({ kind, indices: selected(kind) })
  let last = held
  return {
    click: () => select(kind, [index]),
    drag({ view, pixel, snap }) {
      const to = view.placeAt(
        [from[0] + pixel[0] - start.pixel[0], from[1] + pixel[1] - start.pixel[1]],
        snap,
      )
      if (to[0] !== last[0] || to[1] !== last[1]) move([to[0] - held[0], to[1] - held[1]])
      last = to
    },
  }
}
