/** A dialog that asks for one number. */
import { useState, type ReactNode } from 'react'
import { parseNumber } from '../../formats/text/numbers'
import { Modal } from './modal'

interface Props {
  readonly title: string
  readonly question: string
  /** What the field starts with. */
  readonly suggestion?: number
  /** What the confirming button says. */
  readonly verb: string
  /** Why a number will not do, as a part of a sentence. */
  readonly faultOf: (value: number) => string | undefined
  readonly onAnswer: (value: number) => void
  readonly onClose: () => void
  readonly children?: ReactNode
}

/** The dialog may open during a press, which goes on to take the focus from the field. */
function focusAfterPress(field: HTMLInputElement | null): void {
  setTimeout(() => {
    field?.focus()
    field?.select()
  })
}

export function NumberQuestion({
  title,
  question,
  suggestion,
  verb,
  faultOf,
  onAnswer,
  onClose,
  children,
}: Props): ReactNode {
  const [text, setText] = useState(String(suggestion ?? ''))
  const value = parseNumber(text, /,\d{1,2}$/.test(text) ? ',' : '.')
  const fault = Number.isNaN(value) ? 'type a number alone, with no unit' : faultOf(value)
  const showsFault = fault !== undefined && text.trim() !== ''
  return (
    <Modal title={title} onClose={onClose}>
      <form action={() => onAnswer(value)}>
        <label className="row">
          <span>{question}</span>
          <input
            ref={focusAfterPress}
            type="text"
            className="number"
            aria-invalid={showsFault}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        {showsFault && <p role="alert">That will not do: {fault}.</p>}
        {children}
        <footer>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button className="primary" disabled={fault !== undefined}>
            {verb}
          </button>
        </footer>
      </form>
    </Modal>
  )
}
