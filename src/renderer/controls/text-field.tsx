import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react'
import { dismiss, notify } from '../state/notices'

export interface FieldProps {
  readonly label: string
  readonly placeholder?: string
  readonly className?: string
}

/** What a field's handler gives back: the reason, if it refuses the value. */
export type Refusal = string | undefined | void

interface Props extends FieldProps {
  readonly value: string
  /** A shorter form for when the field is not being edited. */
  readonly display?: string
  readonly multiline?: boolean
  readonly onCommit: (text: string) => Refusal
}

/** Commits on Enter and on leaving. Refused text stays to be mended, and Escape takes it back. */
export function TextField({
  label,
  value,
  display = value,
  multiline,
  onCommit,
  ...rest
}: Props): ReactNode {
  const [draft, setDraft] = useState<string>()
  const [fault, setFault] = useState<string>()
  const [focused, setFocused] = useState(false)

  const settle = (): void => {
    setDraft(undefined)
    setFault(undefined)
  }
  const commit = (): boolean => {
    if (fault) dismiss(fault)
    const refusal = draft === undefined || draft === value ? undefined : onCommit(draft.trim())
    if (refusal) {
      setFault(`${label}: ${refusal}.`)
      notify('error', `${label}: ${refusal}.`)
    } else settle()
    return !refusal
  }
  useEffect(() => {
    if (draft === undefined) return undefined
    window.addEventListener('commit-fields', commit)
    return () => window.removeEventListener('commit-fields', commit)
  })

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') settle()
    const confirms = event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey)
    if (confirms && !commit()) event.stopPropagation()
  }
  const Tag = multiline ? 'textarea' : 'input'
  return (
    <Tag
      {...rest}
      type={multiline ? undefined : 'text'}
      aria-label={label}
      aria-invalid={fault !== undefined}
      title={fault}
      data-settled={draft === undefined}
      value={draft ?? (focused ? value : display)}
      onChange={(event) => setDraft(event.target.value)}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => {
        // The full text goes in first, or React's later update would undo the selection.
        if (draft === undefined) target.value = value
        if (!multiline) target.select()
        setFocused(true)
      }}
      onBlur={() => {
        commit()
        if (!multiline) settle()
        setFocused(false)
      }}
    />
  )
}
