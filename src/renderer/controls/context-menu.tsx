/** The one menu that a right-click opens. */
import { useRef, type ReactNode } from 'react'
import { Popover } from 'react-aria-components'
import { create } from 'zustand'
import { EntryMenu, type MenuEntry } from './menu-button'

const useOpened = create<{ left: number; top: number; entries?: readonly MenuEntry[] }>(() => ({
  left: 0,
  top: 0,
}))

export function openMenu(
  { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>,
  entries: readonly MenuEntry[],
): void {
  useOpened.setState({ left: clientX, top: clientY, entries })
}

export const closeMenu = (): void => useOpened.setState({ entries: undefined })

export function ContextMenu(): ReactNode {
  const { left, top, entries } = useOpened()
  const anchor = useRef<HTMLSpanElement>(null)
  return (
    <>
      <span ref={anchor} style={{ position: 'fixed', left, top }} />
      {entries && (
        <Popover
          className="popover"
          aria-label="Actions"
          triggerRef={anchor}
          placement="bottom start"
          offset={2}
          isOpen
          onOpenChange={closeMenu}
        >
          <EntryMenu aria-label="Actions" autoFocus entries={entries} onClose={closeMenu} />
        </Popover>
      )}
    </>
  )
}
