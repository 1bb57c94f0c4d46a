/** Routes the pointer and the keyboard on the canvas to the current tool. */
import type { Map as LeafletMap } from 'leaflet'
import { useEffect, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { useMap } from 'react-leaflet'
import { separation, type Point } from '../../../location/geometry/point'
import type { Scenario } from '../../../location/model/scenario'
import { openMenu } from '../../controls/context-menu'
import { setZone } from '../../state/actions'
import { useAnswer } from '../../state/answer'
import { currentScenario, useDocument } from '../../state/document'
import { useEditor, usePointer } from '../../state/editor'
import { currentLines, setLine } from '../../state/line-actions'
import { notify } from '../../state/notices'
import { holdFrame, releaseFrame } from '../../state/one-frame'
import { currentViewport, nearMiddle, panBy } from '../camera'
import { applyTool, finishDraft } from './drawing'
import { facilityAt } from './facility-at'
import { FacilityCard } from './facility-card'
import { startGesture, type Gesture, type Pointer } from './gestures'
import { hitTest } from './hit-test'
import { endHover, Hover, hoverOver } from './hover'
import { entriesAt } from './menu-entries'
import { startMove } from './move'

const DRAG_THRESHOLD = 3
/** A fast mouse reports a thousand times a second, far more often than anything is drawn. */
const RAW_MILLISECONDS = 12
const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

export function Interaction(): ReactNode {
  const map = useMap()
  useEffect(() => {
    const listeners = new AbortController()
    listen(map, listeners.signal)
    return () => listeners.abort()
  }, [map])
  // Outside the map's own element, whose every press goes to the tool.
  return createPortal(
    <>
      <Hover />
      <FacilityCard />
    </>,
    map.getContainer().parentElement!,
  )
}

function listen(map: LeafletMap, signal: AbortSignal): void {
  const container = map.getContainer()
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => container.addEventListener(type, listener, { signal, capture: true })
  let pressed: { gesture: Gesture; pixel: Point; moved: boolean; on: Scenario } | undefined
  /** Counts the presses since a drawing tool was last in hand. */
  let selectingPresses = 0

  const pointerOf = (event: MouseEvent): Pointer => {
    const view = currentViewport()
    const { left, top } = container.getBoundingClientRect()
    const pixel: Point = [event.clientX - left, event.clientY - top]
    const { tool, display } = useEditor.getState()
    const snap = display.snap && !event.altKey && tool !== 'scale' && tool !== 'axes'
    return {
      view,
      pixel,
      at: view.placeAt(pixel, snap),
      snap,
      adds: event.shiftKey || event.ctrlKey || event.metaKey,
    }
  }

  on('pointerdown', (event) => {
    endHover()
    if (event.button !== 0) return
    // A half-typed cell is committed first, so that it cannot land in the middle of the gesture.
    container.focus({ preventScroll: true })
    container.toggleAttribute('data-by-pointer', true)
    selectingPresses = useEditor.getState().tool === 'select' ? selectingPresses + 1 : 0
    const pointer = pointerOf(event)
    const gesture = startGesture(pointer)
    pressed = { gesture, pixel: pointer.pixel, moved: false, on: currentScenario() }
    container.setPointerCapture(event.pointerId)
    if (pressed.gesture.drag) map.dragging.disable()
  })
  let lastMove = 0
  const move = (event: PointerEvent): void => {
    if (event.timeStamp === lastMove) return
    lastMove = event.timeStamp
    const pointer = pointerOf(event)
    const { revision } = useDocument.getState()
    if (pressed?.gesture.drag && isSolverIdle()) holdFrame()
    usePointer.setState({ at: pointer.at })
    if (!pressed) return showCursor(container, pointer)
    if (!pressed.moved && separation(pressed.pixel, pointer.pixel) < DRAG_THRESHOLD) return
    if (!pressed.moved) useEditor.setState({ dragging: true })
    pressed.moved = true
    pressed.gesture.drag?.(pointer)
    if (useDocument.getState().revision === revision) releaseFrame()
  }
  on('pointermove', move)
  // A pointermove waits for the next frame. While the solver is idle, a drag need not wait with it.
  on('pointerrawupdate', (event) => {
    if (pressed?.gesture.drag && isSolverIdle() && event.timeStamp - lastMove > RAW_MILLISECONDS)
      move(event as PointerEvent)
  })
  const release = (event: PointerEvent): void => {
    if (!pressed) return
    const { gesture, moved } = pressed
    // After an edit from the keyboard or the menu, what was pressed may be gone.
    const isClick = event.type === 'pointerup' && pressed.on === currentScenario()
    pressed = undefined
    map.dragging.enable()
    useEditor.setState({ dragging: false })
    if (moved) gesture.drop?.(pointerOf(event))
    else if (isClick) click(gesture, pointerOf(event))
  }
  on('pointerup', release)
  on('pointercancel', release)
  on('pointerleave', (event) => {
    if (event.target !== container) return
    usePointer.setState({ at: undefined })
    endHover()
  })
  on('wheel', endHover)
  on('contextmenu', (event) => {
    event.preventDefault()
    if (!pressed) openMenu(event, entriesAt(pointerOf(event)))
  })
  // The double-click that finishes a polygon also lands on one of its corners.
  on('dblclick', (event) => selectingPresses >= 2 && removeCorner(pointerOf(event)))
  on('keydown', onKeyDown)
  // Focus given by script counts as the keyboard's, so the keyboard's marks need their own switch.
  const byKeyboard = (): void => container.removeAttribute('data-by-pointer')
  on('keydown', ({ key }) => key.startsWith('Arrow') && byKeyboard())
  on('blur', byKeyboard)
}

function isSolverIdle(): boolean {
  return useAnswer.getState().revision === useDocument.getState().revision
}

function click(gesture: Gesture, { view, pixel, adds }: Pointer): void {
  const isLooking = useEditor.getState().tool === 'select' && !adds
  gesture.click?.()
  useEditor.setState({ shownFacility: isLooking ? facilityAt(view, pixel) : undefined })
}

function showCursor(container: HTMLElement, { view, pixel }: Pointer): void {
  const drawing = useEditor.getState().tool !== 'select'
  const hit = drawing ? undefined : hitTest(view, pixel)
  if (!drawing) hoverOver(view, pixel, hit)
  container.style.cursor = drawing
    ? 'crosshair'
    : hit && (hit.kind !== 'zone' || hit.held)
      ? 'move'
      : ''
}

function removeCorner({ view, pixel }: Pointer): void {
  const hit = hitTest(view, pixel)
  if (hit?.kind === 'grip' && !hit.grip.adds) {
    const line = currentLines()[hit.index]
    const through = line.through.filter((_, i) => i !== hit.grip.vertex)
    if (through.length >= 2) setLine(hit.index, { ...line, through })
  }
  const fault =
    hit?.kind === 'handle' && hit.handle.remove && setZone(hit.index, hit.handle.remove())
  if (fault) notify('error', `The corner stays: ${fault}.`)
}

function onKeyDown(event: KeyboardEvent): void {
  const { tool, selection } = useEditor.getState()
  const view = currentViewport()
  const arrow = ARROWS[event.key]
  if (arrow && selection && tool === 'select' && selection.kind !== 'band') {
    const step = (event.shiftKey ? 1 : 0.1) * view.gridStep
    startMove(selection)([arrow[0] * step, -arrow[1] * step])
  } else if (arrow) {
    const step = event.shiftKey ? 100 : 20
    panBy([arrow[0] * step, arrow[1] * step])
    usePointer.setState({ at: nearMiddle() })
  } else if (event.key === ' ') applyTool(view, nearMiddle())
  else if (event.key === 'Enter') finishDraft()
  else return
  event.preventDefault()
  event.stopPropagation()
}
