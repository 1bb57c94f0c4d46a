/** Menu commands. The part of the page that can carry one out registers for it while it is shown. */
import { useEffect } from 'react'
import type { WindowCommand } from '../../ipc/channels'
import { redo, undo } from './document'
import { notify } from './notices'
import { useShell } from './shell'

const handlers = new Map<WindowCommand, () => void>([
  ['undo', () => inScenario() && undo()],
  ['redo', () => inScenario() && redo()],
  ['show-scenario', () => useShell.setState({ inWorkbench: false })],
  ['show-workbench', () => useShell.setState({ inWorkbench: true })],
  ['help', () => useShell.setState({ showsHelp: true })],
])

/** An import's preview counts from when it is offered, as its code takes a moment to load. */
export function isDialogOpen(): boolean {
  return useShell.getState().importing !== undefined || document.querySelector(':modal') !== null
}

function inScenario(): boolean {
  return !useShell.getState().inWorkbench
}

/** For a file that is dropped, pasted or chosen. If it has to wait, the analyst is told. */
export function waitsForDialog(): boolean {
  const isOpen = isDialogOpen()
  if (isOpen) notify('info', 'Nothing was added. Answer or close the open dialog first.')
  return isOpen
}

export function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input[type=text], input[type=search]') ?? false
}

/** Has each field take what is half-typed in it. */
export function commitFields(): void {
  window.dispatchEvent(new Event('commit-fields'))
}

/** A dialog keeps the pointer from the page behind it, but not the menus, so that is done here. */
export function runCommand(command: WindowCommand): void {
  // A field with nothing half-typed in it leaves undo to the scenario.
  const isSettled = document.activeElement?.matches('[data-settled=true]')
  if (isTyping() && command === 'select-all') document.execCommand('selectAll')
  else if (isTyping() && !isSettled && (command === 'undo' || command === 'redo'))
    document.execCommand(command)
  else if (!isDialogOpen()) handlers.get(command)?.()
}

export function useCommand(command: WindowCommand, handler: () => void): void {
  useEffect(() => {
    handlers.set(command, handler)
    return () => void handlers.delete(command)
  }, [command, handler])
}
