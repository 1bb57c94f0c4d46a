/** Menu commands. The part of the page that can carry one out registers for it while it is shown. */
import { useEffect } from 'react'
import type { WindowCommand } from '../../ipc/channels'
import { redo, undo } from './document'
import { useShell } from './shell'

const handlers = new Map<WindowCommand, () => void>([
  ['undo', () => inScenario() && undo()],
  ['redo', () => inScenario() && redo()],
  ['show-scenario', () => useShell.setState({ inWorkbench: false })],
  ['show-workbench', () => useShell.setState({ inWorkbench: true })],
  ['help', () => useShell.setState({ showsHelp: true })],
])

/** Whether the scenario is in front, and so is what an edit from the menu is meant for. */
export function inScenario(): boolean {
  const { inWorkbench, importing } = useShell.getState()
  return !inWorkbench && !importing
}

export function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input[type=text], input[type=search]') ?? false
}

export function runCommand(command: WindowCommand): void {
  // A field with nothing half-typed in it leaves undo to the scenario.
  const isSettled = document.activeElement?.matches('[data-settled=true]')
  if (isTyping() && command === 'select-all') document.execCommand('selectAll')
  else if (isTyping() && !isSettled && (command === 'undo' || command === 'redo'))
    document.execCommand(command)
  else handlers.get(command)?.()
}

export function useCommand(command: WindowCommand, handler: () => void): void {
  useEffect(() => {
    handlers.set(command, handler)
    return () => void handlers.delete(command)
  }, [command, handler])
}
