import type { ReactNode } from 'react'

interface Props {
  readonly title: string
  readonly className?: string
  readonly onClose: () => void
  readonly children: ReactNode
}

/** The browser gives the focus back when a dialog is closed, but not when it is removed while open. */
function show(dialog: HTMLDialogElement): () => void {
  const opener = document.activeElement
  if (!dialog.open) dialog.showModal()
  return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus())
}

export function Modal({ title, className, onClose, children }: Props): ReactNode {
  return (
    <dialog ref={show} className={className} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  )
}
