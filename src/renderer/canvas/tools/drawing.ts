/** What a click does with each drawing tool. */
import { separation, type Point } from '../../../location/geometry/point'
import type { Band, Zone } from '../../../location/model/scenario'
import type { ProjectedScenario } from '../../../location/problem/projected-scenario'
import { addBand, addPoint, addSite, addZone } from '../../state/actions'
import { projectedFor } from '../../state/derived'
import { currentScenario, editFields } from '../../state/document'
import { chooseTool, useEditor, type Tool } from '../../state/editor'
import { addLine, currentLines } from '../../state/line-actions'
import { notify } from '../../state/notices'
import { planeUnitsPerPixel } from '../outlines'
import type { Viewport } from '../viewport'
import { boxBetween } from './handles'
import { snapToLines } from './line-grips'

const SAME_PIXEL = 6

/** These take two points, from one drag or from two clicks. */
export function takesTwoPoints(tool: Tool): boolean {
  return tool.endsWith('box') || tool.startsWith('band') || tool === 'axes' || tool === 'scale'
}

export function applyTool(view: Viewport, at: Point): void {
  const { tool, draft } = useEditor.getState()
  const isAt = (corner: Point | undefined): boolean =>
    corner !== undefined && separation(view.toScreen(corner), view.toScreen(at)) < SAME_PIXEL
  if (tool === 'demand') addPoint(at)
  else if (tool === 'existing' || tool === 'candidate') addSite(at, tool)
  else if (tool === 'trial') useEditor.setState({ trial: at, tool: 'select' })
  else if (tool === 'aisle' && !isAt(draft.at(-1))) {
    const paths = [...currentLines().map(({ through }) => through), draft]
    useEditor.setState({ draft: [...draft, snapToLines(view, paths, at)] })
  } else if (isAt(draft[0]) || isAt(draft.at(-1))) finishDraft()
  else if (takesTwoPoints(tool) && draft.length === 1) finishPair(view, tool, draft[0], at)
  else if (tool !== 'select') useEditor.setState({ draft: [...draft, at] })
}

export function finishDraft(): void {
  const { tool, draft } = useEditor.getState()
  if (tool === 'aisle') {
    if (draft.length >= 2) addLine(draft)
    chooseTool(tool)
  }
  if (tool.endsWith('polygon') && draft.length >= 3)
    finishZone(tool, { polygon: [[...draft, draft[0]]] })
}

function finishZone(tool: Tool, outline: Pick<Zone, 'box' | 'polygon'>): void {
  const fault = addZone({ kind: tool.startsWith('allowed') ? 'allowed' : 'forbidden', ...outline })
  if (fault) notify('error', `The area was not added: ${fault}. Backspace takes back a corner.`)
  else chooseTool('select')
}

function finishPair(view: Viewport, tool: Tool, from: Point, to: Point): void {
  if (tool.endsWith('box')) return finishZone(tool, { box: boxBetween(from, to, view.isMap) })
  const projected = projectedFor(currentScenario())
  chooseTool('select')
  if (tool === 'scale') useEditor.setState({ measured: [from, to] })
  else if (projected && tool === 'axes') turnAxes(projected, from, to)
  else drawBand(view, tool === 'band x-y' ? 'x-y' : 'x+y', [from, to])
}

export function drawBand(view: Viewport, of: Band['of'], ends: readonly Point[]): void {
  const projected = projectedFor(currentScenario())
  if (!projected || (view.isMap && projected.scenario.demand.x.length === 0)) {
    return notify(
      'error',
      'Add demand points first: a band is measured in the plane that is centred on them.',
    )
  }
  const values = ends.map((at) => bandValueAt(projected, view, of, at))
  addBand({ of, min: Math.min(...values), max: Math.max(...values) })
}

/** The value of x − y or x + y at a place, with no more digits than a pixel can set. */
export function bandValueAt(
  projected: ProjectedScenario,
  view: Viewport,
  of: Band['of'],
  at: Point,
): number {
  const [x, y] = projected.plane.project(at)
  const step = 10 ** Math.floor(Math.log10(planeUnitsPerPixel(projected, view)))
  return Number((Math.round((of === 'x-y' ? x - y : x + y) / step) * step).toPrecision(12)) || 0
}

function turnAxes(
  { plane, travel: { turnedTo } }: ProjectedScenario,
  from: Point,
  to: Point,
): void {
  if (!turnedTo) return
  const [a, b] = [plane.project(from), plane.project(to)]
  const degrees = (Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI
  // Either direction along a street gives the same axes.
  const rotation = Number((degrees - 180 * Math.round(degrees / 180)).toFixed(1)) || 0
  editFields('Turn Axes', { metric: turnedTo(rotation) })
}
