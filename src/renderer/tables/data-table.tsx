/** A virtual table of editable cells, whose selection is the canvas's. */
import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react'
import { flushSync } from 'react-dom'
import type { Target } from '../../location/editing/fill'
import { selectionEntries } from '../canvas/tools/menu-entries'
import { openMenu } from '../controls/context-menu'
import { commitFields } from '../state/commands'
import { select, toggleSelected, useSelected } from '../state/editor'
import type { Column } from './column'
import { useColumnLayout } from './column-layout'
import { Heading } from './heading'
import { pastedColumn } from './pasted-column'
import type { Sort } from './row-order'
import { useVisibleRows } from './use-visible-rows'

interface Props {
  readonly kind: 'demand' | 'site'
  readonly label: string
  readonly columns: readonly Column[]
  /** The rows to list, by their index in the scenario. */
  readonly order: readonly number[]
  readonly sort?: Sort
  /** Whether a row is being dragged or typed in. */
  readonly isHeld: boolean
  readonly onPaste: (target: Target, cells: readonly string[], position: number) => void
  readonly onSort: (sort: Sort | undefined) => void
  readonly onPick: (row: number) => void
  readonly classOf: (row: number) => string
}

/** A right-click there is about the text, and gets the system's menu. */
function isOnTypedCell({ target }: MouseEvent): boolean {
  return target instanceof HTMLInputElement && target === document.activeElement
}

export function DataTable({
  kind,
  label,
  columns: given,
  order,
  sort,
  isHeld,
  onPaste,
  onSort,
  onPick,
  classOf,
}: Props): ReactNode {
  const { scroller, first, count, height, width, reveal } = useVisibleRows(order.length)
  const { columns, tracks, overflows } = useColumnLayout(given, sort, width, isHeld)
  const selection = useSelected(kind)
  const chosen = useMemo(() => new Set(selection), [selection])
  const anchor = useRef(0)
  const extending = useRef(false)

  const revealRow = useEffectEvent(
    (row: number) => order.includes(row) && reveal(order.indexOf(row)),
  )
  useEffect(() => {
    if (selection.length === 1) revealRow(selection[0])
  }, [selection])

  const selectTo = (position: number): void =>
    select(
      kind,
      order.slice(Math.min(anchor.current, position), Math.max(anchor.current, position) + 1),
    )
  const onFocus = (position: number): void => {
    if (extending.current) return selectTo(position)
    anchor.current = position
    select(kind, [order[position]])
    onPick(order[position])
  }
  const onMouseDown = (event: MouseEvent, position: number): void => {
    if (event.button === 2) return isOnTypedCell(event) ? undefined : event.preventDefault()
    if (event.shiftKey) selectTo(position)
    else if (event.ctrlKey || event.metaKey) toggleSelected(kind, order[position])
    else return onFocus(position)
    event.preventDefault()
    scroller.current!.focus()
  }
  const onContextMenu = (event: MouseEvent, row: number): void => {
    if (isOnTypedCell(event)) return
    event.preventDefault()
    scroller.current!.focus()
    const indices = chosen.has(row) ? selection : [row]
    select(kind, indices)
    const copy = {
      text: indices.length === 1 ? 'Copy the row' : 'Copy the rows',
      action: () => document.execCommand('copy'),
    }
    openMenu(event, [copy, ...selectionEntries({ kind, indices })])
  }
  const onKeyDown = (event: KeyboardEvent, position: number, column: number): void => {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1, PageUp: -count, PageDown: count }[event.key]
    if (step === undefined || !(event.target instanceof HTMLInputElement)) return
    event.preventDefault()
    const next = Math.max(0, Math.min(order.length - 1, position + step))
    // A row that scrolls out is removed without a blur, so its cell is committed first.
    commitFields()
    flushSync(() => reveal(next))
    extending.current = event.shiftKey
    scroller
      .current!.querySelector<HTMLElement>(
        `[aria-rowindex="${next + 2}"] > :nth-child(${column + 1}) input`,
      )
      ?.focus()
    extending.current = false
  }
  const pasteInto = (event: ClipboardEvent, target: Target, position: number): void => {
    const cells = pastedColumn(event.clipboardData.getData('text/plain'))
    if (!cells) return
    event.preventDefault()
    commitFields()
    onPaste(target, cells, position)
  }

  return (
    <div
      ref={scroller}
      className={`data-table ${overflows ? 'wide' : ''}`}
      tabIndex={-1}
      onWheel={commitFields}
    >
      <div style={{ height }}>
        <div
          role="table"
          aria-label={label}
          aria-rowcount={order.length + 1}
          style={{ '--tracks': tracks } as object}
        >
          <div role="row" aria-rowindex={1}>
            {columns.map(({ title, unit, isText }) => (
              <Heading
                key={title}
                title={title}
                unit={unit}
                isText={isText}
                sort={sort}
                onSort={onSort}
              />
            ))}
          </div>
          {order.slice(first, first + count + 1).map((row, i) => (
            <div
              key={row}
              role="row"
              aria-rowindex={first + i + 2}
              className={`${classOf(row)} ${chosen.has(row) ? 'selected' : ''}`}
              onFocus={() => onFocus(first + i)}
              onMouseDown={(event) => onMouseDown(event, first + i)}
              onContextMenu={(event) => onContextMenu(event, row)}
            >
              {columns.map(({ title, cell, isText, target, valueAt }, column) => (
                <div
                  key={title}
                  role="cell"
                  className={isText ? 'text' : ''}
                  title={target?.field === 'name' ? String(valueAt(row)) : undefined}
                  onPaste={(event) => target && pasteInto(event, target, first + i)}
                  onKeyDown={(event) => onKeyDown(event, first + i, column)}
                >
                  {cell(row)}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
    </div>
  )
}
