import { useEffect } from 'react'
import { focusCanvas } from '../canvas/camera'
import { deleteSelection } from '../state/actions'
import { isDialogOpen, isTyping } from '../state/commands'
import { chooseTool, useEditor, type Tool } from '../state/editor'

const TOOL_KEYS: Readonly<Record<string, readonly [plain: Tool, shifted?: Tool]>> = {
  v: ['select'],
  p: ['demand'],
  a: ['allowed-box', 'allowed-polygon'],
  f: ['forbidden-box', 'forbidden-polygon'],
  b: ['band x-y', 'band x+y'],
  e: ['existing'],
  c: ['candidate'],
  t: ['trial'],
  l: ['aisle'],
}

/** Single keys, which work wherever nothing is being typed. */
export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown)
    return () => window.removeEventListener('keydown', onKeyDown)
  }, [])
}

function onKeyDown(event: KeyboardEvent): void {
  const busy =
    isTyping() ||
    isDialogOpen() ||
    document.activeElement?.closest('[role=dialog], select, [role=menu]')
  if (busy || event.ctrlKey || event.metaKey || event.altKey) return
  const { tool, draft } = useEditor.getState()
  const [plain, shifted = plain] = TOOL_KEYS[event.key.toLowerCase()] ?? []
  if (plain) {
    chooseTool(event.shiftKey ? shifted : plain)
    focusCanvas()
  } else if (event.key === 'Escape') {
    if (tool === 'select') useEditor.setState({ selection: undefined })
    else chooseTool(draft.length > 0 ? tool : 'select')
  } else if (event.key === 'Delete' || event.key === 'Backspace') {
    if (draft.length > 0) useEditor.setState({ draft: draft.slice(0, -1) })
    else deleteSelection()
  } else if (event.key === 'F2') {
    document.querySelector<HTMLElement>('.tables .selected .name')?.focus()
  }
}
